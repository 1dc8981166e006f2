#include "sparse/proof/modular.hpp"

#include "sparse/markowitz.hpp"

namespace pivotwalk::sparse {
namespace {

struct Residues {
  using Number = uint32_t;
  static constexpr double smallestPivot = 0;

  Number prime;

  static double magnitude(Number a) { return a == 0 ? 0 : 1; }
  Number product(Number a, Number b) const { return uint64_t{a} * b % prime; }
  Number minusProduct(Number c, Number a, Number b) const {
    return (c + uint64_t{prime - a} * b) % prime;
  }
  Number inverse(Number a) const {
    int64_t cofactor = 1;
    int64_t previous = 0;
    for (Number b = prime; a > 1; b = std::exchange(a, b % a))
      previous = std::exchange(cofactor, previous - int64_t{b / a} * cofactor);
    return cofactor < 0 ? cofactor + prime : cofactor;
  }
};

bool isPrime(uint32_t odd) {
  for (uint32_t divisor = 3; divisor * divisor <= odd; divisor += 2)
    if (odd % divisor == 0) return false;
  return true;
}

} // namespace

uint32_t primeBelow(uint32_t ceiling) {
  constexpr uint32_t firstPrime = primeCeiling - 18; // Nearly every solve needs only this one.
  if (ceiling == primeCeiling) return firstPrime;
  uint32_t candidate = (ceiling - 2) | 1;
  while (!isPrime(candidate)) candidate -= 2;
  return candidate;
}

int64_t remainderOf(const Integer& value, uint32_t prime) {
  if (value.isWord()) return value.word() % prime;
  return value.sign() * static_cast<int64_t>(mpz_tdiv_ui(Integer::View(value), prime));
}

ModularFactors::ModularFactors(const Lines<Integer>& columns, uint32_t prime)
    : prime_(prime), sums_(columns.size()) {
  const size_t size = columns.size();
  const Residues field{prime};
  Lines<uint32_t> residues;
  for (size_t j = 0; j < size; ++j) {
    for (const auto& [row, value] : columns[j]) {
      const int64_t rest = remainderOf(value, prime);
      residues.add(row, rest < 0 ? rest + prime : rest);
    }
    residues.endLine();
  }
  auto [pivots, diagonal, lower, upper] = Markowitz<Residues>::eliminate(residues, field, 0);
  pivots_ = std::move(pivots);
  if (pivots_.size() < size) return;

  std::vector<Cell> steps(size);
  for (size_t k = 0; k < size; ++k) steps[pivots_[k].row].row = steps[pivots_[k].column].column = k;
  for (size_t k = 0; k < size; ++k) {
    const uint32_t inverse = inverseDiagonal_.emplace_back(field.inverse(diagonal[k]));
    determinant_ = field.product(determinant_, diagonal[k]);
    for (auto& entry : lower.edit(k)) entry = {steps[entry.index].row, prime - entry.value};
    for (auto& entry : upper.edit(k))
      entry = {steps[entry.index].column, field.minusProduct(0, entry.value, inverse)};
  }
  determinant_ = std::min(determinant_, prime - determinant_);
  backward_ = {upper.transposed(size), lower.transposed(size)};
  forward_ = {std::move(lower), std::move(upper)};
}

// A sum is reduced only when it is read. Until then a large multiple of the prime is taken off
// whenever it reaches 2^63.
void ModularFactors::solve(Orientation orientation, const std::vector<int64_t>& right,
                           std::span<int32_t> solution) {
  const uint64_t prime = prime_;
  const uint64_t multiple = (uint64_t{1} << 63) / prime * prime;
  const auto reduced = [&](uint64_t sum) { return sum - (sum >> 63) * multiple; };
  uint64_t* const sums = sums_.data();
  const auto spread = [&](size_t k, const Lines<uint32_t>& triangle) {
    if (sums[k] == 0) return uint64_t{0};
    const uint64_t value = sums[k] % prime;
    for (const auto& [step, factor] : triangle[k])
      sums[step] = reduced(sums[step] + value * factor);
    return value;
  };
  const auto equation = orientation == Plain ? &Cell::row : &Cell::column;
  const auto unknown = orientation == Plain ? &Cell::column : &Cell::row;
  const size_t size = pivots_.size();
  for (size_t k = 0; k < size; ++k) {
    const int64_t value = right[pivots_[k].*equation];
    sums[k] = value < 0 ? value + multiple : value;
  }
  for (size_t k = 0; k < size; ++k)
    sums[k] = spread(k, forward_[orientation]) * inverseDiagonal_[k];
  for (size_t k = size; k-- > 0;) {
    const uint64_t value = spread(k, backward_[orientation]);
    solution[pivots_[k].*unknown] = static_cast<int32_t>(value > prime / 2 ? value - prime : value);
  }
}

} // namespace pivotwalk::sparse
