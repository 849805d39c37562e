// Numbers, lists and expressions, as people and their programs write them.
#include <algorithm>
#include <charconv>

#include "surfaces/notation/divisor_text.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {
namespace {

constexpr int kMaxBrackets = 64;

/// digits · 10^exponent.
struct Decimal {
  Integer digits;
  std::int64_t exponent = 0;
  bool is_float = false;
};

bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

Decimal parse_decimal(std::string_view text) {
  std::string_view rest = text;
  const bool negative = take_sign(rest);
  Decimal number;
  const auto refuse = [&] { return InputError(quote(text) + " is not an integer"); };
  if (const std::size_t mark = rest.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view tail = rest.substr(mark + 1);
    const bool down = take_sign(tail);
    if (!is_number(tail) || tail.size() > 4) throw refuse();
    number.exponent = std::stoll(std::string(tail)) * (down ? -1 : 1);
    number.is_float = true;
    rest = rest.substr(0, mark);
  }
  std::string digits(rest);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    number.exponent -= static_cast<std::int64_t>(digits.size() - point);
    number.is_float = true;
  }
  if (!is_number(digits)) throw refuse();
  number.digits = Integer(mpz_class(digits, 10)) * (negative ? -1 : 1);
  return number;
}

class ExpressionReader {
 public:
  ExpressionReader(std::string_view text, const std::vector<std::string>& basis, const Divisor* canonical)
      : text_(text), basis_(basis), canonical_(canonical), total_(basis.size()) {}

  Divisor read() {
    add_sum(1, 0);
    if (at_ < text_.size()) fail("expected + or -");
    return std::move(total_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError("in the divisor " + quote(text_) + " at character " + std::to_string(at_ + 1) + ": " + cause);
  }

  std::string_view take_while(bool (*test)(char)) {
    const std::size_t start = at_;
    while (at_ < text_.size() && test(text_[at_])) ++at_;
    return text_.substr(start, at_ - start);
  }

  bool take(char c) {
    take_while(is_space);
    const bool found = at_ < text_.size() && text_[at_] == c;
    if (found) ++at_;
    return found;
  }

  void add_sum(const Integer& factor, int depth) {
    if (depth > kMaxBrackets) fail("more than " + std::to_string(kMaxBrackets) + " nested brackets");
    for (bool first = true;; first = false) {
      const bool negative = take('-');
      if (!negative && !take('+') && !first) return;
      add_term(negative ? -factor : factor, depth);
    }
  }

  void add_term(Integer factor, int depth) {
    take_while(is_space);
    if (const std::string_view digits = take_while(is_digit); !digits.empty()) {
      factor *= parse_integer(digits);
      take('*');
    }
    if (take('(')) {
      add_sum(factor, depth + 1);
      if (!take(')')) fail("expected )");
      return;
    }
    const std::string_view name = take_while([](char c) { return is_letter(c) || is_digit(c); });
    auto found = std::ranges::find(basis_, name);
    if (found == basis_.end() && canonical_ != nullptr && name == "K") {
      add_multiple(total_, factor, *canonical_);
      return;
    }
    if (found == basis_.end()) found = std::ranges::find(basis_, lower_case(replace_all(name, "_", "")), lower_case);
    if (found == basis_.end()) {
      at_ -= name.size();
      fail((name.empty() ? "expected a name" : "unknown name " + quote(name)) + "; the basis is " +
           shorten(join(basis_, ", ")));
    }
    total_[static_cast<std::size_t>(found - basis_.begin())] += factor;
  }

  std::string_view text_;
  const std::vector<std::string>& basis_;
  const Divisor* canonical_;
  Divisor total_;
  std::size_t at_ = 0;
};

std::string_view without_brackets(std::string_view text) {
  for (text = trim(text); text.size() >= 2; text = trim(text.substr(1, text.size() - 2))) {
    const std::size_t kind = std::string_view("([{").find(text.front());
    if (kind == std::string_view::npos || text.back() != ")]}"[kind]) break;
  }
  return text;
}

/// Tells `3.0e+00,1` from `3e1-e2`, which is an expression.
bool is_expression(std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (!is_letter(text[i])) continue;
    const bool exponent = (text[i] == 'e' || text[i] == 'E') && i > 0 && !is_space(text[i - 1]) &&
                          i + 1 < text.size() && (text[i + 1] == '+' || text[i + 1] == '-');
    if (!exponent) return text.find_first_of(",;") == std::string_view::npos;
  }
  return false;
}

}  // namespace

Integer parse_integer(std::string_view text) {
  std::int64_t word = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), word);
  if (error == std::errc() && end == text.data() + text.size()) return word;
  const Decimal number = parse_decimal(text);
  const auto rounded = [&] {
    return InputError(quote(text) + " may have lost digits to rounding; save the value as a whole number in full");
  };
  if (number.exponent > 0) throw rounded();
  const Integer scale = power(10, static_cast<unsigned long>(-number.exponent));
  if (floor_mod(number.digits, scale) != 0) throw InputError(quote(text) + " is not an integer");
  Integer value = floor_div(number.digits, scale);
  // A decimal point betrays a double, and a double does not hold every integer this large.
  if (number.is_float && abs(value) >= power(2, 53)) throw rounded();
  return value;
}

Rational parse_rational(std::string_view text) {
  if (const std::size_t bar = text.find('/'); bar != std::string_view::npos) {
    const Integer denominator = parse_integer(text.substr(bar + 1));
    if (denominator == 0) throw InputError(quote(text) + " divides by zero");
    return parse_integer(text.substr(0, bar)).rational() / denominator.rational();
  }
  const Decimal number = parse_decimal(text);
  const Rational scale = power(10, static_cast<unsigned long>(std::abs(number.exponent))).rational();
  if (number.exponent < 0) return number.digits.rational() / scale;
  return number.digits.rational() * scale;
}

Divisor parse_integers(std::string_view text) {
  Divisor values;
  text = without_brackets(text);
  const bool delimited = text.find_first_of(",;") != std::string_view::npos;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(delimited ? ",;" : " \t\r\n"), text.size());
    const std::string_view cell = trim(text.substr(0, end));
    if (cell.empty()) throw InputError("entry " + std::to_string(values.size() + 1) + " of the list is empty");
    values.push_back(parse_integer(cell));
    text = trim(text.substr(std::min(end + 1, text.size())));
  }
  return values;
}

Divisor parse_expression(std::string_view text, const std::vector<std::string>& basis, const Divisor* canonical) {
  return ExpressionReader(text, basis, canonical).read();
}

Divisor parse_divisor(const Surface& surface, std::string_view text) {
  const std::string plain = plain_text(text);
  if (is_expression(plain)) return parse_expression(plain, surface.basis(), &surface.canonical());
  if (trim(plain) == "0") return Divisor(surface.size());
  Divisor divisor = parse_integers(plain);
  require_size(surface, divisor.size());
  return divisor;
}

std::string format_divisor(const Surface& surface, const Divisor& divisor) {
  require_size(surface, divisor.size());
  return linear_combination(surface.basis(), sparse(divisor));
}

}  // namespace nefcheck
