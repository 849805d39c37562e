// Decides what each line of a list is: blank, a comment, a title, a header, a row, or part of a list in brackets.
#include "suite/input/text_list.hpp"

#include <algorithm>
#include <numeric>

#include "suite/input/files.hpp"
#include "suite/input/header.hpp"
#include "suite/input/line_kinds.hpp"
#include "suite/input/nested_list.hpp"
#include "suite/input/surface_mentions.hpp"
#include "suite/input/text_source.hpp"
#include "surfaces/notation/divisor_text.hpp"
#include "surfaces/notation/names.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxTitleLines = 20;
constexpr std::size_t kMaxCellLines = 100;
constexpr int kMaxWordDigits = 18;

/// An error that already names its line.
class PlacedError : public InputError {
 public:
  PlacedError(std::uint64_t line, const std::string& cause)
      : InputError("line " + std::to_string(line) + ": " + cause) {}
};

class ListReader {
 public:
  ListReader(const Notation& notation, RowBuffer& rows)
      : notation_(notation),
        surface_(notation.surface()),
        rows_(rows),
        nested_(std::bind_front(&ListReader::read_bracketed, this)),
        mentions_(surface_),
        first_row_(rows.total()) {}

  /// Takes whole lines, each with its \n.
  void read(std::string_view lines) {
    for (const char* at = lines.data(); at < lines.data() + lines.size();) {
      ++line_;
      if (const char* next = is_fast_ ? read_plain_row(at) : nullptr) {
        at = next;
        continue;
      }
      const std::string_view rest = lines.substr(static_cast<std::size_t>(at - lines.data()));
      const std::string_view line = rest.substr(0, rest.find('\n'));
      at += line.size() + 1;
      try {
        read_line(plain_text(line));
      } catch (const PlacedError&) {
        throw;
      } catch (const InputError& error) {
        throw PlacedError(line_, error.what());
      }
      is_fast_ = rows_.total() > std::max(first_row_, rows_at_header_) && !layout_.columns.empty() &&
                 layout_.classes.empty() && !nested_.is_open() && open_cell_.empty() && held_line_.empty();
    }
  }

  std::vector<std::string> finish() {
    is_at_end_ = true;
    release_held_line("");
    if (pending_name_) rows_.add(unit(1, 0));
    if (!has_rows() && !bracketed_names_.empty()) add_expressions(bracketed_names_);  // They head nothing.
    if (stated_rows_ > rows_.total() - first_row_) {
      remark("its caption gives " + count_of(stated_rows_, "row") + ", but it has fewer");
    }
    if (nested_.is_open()) throw PlacedError(line_, "the file ends inside a bracket");
    if (!open_cell_.empty()) throw PlacedError(line_, "the file ends inside a quotation");
    if (!has_rows() && !has_header_ && !titles_.empty()) throw PlacedError(titles_[0].line, titles_[0].error);
    std::vector<std::string> notes;
    notes.reserve(titles_.size());
    for (const Title& title : titles_) {
      const bool may_be_header =
          !has_header_ && surface_.size() > 1 && split(title.text, ",;\t").size() == surface_.size();
      notes.push_back("line " + std::to_string(title.line) + " was taken as a title: " + quote(title.text) +
                      (may_be_header
                           ? "; the columns were read as " + shorten(join(notation_.coordinate_names(), ", ")) +
                                 ", and another system's need --convention"
                           : ""));
    }
    if (numbered_line_ > 0 && rows_.total() > first_row_ + 1) {
      notes.push_back("line " + std::to_string(numbered_line_) +
                      " was taken as a divisor; if it is pandas' numbering of the columns, save with header=False");
    }
    notes.insert(notes.end(), remarks_.begin(), remarks_.end());
    if (const auto other = mentions_.note()) notes.push_back(*other);
    if (bullets_ > 0 && bullets_ == rows_.total() - first_row_) {
      notes.emplace_back(
          "every line starts with \"- \", which was read as a minus sign; if those are bullets, delete them");
    }
    if (!has_rows()) notes.emplace_back("there are no divisors in it");
    return notes;
  }

 private:
  struct Title {
    std::uint64_t line;
    std::string text, error;
  };

  [[nodiscard]] bool has_rows() const { return rows_.total() > first_row_; }

  /// The fast path: small whole numbers in the layout of the rows before. Null for anything else.
  const char* read_plain_row(const char* at) {
    if (*at == '#') return nullptr;
    const char delimiter = layout_.delimiter;
    for (std::size_t i = 0, width = layout_.columns.size(); i < width; ++i, ++at) {
      const int column = layout_.columns[i];
      const char* start = at;
      if (column >= 0) {
        const bool negative = *at == '-';
        start = at += negative ? 1 : 0;
        std::uint64_t value = 0;
        for (; is_digit(*at); ++at) value = 10 * value + static_cast<unsigned>(*at - '0');
        if (at - start > kMaxWordDigits) return nullptr;
        rows_.cell(column) = static_cast<std::int64_t>(negative ? 0 - value : value);
      } else {
        while (column != Layout::kWholeDivisor && (is_digit(*at) || is_letter(*at) || *at == '-' || *at == '.')) ++at;
        if (is_total_label({start, at}) || (column == Layout::kSurfaceName && !mentions_.has({start, at})))
          return nullptr;
      }
      if (at == start || *at != (i + 1 == width ? '\n' : delimiter)) return nullptr;
    }
    rows_.keep_row();
    return at;
  }

  void read_line(std::string line) {
    if (has_header_ && !nested_.is_open() &&
        (!open_cell_.empty() || has_open_quote(line))) {  // A cell with a line break.
      open_cell_ += line + '\n';
      if (std::ranges::count(open_cell_, '\n') > static_cast<std::ptrdiff_t>(kMaxCellLines)) {
        throw InputError("a quotation above is never closed");
      }
      if (std::ranges::count(open_cell_, '"') % 2 != 0) return;
      line = std::exchange(open_cell_, "");
    }
    if (has_caption_) line = std::string(without_row_number(line));
    const std::string_view text = trim(line);
    if (release_held_line(text)) return;
    if (!nested_.is_open() && is_matrix_caption(text)) {
      has_caption_ = true;
      stated_rows_ += rows_in_caption(text).value_or(0);
      return;
    }
    if (is_comment(text)) return read_comment(text);
    if (const std::size_t mark = text.find('#'); mark != std::string_view::npos && !has_labels()) {
      const std::optional<LooseHeader> remark = find_loose_header(text.substr(mark), notation_);
      if (remark && !remark->is_sentence) adopt_loose_header(text.substr(mark));
    }
    if (nested_.is_open()) return nested_.read(line);
    if (is_header_rule(text) && !has_header_ && rows_.total() == first_row_ + 1) {
      remark("line " + std::to_string(line_ - 1) + " stands above a rule like a header, but was taken as a divisor");
    }
    if (is_blank(text) || (!has_rows() && lower_case(text).starts_with("sep="))) return;
    if (!has_labels() && NestedListReader::opens(text)) {
      if (adopt_loose_header(text.substr(0, text.find_first_of(")]}") + 1), text)) {
        if (text.starts_with('[') && text.ends_with(']')) bracketed_names_ = text.substr(1, text.size() - 2);
        return;
      }
      require_real_titles(has_header_);
      return nested_.read(text);
    }
    if (text.find('0') != std::string_view::npos && (!has_rows() || text.starts_with('|')) &&
        numbered_header(text, notation_)) {
      held_line_ = line;
      return;
    }
    read_row_or_heading(line);
  }

  /// A row that reads 0, 1, 2, … waits for the next line, since a rule or an index there makes it a header.
  /// Returns whether that line is a rule.
  bool release_held_line(std::string_view next) {
    if (held_line_.empty()) return false;
    const std::string line = std::exchange(held_line_, "");
    if (is_header_rule(next) && (!has_rows() || next.starts_with('|'))) {
      set_header(numbered_header(line, notation_).value());
      return true;
    }
    if (!has_rows() && delimiters_in(line) == " " && split_cells(next, ' ').size() == surface_.size() + 1 &&
        !is_comment(next) && next.find('#') == std::string_view::npos) {
      set_header(numbered_header(line, notation_).value());
      layout_.columns.insert(layout_.columns.begin(), Layout::kIgnored);
      return false;
    }
    const std::uint64_t current = std::exchange(line_, next.empty() && is_at_end_ ? line_ : line_ - 1);
    try {
      read_row_or_heading(line);
    } catch (const PlacedError&) {
      throw;
    } catch (const InputError& error) {
      throw PlacedError(line_, error.what());
    }
    line_ = current;
    return false;
  }

  void read_row_or_heading(const std::string& line) {
    const std::string_view text = trim(line);
    // `l` alone is a header only if numbers follow it.
    if (std::exchange(pending_name_, false)) {
      has_header_ = std::ranges::none_of(text, is_letter) || text.find("e+") != std::string_view::npos;
      if (!has_header_) rows_.add(unit(1, 0));
    }
    std::string error;
    for (const std::string_view candidate :
         {std::string_view(line), std::string_view(line).substr(0, line.find('#'))}) {
      try {
        read_row(candidate);
        bullets_ += text.starts_with("- ") ? 1 : 0;
        return;
      } catch (const PlacedError&) {
        throw;
      } catch (const InputError& cause) {
        if (error.empty()) error = cause.what();
      }
    }
    if (adopt_header(line)) {
      is_header_indented_ = line.starts_with("  ");
      return;
    }
    if (has_rows() || has_header_ || titles_.size() == kMaxTitleLines) throw InputError(error);
    titles_.push_back({line_, std::string(text), error});
  }

  [[nodiscard]] bool has_open_quote(const std::string& line) const {
    return std::ranges::count(line, '"') % 2 != 0 && !is_comment(trim(line)) &&
           (line.starts_with('"') || line.find(std::string{layout_.delimiter, '"'}) != std::string::npos);
  }

  void remark(std::string message) {
    if (remarks_.size() < kMaxTitleLines) remarks_.push_back(std::move(message));
  }

  void set_header(Layout layout) {
    if (!has_header_ && !has_rows()) require_real_titles(true);
    layout_ = std::move(layout);
    loose_header_.reset();
    has_header_ = true;
    rows_at_header_ = rows_.total();
  }

  /// `whole` is the line that `text` starts, if that is to be a header only where nothing but a remark follows.
  bool adopt_loose_header(std::string_view text, std::string_view whole = "") {
    std::optional<LooseHeader> header = find_loose_header(text, notation_);
    if (!header || std::ranges::count_if(whole, [](char c) { return c == '[' || c == '{'; }) > 1) return false;
    if (header->has_formula) {
      remark("line " + std::to_string(line_) + " has a formula, so its names " +
             shorten(join(header->readings[0], ", ")) + " were not taken as a header");
      return false;
    }
    Layout layout = header->layout_for(header->readings[0].size(), notation_);
    layout.delimiter = layout_.delimiter;
    const std::vector<int>& columns = layout.columns;
    std::vector<int> current = layout_.columns;
    std::erase_if(current, [](int column) { return column < 0; });
    const bool reorders = current.empty() ? !std::ranges::is_sorted(columns) : columns != current;
    // A sentence gives way to a header, or to rows that were read without one.
    const bool is_taken = !header->is_sentence || (!has_header_ && !has_rows());
    if (header->is_sentence && reorders) {
      remark("line " + std::to_string(line_) + " names the whole basis, " +
             (is_taken ? "so the columns were" : "but the columns were not") +
             " read in its order: " + shorten(join(header->readings[0], ", ")));
    }
    if (!is_taken) return false;
    note_change_of_basis(layout);
    set_header(std::move(layout));
    loose_header_ = std::move(header);
    return true;
  }

  /// A comment or a title that changes what the numbers mean must not do so unseen.
  void note_change_of_basis(const Layout& layout) {
    if (layout.classes.empty()) return;
    std::vector<std::string> classes;
    classes.reserve(layout.classes.size());
    for (const SparseVector& divisor : layout.classes)
      classes.push_back(linear_combination(notation_.coordinate_names(), divisor));
    remark("line " + std::to_string(line_) + " was taken as a header, whose columns count " +
           shorten(join(classes, ", ")));
  }

  bool adopt_header(std::string_view line) {
    std::optional<Layout> header;
    try {
      header = read_header(line, notation_);
    } catch (const InputError&) {
      // A label or a remark may spoil one cell. Anything else that is wrong with it is wrong in any reading.
      const std::optional<LooseHeader> loose = find_loose_header(line, notation_);
      if (!loose) throw;
      match_header(loose->readings[1], notation_);
    }
    if (header && header->delimiter == ' ' && std::ranges::count(header->columns, Layout::kIgnored) > 0 &&
        adopt_loose_header(line))
      return true;
    if (header) set_header(std::move(*header));
    return header || adopt_loose_header(line);
  }

  /// NumPy writes its header as a comment. Any other word in it makes it prose.
  [[nodiscard]] bool is_bare_header(std::string_view text) const {
    const Cells words = split_cells(text, delimiters_in(text)[0]);
    const auto is_word = [](const std::string& word) {
      return !word.empty() && word.find_first_of(" :+-<>=*") == std::string::npos;
    };
    const auto is_name = [](const std::string& word) { return word.size() <= 3; };
    return words.size() >= std::max<std::size_t>(surface_.size(), 2) && std::ranges::all_of(words, is_word) &&
           (delimiters_in(text) != " " || std::ranges::all_of(words, is_name));
  }

  void read_comment(std::string_view text) {
    if (!has_rows() && !has_header_ && !nested_.is_open() && is_bare_header(text.substr(1)) &&
        adopt_header(text.substr(1)))
      return note_change_of_basis(layout_);
    if (adopt_loose_header(text)) return;
    if (!has_header_ || layout_.columns.at(0) != Layout::kIgnored || layout_.delimiter == ' ') return;
    try {
      read_cells(split_cells(text, layout_.delimiter), layout_, notation_);
    } catch (const InputError&) {
      return;
    }
    throw InputError("this may be a comment, or a row whose label starts with " + quote(text.substr(0, 1)) +
                     "; delete it, or change the label");
  }

  void add_expressions(std::string_view text) {
    for (const std::string_view expression : split(text, ",;")) {
      if (!trim(expression).empty()) rows_.add(notation_.parse_shown(expression));
    }
  }

  void read_bracketed(const std::string& text, bool is_outermost) {
    const bool has_names =
        std::ranges::any_of(text, [](char c) { return !is_digit(c) && !is_space(c) && c != ',' && c != '-'; }) &&
        is_named(text);
    if (has_names && adopt_loose_header(text)) return;
    if (has_names) {
      add_expressions(text);
    } else if (surface_.size() == 1 && is_outermost) {  // A flat list, where a divisor is one number.
      for (const Integer& value : parse_integers(text)) rows_.add({value});
    } else {
      for (const std::string_view row : matrix_rows(text)) read_bracketed_row(row);
    }
  }

  /// Whether it has a name, as 2e1 does and 2e+01 does not.
  static bool is_named(std::string_view text) {
    return std::ranges::any_of(split(text, ",; \t\n"), [](std::string_view word) {
      word.remove_prefix(std::min(word.find_first_not_of("0123456789+-.*"), word.size()));
      return scan_name(word) && lower_case(word.substr(0, 2)) != "e+" && lower_case(word.substr(0, 2)) != "e-";
    });
  }

  /// Julia and MATLAB end each row of a matrix with a semicolon or a line break.
  [[nodiscard]] std::vector<std::string_view> matrix_rows(std::string_view text) const {
    std::vector<std::string_view> rows = split(text, ";\n");
    std::erase_if(rows, [](std::string_view row) { return trim(row).empty(); });
    const std::size_t width = has_header_ ? layout_.columns.size() : surface_.size();
    const bool is_matrix = rows.size() > 1 && width > 1 && split(rows[0], ", \t").size() == width;
    return is_matrix ? rows : std::vector{text};
  }

  void read_bracketed_row(std::string_view text) {
    if (!has_header_) {
      rows_.add(notation_.parse_shown(text));
      if (const auto doubt = remarks_.empty() ? notation_.doubt_about(text) : std::nullopt)
        remark("line " + std::to_string(line_) + ": " + *doubt);
      return;
    }
    const Divisor values = parse_integers(text);
    if (loose_header_) layout_ = loose_header_->layout_for(values.size(), notation_);
    if (values.size() != layout_.columns.size())
      throw InputError("this row has " + count_of(values.size(), "cell") + ", but the header has " +
                       std::to_string(layout_.columns.size()));
    loose_header_.reset();
    Cells cells;
    for (const Integer& value : values) cells.push_back(value.str());
    rows_.add(read_cells(cells, layout_, notation_));
  }

  void require_real_titles(bool above_header = false) const {
    for (const Title& title : titles_) {
      if (may_be_mistyped_row(title.text, surface_.size(), above_header)) throw PlacedError(title.line, title.error);
    }
  }

  /// Whether the header says no more than that the coefficients come in their usual order.
  [[nodiscard]] bool has_usual_columns() const {
    return layout_.classes.empty() && layout_.columns.size() == surface_.size() && layout_.columns[0] == 0 &&
           std::ranges::is_sorted(layout_.columns);
  }

  /// Whether the header has columns that are no coefficients, whose cells may hold any text.
  [[nodiscard]] bool has_labels() const { return has_header_ && std::ranges::min(layout_.columns) < 0; }

  void fit_loose_header(std::string_view line) {
    layout_.delimiter = delimiters_in(line)[0];
    Cells cells = split_cells(line, layout_.delimiter);
    const bool has_border = layout_.delimiter == '|' && cells[0].empty();
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    const std::size_t width = cells.size() - (has_border ? 1 : 0);
    const bool has_index =
        width == surface_.size() + 1 && layout_.delimiter == ' ' && (cells[0] == "0" || cells[0] == "1") &&
        std::ranges::find(loose_header_->readings, width, &Cells::size) == loose_header_->readings.end();
    if (width < surface_.size() || has_index) return;
    const char delimiter = layout_.delimiter;
    layout_ = loose_header_->layout_for(width, notation_);
    layout_.delimiter = delimiter;
    if (has_border) layout_.columns.insert(layout_.columns.begin(), Layout::kIgnored);
  }

  void fit_header_to_first_row(std::string_view line) {
    if (layout_.columns.size() == 1) return;
    line = line.substr(0, line.find(" #"));
    if (loose_header_) fit_loose_header(line);
    const std::size_t width = layout_.columns.size();
    // NumPy writes a header as it was typed, whatever the delimiter of the rows.
    const std::string present = delimiters_in(line);
    if (layout_.delimiter == ' ' || present.find(layout_.delimiter) == std::string::npos) {
      layout_.delimiter = present[0];
    }
    const Cells cells = split_cells(line, layout_.delimiter);
    // pandas and R print an index with no heading above it.
    if (layout_.delimiter == ' ' && cells.size() == width + 1 &&
        (cells[0] == "0" || cells[0] == "1" || (is_header_indented_ && !is_space(line[0])))) {
      layout_.columns.insert(layout_.columns.begin(), Layout::kIgnored);
    }
  }

  Divisor read_headed(std::string_view line) {
    if (rows_.total() == rows_at_header_) fit_header_to_first_row(line);
    if (layout_.columns.size() == 1) {
      return read_cells({std::string(trim(replace_all(line, "\"", "")))}, layout_, notation_);
    }
    const Cells cells = split_cells(line, layout_.delimiter);
    const bool is_other_form = cells.size() < surface_.size() || layout_.delimiter == ' ';
    if (is_other_form && has_usual_columns()) return read_unheaded(line);
    if (is_other_form && !has_labels() && !names_in(line).empty()) return notation_.parse_shown(line);
    Divisor divisor = read_cells(cells, layout_, notation_);
    const auto named =
        static_cast<std::size_t>(std::ranges::find(layout_.columns, Layout::kSurfaceName) - layout_.columns.begin());
    if (named < std::min(cells.size(), layout_.columns.size())) mentions_.add(cells[named]);
    return divisor;
  }

  void read_row(std::string_view line) {
    if (has_header_) return rows_.add(read_headed(line));
    if (!has_rows() && surface_.size() == 1 && lower_case(trim(line)) == lower_case(surface_.basis()[0])) {
      layout_ = {',', {0}};
      pending_name_ = true;
      return;
    }
    const Divisor divisor = read_unheaded(line);
    if (!has_rows()) {
      require_real_titles();
      const Cells cells = split_cells(line, layout_.delimiter);
      if (cells.size() > 1 && cells == numbered("", 0, cells.size())) numbered_line_ = line_;
    }
    rows_.add(divisor);
  }

  Divisor read_unheaded(std::string_view line) {
    if (const std::string_view text = trim(line); text.starts_with('|') && text.ends_with('|') && text.size() > 2) {
      line = text.substr(1, text.size() - 2);
    }
    // O(3,-1), L(5; 2^3) and their like are whole divisors, whatever delimiters they hold.
    if (const std::string_view text = trim(line);
        text.find_first_of("(^$") != std::string_view::npos ||
        (notation_.convention() == Convention::multiplicities && text.find(';') < text.find(',') &&
         text.find(',') != std::string_view::npos)) {
      return notation_.parse_shown(replace_all(text, "\"", ""));
    }
    std::size_t found = 0;
    for (const char delimiter : delimiters_in(line)) {
      Cells cells = split_cells(line, delimiter);
      while (!cells.empty() && cells.back().empty()) cells.pop_back();
      // A lone cell, or words with letters, can only be a whole divisor.
      const auto is_term = [](const std::string& cell) {
        return cell.find_first_not_of("0123456789+-.eE") != std::string::npos || cell.size() == 1 ? !is_number(cell)
                                                                                                  : cell[0] == 'e';
      };
      if (delimiter == ' ' && found == 0 && (cells.size() == 1 || std::ranges::any_of(cells, is_term))) {
        if (cells.size() == 1 && surface_.size() > 1 && is_number(cells[0])) notation_.require_length(1);
        if (surface_.size() > 1 || !is_number(cells.at(0))) return notation_.parse_shown(replace_all(line, "\"", ""));
      }
      if (found == 0) found = cells.size();
      if (cells.size() != surface_.size() || (delimiter == ' ' && found != cells.size())) continue;
      layout_ = {delimiter, std::vector<int>(cells.size())};
      std::iota(layout_.columns.begin(), layout_.columns.end(), 0);
      return read_cells(cells, layout_, notation_);
    }
    if (found != surface_.size() && notation_.takes_rays(found)) return notation_.parse_shown(line);
    notation_.require_length(found);
    throw InputError("the row mixes delimiters");
  }

  const Notation& notation_;
  const Surface& surface_;
  RowBuffer& rows_;
  NestedListReader nested_;
  SurfaceMentions mentions_;
  Layout layout_;
  std::optional<LooseHeader> loose_header_;  ///< Until a row shows which of its words are columns.
  std::uint64_t first_row_, rows_at_header_ = 0, line_ = 0, bullets_ = 0;
  std::uint64_t numbered_line_ = 0;  ///< A first row that reads 0, 1, 2, …
  bool has_header_ = false, is_fast_ = false, pending_name_ = false, is_at_end_ = false, has_caption_ = false;
  bool is_header_indented_ = false;
  std::uint64_t stated_rows_ = 0;
  std::string bracketed_names_;  ///< A header such as [l, e1, e2], which is a list if no row follows.
  std::vector<Title> titles_;
  std::vector<std::string> remarks_;
  std::string open_cell_, held_line_;
};

}  // namespace

std::vector<std::string> read_text_rows(TextSource& source, std::string text, const Notation& notation,
                                        RowBuffer& rows) {
  ListReader reader(notation, rows);
  std::size_t searched = 0;
  do {
    const std::size_t end = std::string_view(text).substr(searched).rfind('\n');
    if (end != std::string::npos) {
      reader.read(std::string_view(text).substr(0, searched + end + 1));
      text.erase(0, searched + end + 1);
      rows.flush();
    }
    searched = text.size();
    if (searched > kMaxWholeFile) throw InputError("one line is larger than the limit of 256 MiB");
  } while (source.read(text));
  reader.read(text.empty() || text.ends_with('\n') ? text : text + "\n");
  return reader.finish();
}

}  // namespace nefcheck
