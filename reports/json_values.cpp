#include "reports/json_values.hpp"

#include <algorithm>

#include "surfaces/text.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxJsonDepth = 64;

/// Quotes the integers that the parser would round to doubles, and checks the depth on the way.
std::string with_long_integers_quoted(std::string_view text) {
  std::string result;
  std::size_t depth = 0;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    end = at + 1;
    if (text[at] == '"') {
      while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
      ++end;
    } else if (text[at] == '-' || is_digit(text[at])) {
      end = std::min(text.find_first_not_of("0123456789+-.eE", at), text.size());
    } else if ((text[at] == '[' || text[at] == '{') && ++depth > kMaxJsonDepth) {
      throw InputError("the JSON is nested more than " + std::to_string(kMaxJsonDepth) + " deep");
    } else if ((text[at] == ']' || text[at] == '}') && depth > 0) {
      --depth;
    }
    const std::string_view token = text.substr(at, end - at);
    const bool is_long = token.size() > 18 && token[0] != '"' && is_number(token.substr(1));
    result.append(is_long ? "\"" : "").append(token).append(is_long ? "\"" : "");
  }
  return result;
}

void write_indented(const Json& json, const std::string& indent, std::string& out) {
  const auto is_plain = [](const Json& value) { return value.is_primitive(); };
  if (json.empty() || json.is_primitive() || (json.is_array() && std::all_of(json.begin(), json.end(), is_plain))) {
    out += json_line(json);
    return;
  }
  const char* separator = json.is_array() ? "[\n" : "{\n";
  for (const auto& [key, value] : json.items()) {
    out.append(std::exchange(separator, ",\n")).append(indent).append(" ");
    if (json.is_object()) out += json_line(key) + ": ";
    write_indented(value, indent + " ", out);
  }
  out.append("\n").append(indent).append(json.is_array() ? "]" : "}");
}

}  // namespace

void to_json(Json& json, const Integer& value) {
  constexpr std::int64_t kLargest = std::int64_t{1} << 53;
  json = value >= -kLargest && value <= kLargest ? Json(value.word()) : Json(value.str());
}

void from_json(const Json& json, Integer& value) {
  if (json.is_structured()) throw InputError("expected an integer, but found a JSON " + std::string(json.type_name()));
  value = parse_integer(json.is_string() ? plain_text(trim(json.get<std::string>())) : json.dump());
}

Json parse_json(std::string_view text) {
  try {
    return Json::parse(with_long_integers_quoted(text), nullptr, true, true);
  } catch (const Json::exception& error) {
    const std::string_view cause = error.what();
    throw InputError("this is not JSON:" + shorten(cause.substr(cause.find(']') + 1), 200));
  }
}

std::string json_line(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

std::string json_text(const Json& json) {
  std::string out;
  write_indented(json, "", out);
  return out + "\n";
}

void require_format(const Json& json, const std::string& kind) {
  if (!json.is_object() || !json.contains("format")) {
    throw InputError("this is not " + kind + ": it needs \"format\": 1");
  }
  if (json["format"] != 1 && json["format"] != "1") {
    throw InputError("this is " + kind + " of format " + shorten(json_line(json["format"])) +
                     ", and this release reads format 1");
  }
}

}  // namespace nefcheck
