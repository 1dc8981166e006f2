#include "sparse/proof/digits.hpp"
#include "sparse/proof/ratio.hpp"
#include "sparse/proof/reconstruction.hpp"
#include "sparse/proof/system.hpp"
#include "sparse/search/factors.hpp"
#include "support/test.hpp"

#include <cmath>

using namespace pivotwalk;
using namespace pivotwalk::sparse;

namespace {

/// Not zero, and of about this many bits.
Integer randomInteger(Random& random, int bits) {
  Integer value = 1;
  for (; bits > 0; bits -= 8) {
    const int range = 1 << std::min(bits, 8);
    value = value * range + random.between(0, range - 1);
  }
  return random.oneIn(2) ? value : -value;
}

Lines<Integer> randomRows(Random& random, size_t size, int bits) {
  Lines<Integer> rows;
  for (size_t i = 0; i < size; ++i) {
    for (size_t j = 0; j < size; ++j)
      if (i == j || random.oneIn(5)) rows.add(j, randomInteger(random, bits));
    rows.endLine();
  }
  return rows;
}

bool solves(const Fractions& x, const Lines<Integer>& rows, const std::vector<Integer>& right) {
  for (size_t i = 0; i < rows.size(); ++i) {
    Integer sum;
    for (const auto& [j, value] : rows[i]) sum += value * x.numerators[j];
    if (sum != right[i] * x.denominator) return false;
  }
  return x.denominator.sign() > 0;
}

} // namespace

TEST_CASE("exact solutions satisfy their equations, on either side of each word size") {
  Random random(1);
  for (const int bits : {3, 28, 29, 30, 31, 55, 56, 57, 58, 61, 62, 63, 64, 150})
    for (const size_t size : {2, 7, 14}) {
      CAPTURE(bits);
      const Lines<Integer> rows = randomRows(random, size, bits);
      LinearSystem system(rows, primeBelow(primeCeiling));
      REQUIRE(system.deficiency().empty());
      std::vector<Integer> right(size);
      for (Integer& value : right) value = randomInteger(random, random.between(1, 2 * bits));
      CHECK(solves(system.solve(Plain, right), rows, right));
      CHECK(solves(system.solve(Transposed, right), rows.transposed(size), right));
    }
}

TEST_CASE("a determinant that only seems short does not spoil the solution") {
  // The determinant is the prime plus 6.
  const uint32_t prime = primeBelow(primeCeiling);
  Lines<Integer> rows;
  for (const auto& [first, second] : {std::pair<int64_t, int64_t>{prime + int64_t{7}, 1}, {1, 1}}) {
    rows.add(0, first);
    rows.add(1, second);
    rows.endLine();
  }
  CHECK(solves(LinearSystem(rows, prime).solve(Plain, {1, 2}), rows, {1, 2}));
}

TEST_CASE("digits of either sign and of the greatest size add up to their integer") {
  Random random(2);
  const uint32_t base = primeBelow(primeCeiling);
  const auto half = static_cast<int32_t>(base / 2);
  const std::array<int32_t, 6> edges{0, 0, 1, -1, half, -half};
  constexpr size_t count = 40;
  for (size_t length = 0; length <= 13; ++length) {
    std::vector<int32_t> digits(length * count);
    for (int32_t& digit : digits) digit = edges[random.between(0, 5)];
    std::vector<Integer> expected(count);
    for (size_t k = digits.size(); k-- > 0;)
      expected[k % count] = expected[k % count] * base + digits[k];
    CHECK(fromDigits(digits, count, base) == expected);
  }
}

TEST_CASE("the ratio test tells apart ratios that agree in any number of leading bits") {
  Random random(3);
  const std::vector<Interval> bounds(2, Interval{Rational(0), std::nullopt});
  for (int bits = 1; bits < 140; ++bits)
    for (const int gap : {-1, 0, 1}) {
      // The second ratio is the first times 1 + gap / scale.
      const Integer top = abs(randomInteger(random, random.between(1, 90)));
      const Integer bottom = abs(randomInteger(random, random.between(1, 90)));
      const Integer scale = abs(randomInteger(random, bits));
      const Fractions values{{top, top * (scale + gap)}};
      const Fractions rates{{-bottom, -bottom * scale}};
      CAPTURE(bits);
      CHECK(ratioTest(values, rates, 1, bounds).value().index == (gap < 0 ? 1 : 0));
    }
}

TEST_CASE("a singular system names as many rows and columns as it lacks in rank") {
  Lines<Integer> rows;
  for (int i = 1; i <= 3; ++i) {
    for (int j = 0; j < 3; ++j) rows.add(j, int64_t{i} * (j + 2));
    rows.endLine();
  }
  CHECK(LinearSystem(rows, primeBelow(primeCeiling)).deficiency().size() == 2);
}

TEST_CASE("a fraction is told from its residue only when the modulus is long enough") {
  const Integer denominator = Integer::power(3, 200);
  const auto reconstruct = [&](unsigned exponent) {
    const Integer modulus = Integer::power(7, exponent);
    mpz_t inverse;
    mpz_init(inverse);
    mpz_invert(inverse, Integer::View(denominator), Integer::View(modulus));
    const Integer residue = Integer::fromGmp(inverse) * -Integer::power(5, 100);
    mpz_clear(inverse);
    return reconstructDenominator(residue, modulus, 32);
  };
  CHECK(reconstruct(220) == denominator);
  CHECK(reconstruct(190) == std::nullopt);
}

TEST_CASE("updated factors solve with the changed matrix") {
  constexpr size_t size = 25;
  Random random(2);
  const auto randomColumn = [&](size_t strong) {
    std::vector<double> column(size);
    for (double& value : column) value = random.oneIn(8) ? random.between(-3, 3) : 0;
    column[strong] = 20;
    return column;
  };
  std::vector<std::vector<double>> given;
  Lines<double> lines;
  for (size_t j = 0; j < size; ++j) {
    given.push_back(randomColumn(j));
    for (size_t i = 0; i < size; ++i)
      if (given[j][i] != 0) lines.add(i, given[j][i]);
    lines.endLine();
  }
  Factors factors(size);
  std::vector<std::vector<double>> basis;
  for (const size_t j : factors.factor(lines, 0.1)) basis.push_back(given.at(j));

  for (int round = 0; round < 40; ++round) {
    const std::vector<double> entering = randomColumn(random.next() % size);
    Scattered column(size);
    column.values = entering;
    factors.solve(column, true);
    size_t leaving = 0;
    for (const size_t i : column.support())
      if (std::abs(column.values[i]) > std::abs(column.values[leaving])) leaving = i;
    Scattered row(size);
    row.values[leaving] = 1;
    factors.solveTransposed(row, true);

    double error = 0;
    for (size_t i = 0; i < size; ++i) {
      double plain = -entering[i];
      double transposed = i == leaving ? -1 : 0;
      for (size_t k = 0; k < size; ++k) {
        plain += basis[k][i] * column.values[k];
        transposed += basis[i][k] * row.values[k];
      }
      error += std::abs(plain) + std::abs(transposed);
    }
    CHECK(error < 1e-9);
    REQUIRE(factors.update(leaving, column.values[leaving]));
    basis[leaving] = entering;
  }
}
