#include "suite/input/numpy_list.hpp"

#include <bit>
#include <cmath>

#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxNumpyHeader = 1 << 16;

struct ArrayHeader {
  char kind = 'i';
  std::size_t width = 8;
  bool is_big_endian = false, is_column_major = false;
  Divisor shape;
};

class ByteReader {
 public:
  explicit ByteReader(ByteSource& source) : source_(source) {}

  /// It stays valid until the next call.
  std::string_view take(std::size_t count) {
    if (bytes_.size() - at_ < count) bytes_.erase(0, std::exchange(at_, 0));
    while (bytes_.size() - at_ < count) {
      if (!source_.read(bytes_)) throw InputError("the array is cut off");
    }
    return std::string_view(bytes_).substr(std::exchange(at_, at_ + count), count);
  }

  bool is_at_end() { return at_ == bytes_.size() && !source_.read(bytes_); }

 private:
  ByteSource& source_;
  std::string bytes_;
  std::size_t at_ = 0;
};

std::uint64_t unsigned_of(std::string_view bytes, bool is_big_endian) {
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i)
    value = value << 8U | static_cast<unsigned char>(bytes[is_big_endian ? i : bytes.size() - 1 - i]);
  return value;
}

/// What follows a key of the header, which is a Python dictionary.
std::string_view after_key(std::string_view header, std::string_view key) {
  const std::size_t at = header.find(key);
  if (at == std::string_view::npos) throw InputError("the array's header has no " + std::string(key));
  return trim(header.substr(at + key.size()));
}

ArrayHeader read_array_header(ByteReader& reader) {
  const char version = reader.take(kNumpyMark.size() + 2)[kNumpyMark.size()];
  const std::uint64_t length = unsigned_of(reader.take(version == 1 ? 2 : 4), false);
  if (length > kMaxNumpyHeader) throw InputError("the array's header is too long");
  const std::string_view text = reader.take(length);
  const std::string_view type = after_key(text, "'descr':").substr(0, 5);
  const bool is_integer = type.size() == 5 && (type[2] == 'i' || type[2] == 'u') &&
                          std::string_view("1248").find(type[3]) != std::string_view::npos;
  const bool is_float = type.size() == 5 && type[2] == 'f' && (type[3] == '4' || type[3] == '8');
  if ((!is_integer && !is_float) || type[4] != '\'') {
    throw InputError("the array does not hold plain integers or floats; save it with astype('int64'), or as text");
  }
  const std::string_view shape = after_key(text, "'shape':");
  return {type[2], static_cast<std::size_t>(type[3] - '0'), type[1] == '>',
          after_key(text, "'fortran_order':").starts_with("True"),
          parse_integers(shape.substr(0, shape.find(')') + 1))};
}

Integer element_of(std::string_view bytes, const ArrayHeader& header, std::uint64_t row) {
  const std::uint64_t bits = unsigned_of(bytes, header.is_big_endian);
  if (header.kind == 'u') return bits;
  const std::size_t spare = 64 - 8 * header.width;
  if (header.kind == 'i') return static_cast<std::int64_t>(bits << spare) >> spare;
  const double value =
      header.width == 8 ? std::bit_cast<double>(bits) : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
  const bool is_whole = std::trunc(value) == value;
  if (is_whole && std::abs(value) < (header.width == 8 ? 0x1p53 : 0x1p24)) return static_cast<std::int64_t>(value);
  throw InputError("row " + std::to_string(row + 1) + ": " + shorten(std::to_string(value)) +
                   (is_whole ? " may have lost digits to rounding" : " is not an integer"));
}

}  // namespace

void read_numpy_rows(ByteSource& source, const Notation& notation, RowBuffer& rows) {
  ByteReader reader(source);
  ArrayHeader header = read_array_header(reader);
  const std::size_t size = notation.surface().size();
  // A flat array is one divisor, or where a divisor is one number, many.
  if (header.shape.size() == 1) header.shape.insert(size == 1 ? header.shape.end() : header.shape.begin(), 1);
  if (header.shape.size() != 2 || std::ranges::min(header.shape) < 0 || height(header.shape) > power(2, 40)) {
    throw InputError("the array has the shape (" + shorten(join(header.shape)) +
                     "), and needs one row for each divisor");
  }
  notation.require_length(static_cast<std::size_t>(header.shape[1].word()));
  const auto count = static_cast<std::size_t>(header.shape[0].word());
  const std::string_view whole = header.is_column_major ? reader.take(count * size * header.width) : "";
  Divisor divisor(size);
  for (std::size_t row = 0; row < count; ++row) {
    for (std::size_t j = 0; j < size; ++j) {
      divisor[j] = element_of(header.is_column_major ? whole.substr((j * count + row) * header.width, header.width)
                                                     : reader.take(header.width),
                              header, row);
    }
    rows.add(divisor);
  }
  if (!reader.is_at_end()) throw InputError("more data follow the array; save the rows as one array");
}

}  // namespace nefcheck
