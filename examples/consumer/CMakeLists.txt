# A C project that takes halfulp in one of three ways:
#   -DCMAKE_PREFIX_PATH=...   an installed copy
#   -DCHECKOUT=...            a folder
#   -DURL=...                 a git repository
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES C)

if(CHECKOUT)
  add_subdirectory("${CHECKOUT}" halfulp)
elseif(URL)
  include(FetchContent)
  FetchContent_Declare(halfulp GIT_REPOSITORY "${URL}" GIT_TAG main)
  FetchContent_MakeAvailable(halfulp)
else()
  find_package(halfulp REQUIRED)
endif()

add_executable(consumer main.c)
target_link_libraries(consumer PRIVATE halfulp::halfulp m)
