// The bytes of a file or of standard input, inflated if they are in gzip's format.
#pragma once

#include <memory>
#include <string>

#include "support/deadline.hpp"

namespace nefcheck {

class ByteSource {
 public:
  /// `-` is standard input. Throws InputError if the file cannot be read.
  explicit ByteSource(const std::string& path, const Deadline& stop = {});
  ByteSource(const ByteSource&) = delete;
  ByteSource& operator=(const ByteSource&) = delete;
  ~ByteSource();

  /// Appends the next piece. False at the end.
  bool read(std::string& bytes);
  /// Leaves them to be read. It waits for no more bytes than it needs.
  bool starts_with(std::string_view mark);

 private:
  class Inflater;

  bool read_raw(std::string& bytes);
  bool read_decoded(std::string& bytes);

  int descriptor_;
  Deadline stop_;
  std::string ahead_;
  std::unique_ptr<Inflater> inflater_;
};

}  // namespace nefcheck
