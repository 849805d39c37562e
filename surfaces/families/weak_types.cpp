// The types of weak del Pezzo surfaces. A root system and the number of negative curves tell each from the others.
#include <algorithm>
#include <set>

#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/notation/divisor_text.hpp"
#include "surfaces/notation/names.hpp"

namespace nefcheck {
namespace {

/// The simple ones among the positive roots that these generate. A sum of positive roots sorts after its summands.
std::vector<Divisor> positive_basis(const std::vector<Divisor>& roots) {
  std::vector<Divisor> simple;
  for (const Divisor& root : generated_roots(roots)) {
    if (std::ranges::none_of(simple, [&](const Divisor& known) { return plane_product(known, root) < 0; }))
      simple.push_back(root);
  }
  return simple;
}

/// The components of a type such as `A_3 + 2A1` or `A1^2`, sorted, with repeats.
std::multiset<std::string> components_of_type(std::string_view text) {
  std::multiset<std::string> components;
  const std::string plain = with_plain_powers(without_typesetting(text));
  for (std::string_view term : split(plain, "+ ")) {
    const auto small_count = [&](std::string_view digits) {
      if (digits.size() != 1 || !is_digit(digits[0]))
        throw InputError(quote(text) + " is no type; write one such as 3A2 or D4+A1, or list the (-2)-curves");
      return static_cast<std::size_t>(digits[0] - '0');
    };
    std::size_t count = 1;
    if (is_digit(term[0])) {
      count = small_count(term.substr(0, 1));
      term.remove_prefix(1);
    }
    const std::optional<ScannedName> name = scan_name(term);
    const std::string key = name ? name_key(name->plain) : "?";
    term.remove_prefix(name ? name->length : 0);
    if (!term.empty()) count *= small_count(term[0] == '^' ? term.substr(1) : "");
    small_count(std::string_view("ade").find(key[0]) == std::string_view::npos ? "" : std::string_view(key).substr(1));
    for (std::size_t i = 0; i < count; ++i) components.insert(key);
  }
  return components;
}

}  // namespace

std::optional<Surface> existing_weak_del_pezzo(std::size_t n, const std::vector<Divisor>& roots) {
  try {
    return weak_del_pezzo(n, roots);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

// Every system of simple roots is a smaller one with one root more, of either sign.
std::vector<Surface> weak_types(std::size_t n, std::size_t most_roots) {
  std::vector<Surface> found{del_pezzo(n)};
  std::set<std::pair<std::string, std::size_t>> seen;
  for (std::size_t i = 0; i < found.size() && found[i].data().roots.size() < std::min(n, most_roots); ++i) {
    for (const Divisor& root : positive_roots(n)) {
      std::vector<Divisor> roots = roots_of(found[i].data());
      const auto meets = [&](int sign) {
        return std::ranges::any_of(roots,
                                   [&](const Divisor& known) { return plane_product(known, root).sign() == sign; });
      };
      if (meets(1) && meets(-1)) continue;
      roots.push_back(root);
      const auto next = existing_weak_del_pezzo(n, positive_basis(roots));
      if (next && seen.emplace(singularity_type(next->data().roots), next->data().curves().size()).second)
        found.push_back(*next);
    }
  }
  return {found.begin() + 1, found.end()};
}

Surface weak_of_type(std::size_t n, std::string_view type) {
  const std::multiset<std::string> wanted = components_of_type(type);
  std::size_t rank = 0;
  for (const std::string& component : wanted) rank += static_cast<std::size_t>(component[1] - '0');
  std::vector<Surface> matches;
  std::set<std::string> of_this_rank;
  for (const Surface& surface : weak_types(n, rank > n ? 0 : rank)) {
    const std::string own = singularity_type(surface.data().roots);
    if (components_of_type(own) == wanted) matches.push_back(surface);
    if (surface.data().roots.size() == rank) of_this_rank.insert(own);
  }
  if (matches.size() == 1) return matches[0];
  const std::string subject = "on " + count_of(n, "point") + ", which is degree " + std::to_string(9 - n) + ", ";
  if (matches.empty()) {
    throw InputError(subject + "no weak del Pezzo surface has the type " + quote(type) +
                     (of_this_rank.empty() ? ""
                                           : "; those of that rank are " +
                                                 join(std::vector(of_this_rank.begin(), of_this_rank.end()), ", ")));
  }
  std::string message = subject + "the type " + quote(type) + " is ambiguous, since it has two embeddings; name one of";
  for (const Surface& surface : matches)
    message += "\n  " + surface.name() + " (" + count_of(surface.data().curves().size() - rank, "(-1)-curve") + ")";
  throw InputError(message);
}

}  // namespace nefcheck
