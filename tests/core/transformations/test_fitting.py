import numpy as np
import pytest

from mathcarto.core.errors import MathCartoError
from mathcarto.core.transformations.fitting import Method, fit

ORIGIN = 7_400_000 + 6_200_000j
TRUTHS = {
    Method.RIGID: lambda z: np.exp(2.5j) * z,
    Method.SIMILARITY: lambda z: 2 * np.exp(-0.3j) * z,
    Method.AFFINE: lambda z: 1.1 * z.real + (0.2 + 0.9j) * z.imag,
    Method.PROJECTIVE: lambda z: (1.1 * z.real + (0.2 + 0.9j) * z.imag) / (1 + 4e-4 * z.real - 2e-4 * z.imag),
    Method.POLYNOMIAL: lambda z: z + 1e-5 * z.real * z.imag + 2e-8j * z.real**3,
    Method.CONFORMAL: lambda z: z + (1e-5 + 2e-5j) * z**2 + 1e-8 * z**3,
}


def pair(points):
    return np.real(points), np.imag(points)


def scattered(random, count):
    return random.uniform(0, 1000, count) + 1j * random.uniform(0, 1000, count)


def noise(random, count, size=0.02):
    return random.normal(0, size, count) + 1j * random.normal(0, size, count)


def test_the_textbooks_affine_example_shows_its_shrunken_axis():
    # The book's x is north, so each pair is swapped.
    plan = [0.0, 62.42, 522.78], [0.0, 579.0, 284.5]
    found = fit(Method.AFFINE, plan, ([205493.0, 205537.84, 205996.5], [5767006.5, 5767587.5, 5767305.5]))
    east, north = found.transformation([492.2, 192.95], [-49.0, 284.0])
    assert [*east, *north] == pytest.approx(
        [205975.929757, 205673.81656, 5766970.99561, 5767295.93997], abs=1e-5
    )
    stretch = found.transformation.stretch(0, 0)
    scales = np.hypot([0.0274680411368, 1.00049299633], [0.978375090149, -0.0280313870934])
    assert stretch[:2] == pytest.approx(scales, abs=1e-10)
    assert (found.redundancy, found.screened) == (0, False)


@pytest.mark.parametrize("mirror", [False, True])
@pytest.mark.parametrize("method", Method)
def test_each_method_recovers_a_transformation_of_its_kind(method, mirror):
    def truth(z):
        return TRUTHS[method](z.conj() if mirror else z)

    plan, others = np.split(scattered(np.random.default_rng(1), 40), 2)
    found = fit(method, pair(plan + 5e5), pair(truth(plan) + ORIGIN), 3, mirror)
    assert np.array(found.transformation(*pair(others + 5e5))) == pytest.approx(
        np.array(pair(truth(others) + ORIGIN)), abs=1e-7, rel=0
    )
    by_x, by_y = ((truth(others + step) - truth(others - step)) / 0.02 for step in (0.01, 0.01j))
    axes = np.linalg.svd(np.array([pair(by_x), pair(by_y)]).T, compute_uv=False).T
    expected = [abs(by_x), abs(by_y), *axes, (by_x.conj() * by_y).imag, np.degrees(np.angle(1j / by_y))]
    assert np.array(found.transformation.stretch(*pair(others + 5e5))) == pytest.approx(
        np.array(expected), abs=1e-6
    )
    assert found.rms < 1e-8 and not found.outlier.any()


def test_the_projective_fit_leaves_residuals_that_no_nearby_homography_improves():
    random = np.random.default_rng(2)
    plan = scattered(random, 12)
    grid = TRUTHS[Method.PROJECTIVE](plan) + noise(random, 12, 5.0)
    found = fit(Method.PROJECTIVE, pair(plan), pair(grid))
    image, misses = grid + found.residual_x + 1j * found.residual_y, found.residual_x + 1j * found.residual_y
    x, y = pair(image / 1000)
    for motion in (1, 1j, x, y, 1j * x, 1j * y, x * (x + 1j * y), y * (x + 1j * y)):
        assert abs(np.sum(misses.conj() * motion).real) < 1e-5
    assert found.rms == pytest.approx(np.sqrt(np.mean(abs(misses) ** 2)))


@pytest.mark.parametrize(
    ("method", "count", "wrong"),
    [
        (Method.SIMILARITY, 4, [2]),
        (Method.AFFINE, 12, [0, 5]),
        (Method.PROJECTIVE, 15, [3]),
        (Method.RIGID, 6, [1]),
    ]
    + [(Method.POLYNOMIAL, 300, list(range(0, 300, 6))), (Method.CONFORMAL, 12, [4, 9])],
)
def test_blunders_are_flagged_even_when_they_hide_each_other(method, count, wrong):
    random = np.random.default_rng(3)
    plan = scattered(random, count)
    grid = TRUTHS[method](plan) + noise(random, count)
    grid[wrong] += 3
    kept, dropped = (fit(method, pair(plan), pair(grid), 3, drop_outliers=drop) for drop in (False, True))
    assert np.flatnonzero(kept.outlier).tolist() == wrong == np.flatnonzero(~dropped.used).tolist()
    assert kept.used.all() and dropped.rms < 0.04 < kept.rms
    assert dropped.residual_x[wrong] == pytest.approx(-3, abs=0.2)


@pytest.mark.parametrize("count", [5, 12])
def test_ordinary_errors_are_seldom_flagged(count):
    random = np.random.default_rng(4)
    plans = [scattered(random, count) for _ in range(150)]
    fits = [fit(Method.AFFINE, pair(plan), pair(plan + noise(random, count))) for plan in plans]
    assert sum(found.outlier.any() for found in fits) <= 5


LINE = np.arange(8) * (100 + 37j)
RING = 100 * np.exp(1j * np.arange(8))


@pytest.mark.parametrize(
    ("method", "plan", "degree", "message"),
    [
        (Method.SIMILARITY, RING[:1], 1, "at least 2 control points, and there are 1"),
        (Method.PROJECTIVE, RING[:3], 1, "at least 4"),
        (Method.POLYNOMIAL, RING, 3, "at least 10"),
        (Method.AFFINE, RING[:0], 1, "there are 0"),
        (Method.AFFINE, LINE + 0.001 * (np.arange(8) % 2), 1, "one line"),
        (Method.PROJECTIVE, np.append(LINE[:3], 500j), 1, "do not fix"),
        (Method.POLYNOMIAL, RING, 2, "do not fix"),
        (Method.CONFORMAL, RING[[0, 1, 1, 0]], 2, "do not fix"),
        (Method.RIGID, RING[[1, 1, 1]], 1, "one place"),
        (Method.CONFORMAL, RING, 7, "from 1 to 6"),
        (Method.AFFINE, np.append(RING, np.nan), 1, "not finite"),
    ],
)
def test_points_that_cannot_fix_a_transformation_are_refused(method, plan, degree, message):
    with pytest.raises(MathCartoError, match=message):
        fit(method, pair(plan), pair(plan + ORIGIN), degree)


def test_points_on_a_line_are_enough_for_a_similarity():
    assert fit(Method.SIMILARITY, pair(LINE), pair(2j * LINE)).transformation(0, 5) == pytest.approx(
        (-10, 0), abs=1e-9
    )
