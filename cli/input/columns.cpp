#include "cli/input/columns.hpp"

#include <algorithm>
#include <map>

#include "surfaces/surface_data.hpp"
#include "surfaces/text.hpp"

namespace nefcheck {
namespace {

std::string column_key(std::string_view name) { return lower_case(replace_all(replace_all(name, "_", ""), " ", "")); }
std::string stem_of(const std::string& name) { return name.substr(0, name.find_last_not_of("0123456789") + 1); }

/// The columns for one way of naming the coefficients, and the names that the header lacks.
std::pair<std::vector<int>, std::vector<std::string>> match_names(const Cells& header,
                                                                  const std::vector<std::string>& names) {
  std::map<std::string, int> exact;
  std::map<std::string, int> loose;
  for (std::size_t i = 0; i < names.size(); ++i) exact[names[i]] = loose[column_key(names[i])] = static_cast<int>(i);
  std::vector<int> columns(header.size(), Layout::kIgnored);
  std::vector<int> uses(names.size());
  for (std::size_t i = 0; i < header.size(); ++i) {
    const auto near = loose.find(column_key(header[i]));
    if (near == loose.end()) continue;
    columns[i] = exact.contains(header[i]) ? exact[header[i]] : near->second;
    if (++uses[columns[i]] > 1) throw InputError("the header has two columns named " + quote(header[i]));
  }
  std::vector<std::string> missing;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (uses[i] == 0) missing.push_back(names[i]);
  }
  return {columns, missing};
}

/// pandas numbers the columns of a frame that has no names, after the unnamed column of its index.
bool is_numbered_frame(const Cells& names, std::size_t size) {
  return names.size() == size + 1 && names[0].empty() && Cells(names.begin() + 1, names.end()) == numbered("", 0, size);
}

Integer read_number(const std::string& cell, char delimiter) {
  if (cell.empty()) throw InputError("a coefficient is empty");
  const std::size_t mark = cell.find_first_of(".,");
  if (mark == std::string::npos) return parse_integer(cell);
  // Where the comma is not the delimiter it may be the decimal mark, and then the point separates thousands.
  const bool may_be_thousands =
      cell.size() - mark == 4 && is_number(cell.substr(mark + 1)) && cell.find_first_of("123456789") < mark;
  if (may_be_thousands && (cell[mark] == ',' || delimiter == ';')) {
    throw InputError(quote(cell) +
                     " is ambiguous: its mark may be a decimal one or separate thousands; write whole numbers plainly");
  }
  return parse_integer(replace_all(cell, ",", "."));
}

}  // namespace

bool is_total_label(std::string_view cell) {
  if (cell.size() < 3 || cell.size() > 11 || !is_letter(cell[0])) return false;
  const std::string label = lower_case(cell);
  return label == "total" || label == "totals" || label == "grand total" || label == "sum";
}

std::string delimiters_in(std::string_view line) {
  std::string outside;
  bool quoted = false;
  for (const char c : line) {
    quoted = quoted != (c == '"');
    if (!quoted) outside += c;
  }
  std::string found;
  for (const char delimiter : {';', '\t', '|', ','}) {
    if (outside.find(delimiter) != std::string::npos) found += delimiter;
  }
  return found + ' ';
}

Cells split_cells(std::string_view line, char delimiter) {
  Cells cells(1);
  bool quoted = false;
  if (delimiter == ' ') line = trim(line);
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char c = line[i];
    if (c == '"' && quoted && line.substr(i + 1).starts_with('"')) {
      cells.back() += line[i++];
    } else if (c == '"' && (quoted || trim(cells.back()).empty())) {
      quoted = !quoted;
    } else if (quoted || (delimiter == ' ' ? !is_space(c) : c != delimiter)) {
      cells.back() += c;
    } else if (delimiter != ' ' || !is_space(line[i - 1])) {
      cells.emplace_back();
    }
  }
  for (std::string& cell : cells) cell = std::string(trim(cell));
  return cells;
}

std::optional<std::vector<int>> match_header(const Cells& names, const Surface& surface) {
  const std::size_t size = surface.size();
  if (is_numbered_frame(names, size)) return match_names(names, numbered("", 0, size)).first;
  std::vector<std::vector<std::string>> namings{surface.basis(), coefficient_names(surface)};
  if (!surface.data().blows_up_plane()) namings.push_back(numbered("k", 0, size));
  std::string trouble;
  for (const std::vector<std::string>& naming : namings) {
    const auto [columns, missing] = match_names(names, naming);
    if (missing.size() == size) continue;
    if (!missing.empty()) {
      if (trouble.empty()) {
        trouble = "the header has no column " + shorten(join(missing, ", ")) + ", which " + shorten(surface.name()) +
                  " needs";
      }
      continue;
    }
    // One more column of the same kind means that the file is for another surface.
    const std::string stem = size == 1 && naming[0] == "l" ? "e" : stem_of(column_key(naming.back()));
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::string key = column_key(names[i]);
      if (columns[i] != Layout::kIgnored || key == stem || stem_of(key) != stem || key == "h0" || key == "h1" ||
          key == "h2") {
        continue;
      }
      throw InputError("the header has a column " + quote(names[i]) + ", but " + shorten(surface.name()) +
                       " has no such coefficient");
    }
    return columns;
  }
  if (!trouble.empty()) throw InputError(trouble);
  for (const char* whole : {"divisor", "d"}) {
    auto [columns, missing] = match_names(names, {whole});
    std::ranges::replace(columns, 0, Layout::kWholeDivisor);
    if (missing.empty()) return columns;
  }
  return std::nullopt;
}

std::optional<Layout> read_header(std::string_view line, const Surface& surface) {
  for (const char delimiter : delimiters_in(line)) {
    const Cells names = split_cells(line, delimiter);
    // Words in a sentence are not columns, unless every coefficient is among them.
    try {
      auto columns = match_header(names, surface);
      const bool is_prose =
          columns && delimiter == ' ' && names.size() > 1 && std::ranges::count(*columns, Layout::kWholeDivisor) > 0;
      if (columns && !is_prose) return Layout{delimiter, std::move(*columns)};
    } catch (const InputError&) {
      const auto is_name = [](const std::string& name) {
        return name.size() <= 2 || is_digit(name.back()) || name == "ind";
      };
      if (delimiter != ' ' || std::ranges::all_of(names, is_name)) throw;
    }
  }
  return std::nullopt;
}

Divisor read_cells(const Cells& cells, const Layout& layout, const Surface& surface) {
  const std::size_t width = layout.columns.size();
  const bool has_extra =
      cells.size() > width && std::any_of(cells.begin() + static_cast<std::ptrdiff_t>(width), cells.end(),
                                          [](const std::string& cell) { return !cell.empty(); });
  const bool is_short = cells.size() < width &&
                        (layout.delimiter == ' ' ||
                         *std::max_element(layout.columns.begin() + std::ssize(cells), layout.columns.end()) >= 0);
  if (has_extra || is_short) {
    throw InputError("this row has " + count_of(cells.size(), "cell") + ", but the header has " +
                     std::to_string(width));
  }
  if (layout.columns[0] == Layout::kIgnored && is_total_label(cells[0])) {
    throw InputError("the row labelled " + quote(cells[0]) +
                     " may hold the columns' sums and not a divisor; delete it, or change the label");
  }
  Divisor divisor(surface.size());
  for (std::size_t i = 0; i < width; ++i) {
    if (layout.columns[i] == Layout::kWholeDivisor) return parse_divisor(surface, i < cells.size() ? cells[i] : "");
    if (layout.columns[i] >= 0) divisor[layout.columns[i]] = read_number(cells[i], layout.delimiter);
  }
  return divisor;
}

}  // namespace nefcheck
