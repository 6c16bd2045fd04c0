// The vector types of a target. Its header defines kVectorBytes, then includes this one.
#pragma once

namespace halfulp::detail::inline HALFULP_TARGET {

template <class Element>
using VectorOf = typename Packed<Element, kVectorBytes>::Type;

using Vector = VectorOf<double>;
using VectorBits = VectorOf<uint64_t>;
using Floats = VectorOf<float>;
using Words = VectorOf<uint32_t>;
using SignedWords = VectorOf<int32_t>;

inline constexpr size_t kLanes = kVectorBytes / sizeof(double);

HALFULP_INLINE_ON_CPU VectorBits as_bits(Vector x) { return VectorBits(x); }
HALFULP_INLINE_ON_CPU Vector as_real(VectorBits bits) { return Vector(bits); }
HALFULP_INLINE_ON_CPU Words as_bits(Floats x) { return Words(x); }
HALFULP_INLINE_ON_CPU Floats as_real(Words bits) { return Floats(bits); }
HALFULP_INLINE_ON_CPU SignedWords as_signed(Words words) { return SignedWords(words); }
HALFULP_INLINE_ON_CPU Words as_unsigned(SignedWords words) { return Words(words); }

}  // namespace halfulp::detail::inline HALFULP_TARGET
