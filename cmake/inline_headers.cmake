# cmake -DFOLDERS=... -DOUT=DIR -P inline_headers.cmake writes DIR/halfulp/inline.hpp, and below DIR/halfulp/inline each
# file that it reaches, from the first of the FOLDERS that has it. They are the library's own sources, with these changes:
#   - an include names its file from DIR, so that none of ours can be taken for one of the user's;
#   - a table is marked for a GPU, which could not read it otherwise;
#   - balls and Reals, which are seldom needed, are compiled for size: with loops that stay loops, and with calls. That
#     saves a user's compiler its time, and a GPU its registers;
#   - HALFULP_INLINE brings its own constexpr there, so a second one goes.
cmake_minimum_required(VERSION 3.21)

# Sets `place` to the file's path from DIR.
function(place_of name)
  if(name MATCHES "^inline[./]")
    set(place "halfulp/${name}" PARENT_SCOPE)
  else()
    set(place "halfulp/inline/detail/${name}" PARENT_SCOPE)
  endif()
endfunction()

set(waiting inline.hpp)
set(seen inline.hpp)
while(waiting)
  list(POP_FRONT waiting name)
  foreach(folder IN LISTS FOLDERS)
    set(path "${folder}/${name}")
    if(EXISTS "${path}")
      break()
    endif()
  endforeach()
  file(READ "${path}" text)

  string(REGEX MATCHALL "(#include|TARGET_LANES) \"[^\"]+\"" includes "${text}")
  list(TRANSFORM includes REPLACE ".*\"(.+)\"" "\\1")
  foreach(included IN LISTS includes)
    place_of(${included})
    string(REPLACE " \"${included}\"" " <${place}>" text "${text}")
    if(NOT included IN_LIST seen)
      list(APPEND seen ${included})
      list(APPEND waiting ${included})
    endif()
  endforeach()

  # A table is a constant of a namespace, other than a single number.
  string(REGEX REPLACE "\n(alignas.64. |)(inline |)constexpr ([A-Za-z0-9_]+ k[A-Za-z0-9]+\\[|(precise::)?[A-Z][A-Za-z<>]+ k[A-Z])"
                       "\n\\1HALFULP_TABLE \\3" text "${text}")
  if(name MATCHES "^arithmetic/real/")
    string(REPLACE "HALFULP_INLINE " "HALFULP_ANYWHERE " text "${text}")
  endif()
  if(name MATCHES "^arithmetic/(precise|real)/")
    string(REGEX REPLACE "\n( +)for \\(" "\n\\1HALFULP_UNROLL(1) for (" text "${text}")
    string(REPLACE HALFULP_ANYWHERE HALFULP_COLD text "${text}")
  endif()
  string(REPLACE "HALFULP_INLINE constexpr" "HALFULP_INLINE" text "${text}")
  string(REPLACE "#pragma once\n" "" text "${text}")
  place_of(${name})
  # As a system header, it is not held to the user's choice of warnings.
  file(WRITE "${OUT}/${place}" "#pragma once\n#pragma GCC system_header\n${text}")
endwhile()
