// The one place where bytes become text: UTF-8, UTF-16 or UTF-32, with any line ends, comes out as UTF-8 with \n.
#pragma once

#include <iconv.h>

#include <optional>
#include <string>
#include "suite/input/byte_source.hpp"

namespace nefcheck {

class TextSource {
 public:
  explicit TextSource(ByteSource& source) : source_(source) {}
  TextSource(const TextSource&) = delete;
  TextSource& operator=(const TextSource&) = delete;
  ~TextSource();

  /// Appends the next piece. False at the end.
  bool read(std::string& text);

 private:
  void detect_encoding();
  std::string convert();

  ByteSource& source_;
  std::string bytes_;
  bool has_started_ = false, after_return_ = false;
  std::optional<iconv_t> converter_;
};

}  // namespace nefcheck
