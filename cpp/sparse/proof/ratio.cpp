#include "sparse/proof/ratio.hpp"

#include <cmath>

namespace pivotwalk::sparse {
namespace {

/// The sign of values[index] − bound.
int compare(const Fractions& values, size_t index, const Rational& bound) {
  const int sign = values.numerators[index].sign();
  if (sign != bound.sign()) return sign > bound.sign() ? 1 : -1;
  return sign == 0 ? 0 : values.excess(index, bound).sign();
}

/// value / 2^bits, cut short to a double.
double mantissa(const Integer& value) {
  long bits = 0;
  return mpz_get_d_2exp(&bits, Integer::View(value));
}

/// Lengths or leading bits settle most comparisons without the two long products.
bool isShorter(const Block& a, const Block& b) {
  if (a.top.isZero() || b.top.isZero()) return !b.top.isZero();
  const size_t left = a.top.bits() + b.bottom.bits();
  const size_t right = b.top.bits() + a.bottom.bits();
  if (left > right + 1 || right > left + 1) return left < right;
  const double quotient = std::ldexp(mantissa(a.top) * mantissa(b.bottom), left > right ? 1 : 0) /
                          std::ldexp(mantissa(b.top) * mantissa(a.bottom), right > left ? 1 : 0);
  // Its relative error is below 2^-48.
  if (std::abs(quotient - 1) > 0x1p-40) return quotient < 1;
  return a.top * b.bottom < b.top * a.bottom;
}

} // namespace

std::vector<Violation> violations(const Fractions& values, const std::vector<Interval>& bounds) {
  std::vector<Violation> found;
  for (size_t j = 0; j < bounds.size(); ++j) {
    const auto& [lower, upper] = bounds[j];
    if (lower && compare(values, j, *lower) < 0) found.push_back({j, -1});
    if (upper && compare(values, j, *upper) > 0) found.push_back({j, 1});
  }
  return found;
}

std::optional<Block> ratioTest(const Fractions& values, const Fractions& direction, int sign,
                               const std::vector<Interval>& bounds) {
  std::optional<Block> first;
  for (size_t j = 0; j < bounds.size() && !(first && first->top.isZero()); ++j) {
    const Integer& rate = direction.numerators[j];
    const Bound& bound = rate.sign() == sign ? bounds[j].upper : bounds[j].lower;
    if (rate.isZero() || !bound) continue;
    Block block{j, abs(values.excess(j, *bound)), abs(rate * bound->denominator())};
    if (!first || isShorter(block, *first)) first = std::move(block);
  }
  if (first) {
    first->top *= direction.denominator;
    first->bottom *= values.denominator;
  }
  return first;
}

} // namespace pivotwalk::sparse
