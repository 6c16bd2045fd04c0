/* What the JavaScript module needs beside the library. */

/* Arrays pass through here in parts, so the memory never grows. bindings.js knows the size. */
double* halfulp_scratch(void) {
  static double columns[3 * 2048];
  return columns;
}

/* There is no environment, and so the module imports nothing. */
char* getenv(const char* name) {
  (void)name;
  return 0;
}
