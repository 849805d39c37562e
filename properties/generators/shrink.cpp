#include "properties/generators/shrink.hpp"

#include <algorithm>

#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/families/toric.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxCandidateCoefficients = 200'000;

Divisor without(Divisor values, std::size_t place) {
  if (!values.empty()) values.erase(values.begin() + static_cast<std::ptrdiff_t>(place));
  return values;
}

void add_simpler_fans(const Case& example, std::vector<Case>& cases) {
  const Cycle& cycle = example.surface.data().fan.value().squares;
  for (std::size_t i = 0; i < cycle.size() && cases.size() * cycle.size() < kMaxCandidateCoefficients; ++i) {
    if (cycle[i] == -1) {
      cases.push_back({toric_from_cycle(blow_down(cycle, i)), without(example.divisor, i), without(example.other, i)});
    }
    if (cycle[i] != 0) continue;
    // An elementary transformation moves twist across a fibre.
    Cycle milder = cycle;
    Integer& before = milder[(i + cycle.size() - 1) % cycle.size()];
    Integer& after = milder[(i + 1) % cycle.size()];
    const int direction = (before - after).sign();
    before -= direction;
    after += direction;
    if (dot(milder, milder) < dot(cycle, cycle)) {
      cases.push_back({toric_from_cycle(milder), example.divisor, example.other});
    }
  }
}

void add_simpler_weak(const Case& example, std::vector<Case>& cases) {
  const SurfaceData& data = example.surface.data();
  const std::vector<Divisor> roots = roots_of(data);
  for (std::size_t point = 1; point < data.size(); ++point) {
    std::vector<Divisor> kept;
    for (const Divisor& root : roots) {
      if (root[point] == 0) kept.push_back(without(root, point));
    }
    if (!kept.empty()) {
      cases.push_back(
          {weak_del_pezzo(data.size() - 2, kept), without(example.divisor, point), without(example.other, point)});
    }
  }
  for (std::size_t i = 0; i < roots.size() && roots.size() > 1; ++i) {
    std::vector<Divisor> kept = roots;
    kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(i));
    cases.push_back({weak_del_pezzo(data.size() - 1, kept), example.divisor, example.other});
  }
}

Integer towards_zero(const Integer& value, const Integer& divisor) {
  return floor_div(abs(value), divisor) * value.sign();
}

/// Moves that keep the divisor's place among the cones come first.
std::vector<Divisor> smaller_divisors(const SurfaceData& data, const Divisor& divisor) {
  std::vector<Divisor> found;
  const Integer size = size_of(divisor);
  const auto offer = [&](Divisor candidate) {
    if (size_of(candidate) < size && found.size() * divisor.size() < kMaxCandidateCoefficients) {
      found.push_back(std::move(candidate));
    }
  };
  offer(Divisor(divisor.size()));
  const std::size_t bits = mpz_sizeinbase(height(divisor).mpz().get_mpz_t(), 2);
  for (std::size_t shift = bits - 1; shift > 0; shift /= 2) {
    Divisor scaled = divisor;
    for (Integer& k : scaled) k = towards_zero(k, power(2, shift));
    offer(std::move(scaled));
  }
  if (data.is_redundant()) {
    const Fan& fan = data.fan.value();
    const Divisor a = ray_coefficients(fan, divisor);
    for (std::size_t i = 0; i < fan.size() && i < 64; ++i) {  // The representative that is 0 on one cone.
      const std::size_t j = fan.next(i);
      Divisor moved = a;
      for (std::size_t k = 0; k < a.size(); ++k) {
        moved[k] -= a[i] * cross(fan.rays[k], fan.rays[j]) + a[j] * cross(fan.rays[i], fan.rays[k]);
      }
      offer(class_of_rays(data, moved));
    }
  }
  if (data.family == Family::del_pezzo) {
    for (const Divisor& root : positive_roots(data.size() - 1)) offer(reflect(divisor, root));
  }
  for (std::size_t step = 0; step <= bits; step += 1 + step / 4) {
    for (std::size_t i = 0; i < divisor.size() && found.size() * divisor.size() < kMaxCandidateCoefficients; ++i) {
      Divisor lower = divisor;
      lower[i] -= step == bits ? divisor[i].sign() : towards_zero(divisor[i], power(2, step));
      offer(std::move(lower));
    }
  }
  for (const Curve& curve : data.mori) {
    Divisor lower = divisor;
    add_multiple(lower, -1, curve.coefficients);
    offer(std::move(lower));
  }
  for (std::size_t i = 0; i < divisor.size() && divisor.size() <= 64; ++i) {
    offer(minus(divisor, times(divisor[i].sign(), unit(divisor.size(), i))));
  }
  return found;
}

}  // namespace

Integer size_of(const Case& example) { return size_of(example.divisor) + size_of(example.other); }

bool in_box(const Case& example, const std::optional<Integer>& bound) {
  return !bound || std::max(height(example.divisor), height(example.other)) <= *bound;
}

std::vector<Case> smaller_cases(const Case& example, Target::Kind family) {
  std::vector<Case> cases;
  const SurfaceData& data = example.surface.data();
  if (family == Target::Kind::toric) add_simpler_fans(example, cases);
  if (family == Target::Kind::weak) add_simpler_weak(example, cases);
  for (Integer step = data.n; family == Target::Kind::hirzebruch && step > 0; step = floor_div(step, 2)) {
    cases.push_back({hirzebruch(data.n - step), example.divisor, example.other});
  }
  for (Divisor& divisor : smaller_divisors(data, example.divisor)) {
    cases.push_back({example.surface, std::move(divisor), example.other});
  }
  if (example.other.empty()) return cases;
  for (Divisor& other : smaller_divisors(data, example.other)) {
    cases.push_back({example.surface, example.divisor, std::move(other)});
  }
  return cases;
}

}  // namespace nefcheck
