// The same insides, as they run where there is no fused operation.
#define HALFULP_UNFUSED
#include "check/probes.cpp"
