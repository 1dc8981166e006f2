#include "sparse/proof/digits.hpp"

#include <array>

namespace pivotwalk::sparse {
namespace {

/// One step of Horner's rule waits on its own carry, so several share a pass over the words.
constexpr size_t stepsInAPass = 4;
using Carries = std::array<int64_t, stepsInAPass>;

/// words ← words · base + digit, for each digit in turn. No result may be negative.
void appendDigits(std::vector<uint32_t>& words, uint32_t base, Carries carries) {
  words.resize(words.size() + stepsInAPass);
  for (uint32_t& word : words) {
    uint32_t value = word;
    for (int64_t& carry : carries) {
      carry += int64_t{value} * base;
      value = static_cast<uint32_t>(carry);
      carry >>= 32;
    }
    word = value;
  }
}

Integer fromWords(const std::vector<uint32_t>& words, mpz_ptr scratch) {
  constexpr size_t wordsInALimb = GMP_NUMB_BITS / 32;
  const auto size = static_cast<mp_size_t>(words.size() / wordsInALimb);
  mp_limb_t* limbs = mpz_limbs_write(scratch, size);
  std::fill_n(limbs, size, 0);
  for (size_t k = 0; k < words.size(); ++k)
    limbs[k / wordsInALimb] |= mp_limb_t{words[k]} << (k % wordsInALimb * 32);
  mpz_limbs_finish(scratch, size);
  return Integer::fromGmp(scratch);
}

} // namespace

std::vector<Integer> fromDigits(std::span<const int32_t> digits, size_t count, uint32_t base) {
  std::vector<Integer> values(count);
  std::vector<uint32_t> words;
  mpz_t scratch;
  mpz_init(scratch);
  for (size_t j = 0; j < count; ++j) {
    size_t length = digits.size() / count;
    while (length > 0 && digits[(length - 1) * count + j] == 0) --length;
    if (length == 0) continue;
    // The leading digit outweighs the rest, so with its sign taken out no partial sum is negative.
    const int sign = digits[(length - 1) * count + j] < 0 ? -1 : 1;
    words.clear();
    for (size_t place = (length + stepsInAPass - 1) / stepsInAPass * stepsInAPass; place > 0;) {
      Carries next{};
      for (int64_t& digit : next)
        if (--place < length) digit = int64_t{sign} * digits[place * count + j];
      appendDigits(words, base, next);
    }
    values[j] = fromWords(words, scratch);
    if (sign < 0) values[j].negate();
  }
  mpz_clear(scratch);
  return values;
}

} // namespace pivotwalk::sparse
