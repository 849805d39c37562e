#include "suite/input/text_source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>
#include <nefcheck/surface.hpp>

#include <array>
#include <cstring>

#include "support/program.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kPieceBytes = 1 << 17;

struct Encoding {
  std::string_view mark;
  const char* name;
};

using namespace std::string_view_literals;
constexpr std::array kMarks{Encoding{"\xFF\xFE\0\0"sv, "UTF-32LE"}, Encoding{"\0\0\xFE\xFF"sv, "UTF-32BE"},
                            Encoding{"\xFF\xFE"sv, "UTF-16LE"}, Encoding{"\xFE\xFF"sv, "UTF-16BE"},
                            Encoding{"\xEF\xBB\xBF"sv, nullptr}};

}  // namespace

TextSource::TextSource(const std::string& path, const Deadline& stop)
    : descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)), stop_(stop) {
  if (descriptor_ < 0) throw InputError(std::string("cannot be read: ") + std::strerror(errno));
}

TextSource::~TextSource() {
  close(descriptor_);
  if (converter_) iconv_close(*converter_);
}

bool TextSource::read_bytes() {
  for (pollfd waiting{descriptor_, POLLIN, 0}; poll(&waiting, 1, 100) <= 0;) {
    if (stop_.expired()) throw ProgramError("interrupted while waiting for input");
  }
  const std::size_t kept = bytes_.size();
  bytes_.resize(kept + kPieceBytes);
  const ssize_t count = ::read(descriptor_, bytes_.data() + kept, kPieceBytes);
  if (count < 0) throw InputError(std::string("cannot be read: ") + std::strerror(errno));
  bytes_.resize(kept + static_cast<std::size_t>(count));
  return count > 0;
}

void TextSource::detect_encoding() {
  if (bytes_.starts_with("PK\3\4") || bytes_.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError("this is a workbook or an archive; save it as CSV");
  }
  if (bytes_.starts_with("\x1F\x8B")) {
    throw InputError("this file is compressed; pipe it through zcat, and read - instead");
  }
  if (bytes_.starts_with("\x93NUMPY")) throw InputError("this is NumPy's binary format; write it with numpy.savetxt");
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
  bool has_more = read_bytes();
  if (!std::exchange(has_started_, true)) {
    while (has_more && bytes_.size() < 4) has_more = read_bytes();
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
