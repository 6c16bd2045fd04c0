# Built with the tests. The value is 0.82848246379655800131...
add_executable(halfulp_interval interval.c)
halfulp_configure(halfulp_interval)
target_link_libraries(halfulp_interval PRIVATE halfulp::static $<$<BOOL:${UNIX}>:m>)
add_test(NAME halfulp_interval COMMAND halfulp_interval)
set_tests_properties(halfulp_interval PROPERTIES PASS_REGULAR_EXPRESSION
                                                 "^0.828482463796557[789]. <= .* <= 0.828482463796558[12]")
