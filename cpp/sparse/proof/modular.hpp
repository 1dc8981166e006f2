// A square integer matrix factored as L D U modulo a prime between 2^30 and 2^31.
#pragma once

#include "exact/integer.hpp"
#include "sparse/matrix.hpp"

#include <array>

namespace pivotwalk::sparse {

/// Which of the two systems of a matrix B is meant: B x = b, or Bᵀ y = c.
enum Orientation { Plain, Transposed };

/// The primes are taken downward from here.
constexpr uint32_t primeCeiling = 2'147'483'647;

uint32_t primeBelow(uint32_t ceiling);

/// What is left of `value` after dividing by `prime` toward zero.
int64_t remainderOf(const Integer& value, uint32_t prime);

class ModularFactors {
public:
  ModularFactors(const Lines<Integer>& columns, uint32_t prime);

  /// Fewer than the matrix has rows if it is singular modulo the prime.
  const std::vector<Cell>& pivots() const { return pivots_; }

  /// The least absolute value that ± the determinant has modulo the prime.
  uint32_t determinant() const { return determinant_; }

  /// The solution modulo the prime, each entry as near to zero as can be.
  void solve(Orientation orientation, const std::vector<int64_t>& right,
             std::span<int32_t> solution);

private:
  uint32_t prime_;
  uint32_t determinant_ = 1;
  std::vector<Cell> pivots_;
  // All by step of the elimination. The triangles are negated and have no diagonal.
  std::vector<uint32_t> inverseDiagonal_;
  std::array<Lines<uint32_t>, 2> forward_, backward_;
  std::vector<uint64_t> sums_;
};

} // namespace pivotwalk::sparse
