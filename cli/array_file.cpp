#include "array_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <charconv>
#include <cstring>

#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

constexpr std::string_view kNpyMagic = "\x93NUMPY";

gen::Pattern word_of(std::string_view bytes, bool is_big_endian) {
  gen::Pattern word = 0;
  for (size_t k = 0; k < bytes.size(); ++k)
    word = word << 8 | static_cast<unsigned char>(bytes[is_big_endian ? k : bytes.size() - 1 - k]);
  return word;
}

// In a .npy header, the text between `open` and `close` that the value of a key starts with.
std::optional<std::string> npy_field(std::string_view header, const std::string& key, char open, char close) {
  const size_t colon = header.find(':', header.find("'" + key + "'"));
  const size_t start = colon == std::string_view::npos ? colon : header.find_first_not_of(' ', colon + 1);
  if (start == std::string_view::npos || header[start] != open) return std::nullopt;
  const size_t end = header.find(close, start + 1);
  if (end == std::string_view::npos) return std::nullopt;
  return std::string(header.substr(start + 1, end - start - 1));
}

// NumPy's kinds of dtype that may stand for the type. Integers hold its patterns, and ml_dtypes writes V or f1.
std::string_view dtype_kinds(const ElementType& type) {
  const std::string& format = type.format->name;
  if (type.parts == 2) return "c";
  if (type.format->is_posit()) return "uiV";
  return format.starts_with('f') ? "fui" : (format.starts_with("e5m2") ? "fuiV" : "uiV");
}

}  // namespace

std::string ElementType::name() const {
  return integer_bytes != 0 ? "integers" : (parts == 2 ? "complex " : "") + format->name;
}

ArrayFile::ArrayFile(const std::string& path, const ElementType& type)
    : name_(gen::in_quotes(path)),
      type_(type),
      part_bytes_(type.integer_bytes != 0 ? type.integer_bytes : std::bit_ceil<size_t>(type.format->width / 8)),
      is_signed_(type.integer_bytes != 0) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_NONBLOCK);
  if (descriptor < 0) throw gen::InputError(fmt::format("cannot read {}: {}", name_, std::strerror(errno)));
  struct stat facts = {};
  const bool is_plain = fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode);
  const auto length = static_cast<size_t>(facts.st_size);
  void* start = mmap(nullptr, length, PROT_READ, MAP_PRIVATE, descriptor, 0);
  const std::string cause = !is_plain ? "it is no plain file" : (length == 0 ? "it is empty" : std::strerror(errno));
  close(descriptor);
  if (start == MAP_FAILED) throw gen::InputError(fmt::format("cannot read {}: {}", name_, cause));
  mapping_ = {start, [length](void* mapped) { munmap(mapped, length); }};
  data_ = {static_cast<const char*>(start), length};

  if (data_.starts_with(kNpyMagic)) {
    read_npy_header();
    return;
  }
  if (path.ends_with(".npy")) throw gen::InputError(fmt::format("{} does not start as a .npy file does", name_));
  if (path.ends_with(".npz")) throw gen::InputError(fmt::format("{} is an archive; save each array as .npy", name_));
  const size_t element_bytes = part_bytes_ * type.parts;
  if (length % element_bytes != 0) {
    throw gen::InputError(fmt::format("{} is short or does not hold {}: its {} bytes are no multiple of {}", name_,
                                      type.name(), length, element_bytes));
  }
  size_ = length / element_bytes;
}

// The magic string, two bytes of version, the length of the header, and a Python dictionary.
void ArrayFile::read_npy_header() {
  const auto take = [&](size_t count) {
    if (count > data_.size()) throw gen::InputError(fmt::format("{} is short: it ends within its header", name_));
    const std::string_view taken = data_.substr(0, count);
    data_.remove_prefix(count);
    return taken;
  };
  take(kNpyMagic.size());
  const int version = static_cast<unsigned char>(take(2)[0]);
  if (version < 1 || version > 3)
    throw gen::InputError(fmt::format("{} has .npy version {}, and this release reads 1 to 3", name_, version));
  const std::string_view header = take(static_cast<size_t>(word_of(take(version == 1 ? 2 : 4), false)));
  const std::optional<std::string> dtype = npy_field(header, "descr", '\'', '\'');
  const std::optional<std::string> shape = npy_field(header, "shape", '(', ')');
  if (!dtype || !shape || shape->find_first_not_of("0123456789, ") != std::string::npos)
    throw gen::InputError(fmt::format("the header of {} does not describe a plain array of numbers", name_));
  take_dtype(*dtype);

  double count = 1;  // it cannot wrap around
  int long_axes = 0;
  for (size_t at = 0; (at = shape->find_first_not_of(", ", at)) != std::string::npos;) {
    uint64_t extent = ~uint64_t{0};
    at = std::from_chars(shape->data() + at, shape->data() + shape->size(), extent).ptr - shape->data();
    count *= static_cast<double>(extent);
    long_axes += extent > 1 ? 1 : 0;
  }
  if (long_axes > 1 && npy_field(header, "fortran_order", 'T', 'e')) fortran_shape_ = *shape;
  const double needed = count * static_cast<double>(part_bytes_ * type_.parts);
  if (count == 0) throw gen::InputError(fmt::format("{} holds no numbers", name_));
  if (needed != static_cast<double>(data_.size())) {
    throw gen::InputError(fmt::format("{} is {}: the shape ({}) needs {:.0f} bytes of data, and it has {}", name_,
                                      needed > static_cast<double>(data_.size()) ? "short" : "too long", *shape, needed,
                                      data_.size()));
  }
  size_ = static_cast<size_t>(count);
}

// Such as <f2: the byte order, the kind, and the size.
void ArrayFile::take_dtype(const std::string& dtype) {
  size_t bytes = 0;
  if (dtype.size() > 2) std::from_chars(dtype.data() + 2, dtype.data() + dtype.size(), bytes);
  const bool is_integer = type_.integer_bytes != 0;
  const bool has_size =
      is_integer ? std::has_single_bit(bytes) && bytes <= sizeof(uint64_t) : bytes == part_bytes_ * type_.parts;
  if (!has_size || (is_integer ? "ui" : dtype_kinds(type_)).find(dtype[1]) == std::string_view::npos) {
    throw gen::InputError(fmt::format("{} has the dtype {}, and should hold {}{}", name_, gen::in_quotes(dtype),
                                      type_.name(), is_integer ? "" : "; see --format"));
  }
  is_big_endian_ = dtype[0] == '>';
  is_signed_ = is_integer && dtype[1] == 'i';
  part_bytes_ = bytes / type_.parts;
}

gen::Pattern ArrayFile::at(size_t index, size_t part) const {
  const gen::Pattern word =
      word_of(data_.substr((index * type_.parts + part) * part_bytes_, part_bytes_), is_big_endian_);
  // A long double may have any padding.
  if (type_.integer_bytes == 0) return word & (type_.format->sign() | (type_.format->sign() - 1));
  const uint64_t sign = is_signed_ ? uint64_t{1} << (8 * part_bytes_ - 1) : 0;
  return (static_cast<uint64_t>(word) ^ sign) - sign;
}

}  // namespace halfulp::cli
