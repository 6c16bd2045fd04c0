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

}  // namespace halfulp::detail::inline HALFULP_TARGET
