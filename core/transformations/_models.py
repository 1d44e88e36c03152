"""The forms that a transformation takes. Points are complex numbers x + iy, centred and of size about 1."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from .._arrays import Array, Pair

_STEPS = 50
_SETTLED = 1e-14


def stacked(values: Array) -> Array:
    """Complex equations as real ones: all the x rows, then all the y rows."""
    return np.concatenate([values.real, values.imag])


def least_squares(columns: Array, target: Array) -> Array:
    return np.linalg.lstsq(stacked(columns), stacked(target), rcond=None)[0]


class Model(ABC):
    #: The number of real coefficients.
    size: int

    @abstractmethod
    def solve(self, plan: Array, target: Array) -> Array:
        """The coefficients that give the least sum of squared residuals."""

    @abstractmethod
    def apply(self, coefficients: Array, plan: Array) -> Array: ...

    @abstractmethod
    def columns(self, coefficients: Array, plan: Array) -> Array:
        """The derivatives of `apply` by the coefficients, a row for each point."""

    @abstractmethod
    def slopes(self, coefficients: Array, plan: Array) -> Pair:
        """The derivatives of `apply` by x and by y."""


class Polynomial(Model):
    """Complex multiples of zʲ·z̄ᵏ. Without z̄ it is conformal; with it, any polynomial in x and y."""

    def __init__(self, degree: int, conformal: bool) -> None:
        self._powers = [(j, k) for j in range(degree + 1) for k in range(1 if conformal else degree + 1 - j)]
        self.size = 2 * len(self._powers)

    def solve(self, plan: Array, target: Array) -> Array:
        return least_squares(self.columns(np.empty(0), plan), target)

    def apply(self, coefficients: Array, plan: Array) -> Array:
        return _evaluate(self._table(coefficients), plan)

    def columns(self, coefficients: Array, plan: Array) -> Array:
        terms = np.column_stack([plan**j * plan.conj() ** k for j, k in self._powers])
        return np.hstack([terms, 1j * terms])

    def slopes(self, coefficients: Array, plan: Array) -> Pair:
        table = self._table(coefficients)
        by_z, by_conjugate = (
            _evaluate(np.polynomial.polynomial.polyder(table, axis=axis), plan) for axis in (0, 1)
        )
        return by_z + by_conjugate, 1j * (by_z - by_conjugate)

    def _table(self, coefficients: Array) -> Array:
        table = np.zeros(np.max(self._powers, axis=0) + 1, dtype=complex)
        real, imaginary = coefficients.reshape(2, -1)
        table[tuple(zip(*self._powers))] = real + 1j * imaginary
        return table


def _evaluate(table: Array, plan: Array) -> Array:
    total, conjugate = np.zeros_like(plan), plan.conj()
    for column in table.T[::-1]:
        total = total * conjugate + np.polyval(column[::-1], plan)
    return total


class Rigid(Model):
    """A shift and a turn."""

    size = 3

    def solve(self, plan: Array, target: Array) -> Array:
        turn = np.angle(np.vdot(plan - plan.mean(), target - target.mean()))
        shift = target.mean() - np.exp(1j * turn) * plan.mean()
        return np.array([shift.real, shift.imag, turn])

    def apply(self, coefficients: Array, plan: Array) -> Array:
        return complex(*coefficients[:2]) + np.exp(1j * coefficients[2]) * plan

    def columns(self, coefficients: Array, plan: Array) -> Array:
        one = np.ones_like(plan)
        return np.column_stack([one, 1j * one, 1j * np.exp(1j * coefficients[2]) * plan])

    def slopes(self, coefficients: Array, plan: Array) -> Pair:
        turned = np.full_like(plan, np.exp(1j * coefficients[2]))
        return turned, 1j * turned


class Projective(Model):
    """(A + Bx + Cy)/(1 + gx + hy), with A, B and C complex. NaN on and beyond its horizon."""

    size = 8

    def solve(self, plan: Array, target: Array) -> Array:
        # Multiplied through by the denominator the problem is linear, but weights the points unevenly.
        linear = least_squares(self._linear_columns(plan, target), target)
        affine = np.append(least_squares(self._linear_columns(plan, target)[:, :6], target), [0.0, 0.0])
        best = min(affine, linear, key=lambda start: self._cost(start, plan, target))
        for _ in range(_STEPS):
            step = least_squares(self.columns(best, plan), target - self.apply(best, plan))
            cost = self._cost(best, plan, target)
            while np.abs(step).max() > _SETTLED and self._cost(best + step, plan, target) >= cost:
                step = step / 2
            if np.abs(step).max() <= _SETTLED:
                break
            best = best + step
        return best

    def apply(self, coefficients: Array, plan: Array) -> Array:
        constant, by_x, by_y = coefficients[:3] + 1j * coefficients[3:6]
        return (constant + by_x * plan.real + by_y * plan.imag) * self._nearness(coefficients, plan)

    def columns(self, coefficients: Array, plan: Array) -> Array:
        linear = self._linear_columns(plan, self.apply(coefficients, plan))
        return linear * self._nearness(coefficients, plan)[:, None]

    def slopes(self, coefficients: Array, plan: Array) -> Pair:
        _, by_x, by_y = coefficients[:3] + 1j * coefficients[3:6]
        image, nearness = self.apply(coefficients, plan), self._nearness(coefficients, plan)
        return (by_x - coefficients[6] * image) * nearness, (by_y - coefficients[7] * image) * nearness

    def _cost(self, coefficients: Array, plan: Array, target: Array) -> float:
        total = np.sum(np.abs(self.apply(coefficients, plan) - target) ** 2)
        return float(total) if np.isfinite(total) else np.inf

    @staticmethod
    def _nearness(coefficients: Array, plan: Array) -> Array:
        depth = 1 + coefficients[6] * plan.real + coefficients[7] * plan.imag
        return 1 / np.where(depth > 0, depth, np.nan)

    @staticmethod
    def _linear_columns(plan: Array, image: Array) -> Array:
        terms = np.column_stack([np.ones(len(plan)), plan.real, plan.imag])
        return np.hstack([terms, 1j * terms, -image[:, None] * terms[:, 1:]])
