// What sincos returns, in <halfulp/halfulp.hpp> and in <halfulp/inline.hpp>.
#ifndef HALFULP_SINCOS_RESULT_HPP
#define HALFULP_SINCOS_RESULT_HPP

namespace halfulp {

template <class T>
struct sincos_result {
  T sin;
  T cos;
};

}  // namespace halfulp

#endif
