// The one place where bytes become text: UTF-8, UTF-16 or UTF-32, with any line ends, comes out as UTF-8 with \n.
#pragma once

#include <iconv.h>

#include <optional>
#include <string>
#include "support/deadline.hpp"

namespace nefcheck {

class TextSource {
 public:
  /// `-` is standard input. Throws InputError if the file cannot be read.
  explicit TextSource(const std::string& path, const Deadline& stop = {});
  TextSource(const TextSource&) = delete;
  TextSource& operator=(const TextSource&) = delete;
  ~TextSource();

  /// Appends the next piece. False at the end.
  bool read(std::string& text);

 private:
  bool read_bytes();
  void detect_encoding();
  std::string convert();

  int descriptor_;
  Deadline stop_;
  std::string bytes_;
  bool has_started_ = false, after_return_ = false;
  std::optional<iconv_t> converter_;
};

}  // namespace nefcheck
