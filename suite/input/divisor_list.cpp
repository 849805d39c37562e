#include "suite/input/divisor_list.hpp"

#include "suite/input/files.hpp"
#include "suite/input/json_list.hpp"
#include "suite/input/numpy_list.hpp"
#include "suite/input/text_list.hpp"
#include "support/text.hpp"

namespace nefcheck {
namespace {

/// Whether a quote follows the opening brackets. Nothing until enough has been read to tell.
std::optional<bool> starts_with_json_text(std::string_view text) {
  const std::size_t first = text.find_first_not_of("[{ \t\n");
  if (first == std::string_view::npos) return std::nullopt;
  return text[first] == '"' && text.find_first_of("[{") < first;
}

std::vector<std::string> read_rows(ByteSource& bytes, const Notation& notation, RowBuffer& rows) {
  if (bytes.starts_with(kNumpyMark)) {
    read_numpy_rows(bytes, notation, rows);
    return {};
  }
  TextSource source(bytes);
  std::string text;
  const auto read_more = [&] {
    if (text.size() > kMaxWholeFile) throw InputError("one JSON document is larger than the limit of 256 MiB");
    return source.read(text);
  };
  while (!starts_with_json_text(text).has_value() && read_more()) {
  }
  if (!starts_with_json_text(text).value_or(false)) return read_text_rows(source, std::move(text), notation, rows);
  while (read_more()) {
  }
  return read_json_rows(plain_text(text), notation, rows);
}

}  // namespace

std::vector<std::string> read_divisor_list(const std::string& path, const Notation& notation, RowBuffer& rows,
                                           const Deadline& stop) {
  const std::string name = path == "-" ? "standard input" : path;
  try {
    ByteSource bytes(path, stop);
    std::vector<std::string> notes = read_rows(bytes, notation, rows);
    for (std::string& message : notes) message.insert(0, name + ": ");
    return notes;
  } catch (const InputError& error) {
    rows.flush();
    throw InputError(name + ": " + error.what());
  }
}

}  // namespace nefcheck
