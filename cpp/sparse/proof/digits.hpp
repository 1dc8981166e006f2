// From digits in an odd base below 2^31, each less than half of it in size, to integers.
#pragma once

#include "exact/integer.hpp"

#include <span>
#include <vector>

namespace pivotwalk::sparse {

/// `digits` holds the lowest digit of each of `count` integers, then the next of each, and so on.
std::vector<Integer> fromDigits(std::span<const int32_t> digits, size_t count, uint32_t base);

} // namespace pivotwalk::sparse
