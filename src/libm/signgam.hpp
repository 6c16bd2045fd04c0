// HALFULP_SIGNGAM is where lgamma leaves its sign.
#pragma once

#include <halfulp/halfulp.h>

#include "simd/compiler.hpp"

extern "C" HALFULP_API int signgam;
#if defined(__linux__)
// An ISO C program may have a variable of its own called signgam. So glibc and musl write to theirs by another name.
extern "C" HALFULP_API int __signgam HALFULP_WEAK;
#define HALFULP_SIGNGAM (&__signgam != nullptr ? &__signgam : &signgam)
#else
#define HALFULP_SIGNGAM (&signgam)
#endif
