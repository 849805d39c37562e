// Users' text stays text, wherever it is put.
#pragma once

#include <string>
#include <string_view>

namespace nefcheck {

/// Valid UTF-8 with no control characters but line ends and tabs.
std::string printable(std::string_view text);
/// For XML, HTML and SVG, in text and in attributes.
std::string escape_xml(std::string_view text);
/// On one line, so that it also fits a table's cell.
std::string escape_markdown(std::string_view text);
/// One word for a POSIX shell.
std::string shell_word(std::string_view text);
/// The length of the UTF-8 sequence that the text starts with, or 0 if it is not valid.
std::size_t utf8_length(std::string_view text);
/// In characters, not bytes.
std::size_t display_width(std::string_view text);

}  // namespace nefcheck
