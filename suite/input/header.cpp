#include "suite/input/header.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "surfaces/notation/divisor_text.hpp"
#include "surfaces/notation/names.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {
namespace {

using Names = std::vector<std::string>;

std::string stem_of(const std::string& name) { return name.substr(0, name.find_last_not_of("0123456789") + 1); }

struct Match {
  std::vector<int> columns;
  std::vector<std::string> missing;
};

/// Finds a heading's place in a naming. An exact spelling comes first, since a basis may have both `e` and `E`.
class Places {
 public:
  explicit Places(const Names& names) {
    for (std::size_t i = 0; i < names.size(); ++i) exact_[names[i]] = loose_[name_key(names[i])] = static_cast<int>(i);
  }

  [[nodiscard]] int of(const std::string& heading) const {
    if (const auto found = exact_.find(heading); found != exact_.end()) return found->second;
    const auto near = loose_.find(heading_key(heading));
    return near == loose_.end() ? Layout::kIgnored : near->second;
  }

 private:
  std::map<std::string, int> exact_, loose_;
};

Match match_names(const Cells& header, const Names& names) {
  const Places places(names);
  Match match;
  std::vector<int> uses(names.size());
  for (const std::string& heading : header) {
    const int place = match.columns.emplace_back(places.of(heading));
    if (place >= 0 && ++uses[place] > 1) throw InputError("the header has two columns named " + quote(heading));
    if (place < 0 && heading_key(heading) == "surface") match.columns.back() = Layout::kSurfaceName;
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (uses[i] == 0) match.missing.push_back(names[i]);
  }
  return match;
}

/// One more column of the same kind means that the file is for another surface.
void refuse_spare_coefficients(const Cells& header, const Match& match, const Names& naming, const Surface& surface) {
  const std::string stem = naming == Names{"l"} || naming == Names{"H"} ? "e" : stem_of(name_key(naming.back()));
  for (std::size_t i = 0; i < header.size(); ++i) {
    const std::string key = heading_key(header[i]);
    const bool is_dimension = key == "h0" || key == "h1" || key == "h2";
    if (match.columns[i] != Layout::kIgnored || key == stem || stem_of(key) != stem || is_dimension) continue;
    throw InputError("the header has a column " + quote(header[i]) + ", but " + shorten(surface.name()) +
                     " has no such coefficient");
  }
}

/// The places among `words` of the first run that has each name once. Names with an operator between them are terms,
/// and those with a colon are the entries of a legend.
std::vector<std::size_t> run_of_names(std::string_view line, const std::vector<PlacedName>& words, const Names& names) {
  const Places places(names);
  std::vector<std::size_t> first_run;
  std::vector<int> first_order;
  std::vector<std::size_t> run;
  std::vector<int> order;
  std::set<int> seen;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const int place = places.of(words[i].plain);
    if (place < 0) continue;
    const std::size_t gap = run.empty() ? words[i].begin : words[run.back()].end;
    const bool is_term = line.substr(gap, words[i].begin - gap).find_first_of("+-<>=*.^:") != std::string_view::npos;
    if (is_term || seen.contains(place))
      std::tie(run, order, seen) = std::tuple<decltype(run), decltype(order), decltype(seen)>();
    run.push_back(i);
    order.push_back(place);
    seen.insert(place);
    if (run.size() < names.size()) continue;
    if (!first_run.empty() && order != first_order) {
      throw InputError("this line names the basis in two different orders; keep only that of the columns");
    }
    if (first_run.empty()) std::tie(first_run, first_order) = std::pair(run, order);
  }
  return first_run;
}

LooseHeader readings_of(std::string_view line, const std::vector<PlacedName>& words,
                        const std::vector<std::size_t>& run) {
  const auto between = [&](std::size_t begin, std::size_t end) {
    Cells cells;
    for (const PlacedName& word : words) {
      if (word.begin >= begin && word.end <= end) cells.push_back(word.plain);
    }
    return cells;
  };
  const std::size_t first = words[run.front()].begin;
  const std::size_t last = words[run.back()].end;
  const std::size_t label_end = line.substr(0, first).find_last_of(":=([{") + 1;
  const std::size_t remark = line.find_first_of("()[]{}#", last);
  const auto announces_columns = [](const std::string& word) {
    const std::string key = lower_case(word);
    return key.starts_with("col") || key.starts_with("order") || key.starts_with("header");
  };
  const bool is_labelled =
      between(label_end, first).empty() || std::ranges::any_of(between(0, first), announces_columns);
  LooseHeader header{{{}, between(label_end, remark), between(0, line.size())},
                     !is_labelled || run.back() - run.front() >= run.size()};
  for (const std::size_t i : run) header.readings[0].push_back(words[i].plain);
  return header;
}

}  // namespace

bool is_numbered_frame(const Cells& names, std::size_t size) {
  if (names.size() != size && names.size() != size + 1) return false;
  std::set<std::string> numbers(names.begin(), names.end());
  if (names.size() > size && numbers.erase("") + numbers.erase("index") == 0) return false;
  const Names wanted = numbered("", 0, size);
  return numbers == std::set(wanted.begin(), wanted.end());
}

std::optional<Layout> match_header(const Cells& names, const Notation& notation) {
  const Surface& surface = notation.surface();
  if (is_numbered_frame(names, surface.size()))
    return Layout{.columns = match_names(names, numbered("", 0, surface.size())).columns};
  std::string trouble;
  for (const Naming& naming : notation.namings()) {
    Match match = match_names(names, naming.names);
    if (match.missing.empty()) {
      refuse_spare_coefficients(names, match, naming.names, surface);
      Layout layout{.columns = std::move(match.columns)};
      for (const SparseVector& divisor : naming.classes)
        layout.classes.push_back(sparse(notation.shown(dense(divisor, surface.size()))));
      return layout;
    }
    if (match.missing.size() + (naming.is_usual ? 0 : 1) < naming.names.size() && trouble.empty()) {
      trouble = "the header has no column " + shorten(join(match.missing, ", ")) + ", which " +
                shorten(surface.name()) + " needs";
    }
  }
  for (const char* whole : {"divisor", "d"}) {
    Match match = match_names(names, {whole});
    std::ranges::replace(match.columns, 0, Layout::kWholeDivisor);
    // Under the multiplicities' names, a column D alone is still a whole divisor.
    const bool has_other_names =
        std::ranges::any_of(names, [](const std::string& name) { return heading_key(name) == "m1"; });
    if (match.missing.empty() && (trouble.empty() || (notation.changes_coordinates() && !has_other_names)))
      return Layout{.columns = match.columns};
  }
  if (!trouble.empty()) throw InputError(trouble);
  return std::nullopt;
}

std::optional<Layout> read_header(std::string_view line, const Notation& notation) {
  for (const char delimiter : delimiters_in(line)) {
    const Cells names = split_cells(line, delimiter);
    // Words in a sentence are not columns, unless every coefficient is among them.
    try {
      std::optional<Layout> layout = match_header(names, notation);
      if (!layout ||
          (delimiter == ' ' && names.size() > 1 && std::ranges::count(layout->columns, Layout::kWholeDivisor) > 0))
        continue;
      layout->delimiter = delimiter;
      return layout;
    } catch (const InputError&) {
      const auto is_name = [](const std::string& name) {
        return name.size() <= 2 || is_digit(name.back()) || name == "ind";
      };
      if (delimiter != ' ' || std::ranges::all_of(names, is_name)) throw;
    }
  }
  return std::nullopt;
}

Layout LooseHeader::layout_for(std::size_t width, const Notation& notation) const {
  const auto fitting = std::ranges::find(readings, width, &Cells::size);
  if (fitting == readings.end()) {
    throw InputError("this row has " + count_of(width, "cell") + ", but the header has " +
                     std::to_string(readings[1].size()));
  }
  return match_header(*fitting, notation).value();
}

std::optional<LooseHeader> find_loose_header(std::string_view line, const Notation& notation) {
  const std::vector<PlacedName> words = names_in(line);
  if (words.size() < notation.surface().size() || notation.surface().size() == 1) return std::nullopt;
  for (const Naming& naming : notation.namings()) {
    const std::vector<std::size_t> run = run_of_names(line, words, naming.names);
    if (run.empty()) continue;
    LooseHeader header = readings_of(line, words, run);
    header.has_formula = !naming.is_usual && line.find_first_of("=+*", words[run.back()].end) != std::string_view::npos;
    if (naming.is_usual || !header.is_sentence) return header;
  }
  return std::nullopt;
}

std::optional<Layout> numbered_header(std::string_view line, const Notation& notation) {
  const char delimiter = delimiters_in(line)[0];
  const Cells cells = split_cells(line, delimiter);
  Cells filled = cells;
  std::erase(filled, "");
  if (filled.size() != notation.surface().size() || filled != numbered("", 0, filled.size())) return std::nullopt;
  return Layout{delimiter, match_names(cells, filled).columns};
}

}  // namespace nefcheck
