#include "suite/input/text_source.hpp"

#include <nefcheck/surface.hpp>

#include <array>
#include <cstring>

namespace nefcheck {
namespace {

struct Encoding {
  std::string_view mark;
  const char* name;
};

using namespace std::string_view_literals;
constexpr std::array kMarks{Encoding{"\xFF\xFE\0\0"sv, "UTF-32LE"}, Encoding{"\0\0\xFE\xFF"sv, "UTF-32BE"},
                            Encoding{"\xFF\xFE"sv, "UTF-16LE"}, Encoding{"\xFE\xFF"sv, "UTF-16BE"},
                            Encoding{"\xEF\xBB\xBF"sv, nullptr}};

}  // namespace

TextSource::~TextSource() {
  if (converter_) iconv_close(*converter_);
}

void TextSource::detect_encoding() {
  if (bytes_.starts_with("PK\3\4") || bytes_.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError("this is a workbook or an archive; save it as CSV, or one array as .npy");
  }
  const char* name = nullptr;
  // With no mark, UTF-16 shows by the zero byte of a first ASCII character.
  if (bytes_.size() >= 2 && (bytes_[0] == 0) != (bytes_[1] == 0)) name = bytes_[0] == 0 ? "UTF-16BE" : "UTF-16LE";
  for (const Encoding& encoding : kMarks) {
    if (!bytes_.starts_with(encoding.mark)) continue;
    bytes_.erase(0, encoding.mark.size());
    name = encoding.name;
    break;
  }
  if (name != nullptr) converter_ = iconv_open("UTF-8", name);
}

std::string TextSource::convert() {
  std::string text(2 * bytes_.size(), '\0');
  char* from = bytes_.data();
  char* to = text.data();
  std::size_t left = bytes_.size();
  std::size_t room = text.size();
  if (iconv(converter_.value(), &from, &left, &to, &room) == static_cast<std::size_t>(-1) && errno != EINVAL) {
    throw InputError("this starts like UTF-16 or UTF-32 text, but is not; save it as UTF-8");
  }
  bytes_.erase(0, bytes_.size() - left);
  text.resize(text.size() - room);
  return text;
}

bool TextSource::read(std::string& text) {
  bool has_more = source_.read(bytes_);
  if (!std::exchange(has_started_, true)) {
    while (has_more && bytes_.size() < 4) has_more = source_.read(bytes_);
    detect_encoding();
    has_more = true;
  }
  if (!has_more && !bytes_.empty()) throw InputError("the file ends in the middle of a character");
  const std::string converted = converter_ ? convert() : "";
  const std::string_view piece = converter_ ? converted : bytes_;
  if (piece.find('\0') != std::string_view::npos) throw InputError("this is not a text file: it has a zero byte");
  for (std::size_t at = 0; at < piece.size();) {
    if (std::exchange(after_return_, false) && piece[at] == '\n') ++at;
    const std::size_t end = std::min(piece.find('\r', at), piece.size());
    text.append(piece.substr(at, end - at));
    after_return_ = end < piece.size();
    if (after_return_) text += '\n';
    at = end + 1;
  }
  if (!converter_) bytes_.clear();
  return has_more;
}

}  // namespace nefcheck
