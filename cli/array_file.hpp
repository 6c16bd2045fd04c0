// A file of numbers that a device has dumped: raw and little-endian, or NumPy's .npy.
#pragma once

#include <memory>

#include "formats/format.hpp"

namespace halfulp::cli {

// What the file should hold: numbers of a format, real or complex, or else integers.
struct ElementType {
  const gen::Format* format;
  size_t parts = 1;
  size_t integer_bytes = 0;  // in a raw file

  [[nodiscard]] std::string name() const;
};

class ArrayFile {
 public:
  // Throws InputError if the file cannot be read, is short, or has another type.
  ArrayFile(const std::string& path, const ElementType& type);

  [[nodiscard]] const std::string& name() const { return name_; }  // quoted
  [[nodiscard]] const ElementType& type() const { return type_; }
  [[nodiscard]] size_t size() const { return size_; }
  // The shape of an array that is stored column by column. It is empty for any other.
  [[nodiscard]] const std::string& fortran_shape() const { return fortran_shape_; }
  // A pattern, or an integer in two's complement.
  [[nodiscard]] gen::Pattern at(size_t index, size_t part) const;

 private:
  void read_npy_header();
  void take_dtype(const std::string& dtype);

  std::string name_;
  ElementType type_;
  std::shared_ptr<const void> mapping_;
  std::string_view data_;
  size_t part_bytes_;
  size_t size_ = 0;
  std::string fortran_shape_;
  bool is_big_endian_ = false;
  bool is_signed_;
};

}  // namespace halfulp::cli
