// The traces of the stages as they run where there is no fused operation.
#define HALFULP_UNFUSED
#include "binary64/trace.cpp"
