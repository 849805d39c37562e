// A report's contents, apart from the form that they are written in. All text is plain; each form escapes it.
#pragma once

#include <functional>
#include <variant>

#include "reports/record.hpp"

namespace nefcheck {

struct Cell {
  std::string text;
  std::optional<Status> tone;
  std::string hint;    ///< Shown on hovering, in HTML.
  std::string figure;  ///< An SVG of our own making, shown in HTML.

  Cell(std::string content = "", std::optional<Status> status = std::nullopt)
      : text(std::move(content)), tone(status) {}
  Cell(const char* content) : text(content) {}
};

struct Heading {
  std::string text;
  int level = 2;
};
struct Paragraph {
  std::string text;
};
struct Code {
  std::string text;
};
struct Facts {
  NamedValues items;
};
struct Table {
  std::vector<std::string> header;
  std::vector<std::vector<Cell>> rows;
  bool is_matrix = false;
};
struct Figure {
  std::string svg;
};
using Block = std::variant<Heading, Paragraph, Code, Facts, Table, Figure>;

struct Document {
  std::string title;
  Cell verdict;
  std::vector<Block> blocks;
};

/// An SVG of a counterexample in its slice of the Picard lattice, or nothing.
using Illustrator = std::function<std::string(const Counterexample&)>;

enum class Detail : std::uint8_t { brief, full };
Document outline(const Report& report, Detail detail, const Illustrator& illustrate = {});

std::string to_terminal(const Document& document, bool colour);
std::string to_terminal(const Table& table, bool colour = false);
std::string to_markdown(const Document& document);
std::string to_html(const Document& document);
std::string junit_xml(const Report& report);

/// One line on what the verdict rests on.
std::string scope_of(const Record& record);
/// Everything that is known of a record, but its replay command.
NamedValues facts_of(const Record& record);
void add_benchmarks(const Report& report, Detail detail, std::vector<Block>& blocks);
/// With a comma between thousands.
std::string grouped(const Integer& value);
std::string duration_text(double nanoseconds);

}  // namespace nefcheck
