#include "sparse/proof/lifting.hpp"

#include "model/progress.hpp"
#include "sparse/proof/digits.hpp"
#include "sparse/proof/reconstruction.hpp"

#include <algorithm>

namespace pivotwalk::sparse {
namespace {

using Split = Lifting::Split;

/// Divides by the prime and returns the remainder.
int64_t takeDigit(Integer& value, uint32_t prime) {
  const int64_t digit = remainderOf(value, prime);
  value -= digit;
  value.divideExactly(prime);
  return digit;
}

void addEntry(Split& split, size_t index, Integer value, size_t wordBits, uint32_t prime) {
  if (value.bits() <= wordBits) return split.low.add(index, value.word());
  split.low.add(index, takeDigit(value, prime));
  split.high.add(index, std::move(value));
}

void endLine(Split& split) {
  split.low.endLine();
  split.high.endLine();
}

/// The residual of the lifting, as a word and a rest that is nearly always zero.
class Residual {
public:
  Residual(size_t size, uint32_t prime) : prime_(prime), words_(size), rests_(size) {
    // Newton's iteration doubles the number of right bits, from 3.
    for (int round = 0; round < 5; ++round) inverse_ *= 2 - prime * inverse_;
  }

  /// Congruent to the residual modulo the prime, after `carryIn`.
  const std::vector<int64_t>& words() const { return words_; }

  bool isZero() const {
    return std::all_of(words_.begin(), words_.end(), [](int64_t word) { return word == 0; }) &&
           std::all_of(rests_.begin(), rests_.end(), [](const Integer& n) { return n.isZero(); });
  }

  /// Moves the last digit of each rest to its word. The rests then count in units of the prime.
  void carryIn() {
    for (size_t i = 0; i < rests_.size(); ++i)
      if (!rests_[i].isZero()) words_[i] += takeDigit(rests_[i], prime_);
  }

  /// A word may wrap around here: `divide` brings it back, as the true quotient fits.
  void add(const Split& columns, size_t column, int64_t factor) {
    if (factor == 0) return;
    for (const auto& [row, value] : columns.low[column])
      words_[row] = static_cast<int64_t>(words_[row] + static_cast<uint64_t>(value) * factor);
    for (const auto& [row, value] : columns.high[column]) rests_[row].addProduct(value, factor);
  }

  /// Exact division by the prime is multiplication by its inverse modulo 2^64.
  void divide() {
    for (int64_t& word : words_) word = static_cast<int64_t>(word * inverse_);
  }

private:
  uint32_t prime_;
  uint64_t inverse_ = prime_;
  std::vector<int64_t> words_;
  std::vector<Integer> rests_;
};

} // namespace

Lifting::Lifting(const Lines<Integer>& columns, uint32_t prime)
    : prime_(prime), factors_(columns, prime) {
  const size_t size = columns.size();
  const size_t wordBits = 61 - std::bit_width(size);
  Split& plain = columns_[Plain];
  for (size_t j = 0; j < size; ++j) {
    for (const auto& [row, value] : columns[j]) addEntry(plain, row, value, wordBits, prime);
    endLine(plain);
  }
  columns_[Transposed] = {plain.low.transposed(size), plain.high.transposed(size)};
  // A short residue is most likely the determinant itself, which clears every denominator. If it
  // is not, it is only a needless factor.
  if (factors_.determinant() < prime / 16) denominator_ = factors_.determinant();
}

std::optional<std::vector<int32_t>> Lifting::lift(Orientation orientation, const Split& right,
                                                  size_t margin) {
  const size_t size = pivots().size();
  std::vector<int32_t> weights(size);
  for (int32_t& weight : weights) weight = static_cast<int32_t>(random_.next() >> 54) + 1;
  Residual residual(size, prime_);
  Integer unfed = denominator_;
  Integer combination;
  Integer modulus = 1;
  std::vector<int32_t> digits;
  size_t nextLook = (denominator_.bits() + margin) / 30 + 2;
  for (size_t count = 1;; ++count) {
    residual.carryIn();
    residual.add(right, 0, takeDigit(unfed, prime_));
    digits.resize(count * size);
    const std::span<int32_t> digit = std::span(digits).last(size);
    factors_.solve(orientation, residual.words(), digit);
    int64_t weighted = 0;
    for (size_t j = 0; j < size; ++j) {
      residual.add(columns_[orientation], j, -digit[j]);
      weighted += int64_t{weights[j]} * digit[j];
    }
    residual.divide();
    if (unfed.isZero() && residual.isZero()) return digits;

    combination.addProduct(modulus, weighted);
    modulus *= prime_;
    if (count % 64 == 0) reportProgress("Solving exactly", count);
    if (count < nextLook) continue;
    nextLook = count + count / 5 + 1;
    if (const auto factor = reconstructDenominator(combination, modulus, margin)) {
      // A small prime often cancels in the combination; to include it is cheaper than a new start.
      constexpr int64_t smallPrimes = int64_t{16} * 9 * 25 * 7 * 11 * 13;
      denominator_ *= *factor;
      if (!factor->isWord()) denominator_ *= smallPrimes;
      return std::nullopt;
    }
  }
}

Fractions Lifting::solve(Orientation orientation, const std::vector<Integer>& right) {
  Fractions solution = Fractions::zeros(right.size());
  Split column;
  for (size_t i = 0; i < right.size(); ++i)
    if (!right[i].isZero()) addEntry(column, i, right[i], 30, prime_);
  endLine(column);
  if (column.low.entryCount() == 0) return solution;

  std::optional<std::vector<int32_t>> digits;
  for (size_t margin = 32; !digits; margin += margin / 2)
    digits = lift(orientation, column, margin);
  solution.numerators = fromDigits(*digits, right.size(), prime_);
  solution.denominator = denominator_;
  return solution;
}

} // namespace pivotwalk::sparse
