#include "cli/input/nested_list.hpp"

#include <algorithm>
#include <array>

#include "cli/input/columns.hpp"
#include "reports/json_values.hpp"
#include "surfaces/text.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxListDepth = 64;
constexpr std::string_view kOpening = "([{";
constexpr std::string_view kClosing = ")]}";

/// What may stand between the rows: separators, and the words of the systems' own constructors.
bool is_filler(std::string_view text) {
  static constexpr auto kWords =
      std::to_array<std::string_view>({"array", "np.array", "numpy.array", "matrix", "vector", "list", "zz", "qq",
                                       "dtype", "int", "int32", "int64", "object", "np.int64"});
  return std::ranges::all_of(split(text, ",;= \t\n\\"), [](std::string_view word) {
    return std::ranges::find(kWords, lower_case(word)) != kWords.end();
  });
}

/// Without a leading `name =`, `o3 =` or `Out[3]=`.
std::string_view without_assignment(std::string_view line) {
  const std::size_t equals = line.find('=');
  line = trim(line);
  const bool assigns = equals != std::string_view::npos && is_letter(line[0]) &&
                       (line.starts_with("Out[") || line.find_first_of(kOpening) > line.find('='));
  return assigns ? line.substr(line.find('=') + 1) : line;
}

Divisor json_row(const Json& row, const Surface& surface) {
  if (row.is_string()) return parse_divisor(surface, row.get<std::string>());
  if (!row.is_object()) {
    Divisor divisor = row.is_array() ? row.get<Divisor>() : Divisor{row.get<Integer>()};
    static_cast<void>(index(surface, divisor));  // Checks its length.
    return divisor;
  }
  Cells keys;
  for (const auto& [key, value] : row.items()) keys.push_back(key);
  const auto columns = match_header(keys, surface);
  if (!columns) throw InputError("the object has neither \"D\" nor the keys " + shorten(join(surface.basis(), ", ")));
  Divisor divisor(surface.size());
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if ((*columns)[i] == Layout::kWholeDivisor) return json_row(row[keys[i]], surface);
    if ((*columns)[i] >= 0) row[keys[i]].get_to(divisor[(*columns)[i]]);
  }
  return divisor;
}

/// The rows of a document, as lists or as objects.
Json json_rows(Json json, const Surface& surface) {
  if (json.is_array()) return json;
  if (json.contains("basis") && json["basis"] != Json(surface.basis())) {
    throw InputError("this file is for a surface with the basis " + shorten(json_line(json["basis"])));
  }
  Json rows = Json::array();
  if (json.contains("columns") && json.contains("data")) {
    for (const Json& values : json["data"]) {
      Json& row = rows.emplace_back(Json::object());
      if (values.size() != json["columns"].size()) throw InputError("a row of \"data\" does not fit \"columns\"");
      for (std::size_t i = 0; i < values.size(); ++i) row[json["columns"].at(i).get<std::string>()] = values.at(i);
    }
    return rows;
  }
  for (const char* key : {"results", "divisors", "data"}) {
    if (json.contains(key) && json[key].is_array()) return std::move(json[key]);
  }
  const bool by_columns =
      !json.contains("D") && !json.contains("divisor") &&
      std::all_of(json.begin(), json.end(), [](const Json& value) { return value.is_structured(); });
  if (!by_columns || json.empty()) return Json::array({std::move(json)});
  std::map<std::string, std::size_t> places;  // pandas' default: each column maps the index to a value.
  for (const auto& [name, column] : json.items()) {
    for (const auto& [label, value] : column.items()) {
      rows[places.try_emplace(label, places.size()).first->second][name] = value;
    }
  }
  return rows;
}

}  // namespace

bool NestedListReader::opens(std::string_view line) {
  line = without_assignment(line);
  const std::size_t bracket = line.find_first_of(kOpening);
  return bracket != std::string_view::npos && is_filler(line.substr(0, bracket));
}

void NestedListReader::end_text(bool is_row) {
  const std::string text = std::exchange(text_, "");
  if (is_row && surface_.size() == 1 && brackets_.size() == 1) {  // A flat list, where a divisor is one number.
    for (const Integer& value : parse_integers(text)) rows_.add({value});
    return;
  }
  if (is_row && !trim(text).empty()) return rows_.add(parse_divisor(surface_, replace_all(text, "\"", "")));
  if (is_row && brackets_.size() > 1) throw InputError("a row is empty");
  if (text.find("...") != std::string::npos) {
    throw InputError("'...' stands for rows that were left out when the list was printed");
  }
  if (!is_filler(text)) throw InputError(quote(trim(text)) + " stands between the rows of the list");
}

void NestedListReader::read(std::string_view line) {
  if (!is_open()) line = without_assignment(line);
  line = line.substr(0, line.find('#'));
  // NumPy 2 prints each element of a list with its type.
  const std::string plain = replace_all(line, "np.int64(", "\1");
  bool in_element = false;
  for (const char c : plain) {
    if (c == '\1' || (in_element && c == ')')) {
      in_element = c == '\1';
    } else if (const std::size_t kind = kOpening.find(c); kind != std::string_view::npos) {
      end_text(false);
      brackets_ += kClosing[kind];
      is_innermost_ = true;
      if (brackets_.size() > kMaxListDepth) {
        throw InputError("the list is nested more than " + std::to_string(kMaxListDepth) + " deep");
      }
    } else if (kClosing.find(c) != std::string_view::npos) {
      if (!brackets_.ends_with(c)) throw InputError(quote({&c, 1}) + " closes no bracket of its kind");
      end_text(std::exchange(is_innermost_, false));
      brackets_.pop_back();
    } else {
      text_ += c;
    }
  }
  // Mathematica breaks a long number with a backslash.
  if (text_.ends_with('\\')) return text_.pop_back();
  text_ += ' ';
  if (!is_open()) end_text(false);
}

void read_json_rows(const std::string& text, const Surface& surface, RowBuffer& rows) {
  std::vector<std::string_view> documents = split(text, "\n");
  std::erase_if(documents, [](std::string_view line) { return trim(line).empty(); });
  if (!trim(documents.at(0)).starts_with('{') || !trim(documents[0]).ends_with('}') || !Json::accept(documents[0])) {
    documents = {text};
  }
  std::size_t number = 0;
  for (const std::string_view document : documents) {
    for (const Json& row :
         read_fields("a list of divisors", [&] { return json_rows(parse_json(document), surface); })) {
      try {
        ++number;
        rows.add(read_fields("a divisor", [&] { return json_row(row, surface); }));
      } catch (const InputError& error) {
        throw InputError("entry " + std::to_string(number) + ": " + error.what());
      }
    }
  }
}

}  // namespace nefcheck
