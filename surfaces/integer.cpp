#include "nefcheck/integer.hpp"

#include <ostream>
#include <stdexcept>

namespace nefcheck {

static_assert(sizeof(long) == sizeof(std::int64_t) && GMP_LIMB_BITS == 64, "a word must be one GMP limb");

// Shows GMP either representation without allocating.
class Integer::View {
 public:
  explicit View(const Integer& value)
      : limb_(value.word_ < 0 ? 0 - static_cast<mp_limb_t>(value.word_) : static_cast<mp_limb_t>(value.word_)),
        pointer_(value.big_ ? value.big_->get_mpz_t() : mpz_roinit_n(&storage_, &limb_, value.sign())) {}
  [[nodiscard]] mpz_srcptr get() const { return pointer_; }

 private:
  mp_limb_t limb_;
  __mpz_struct storage_{};
  mpz_srcptr pointer_;
};

Integer::Integer(mpz_class value) {
  if (value.fits_slong_p()) {
    word_ = value.get_si();
  } else {
    big_ = Big(new mpz_class(std::move(value)));
  }
}

void Integer::Release::operator()(mpz_class* value) const { delete value; }

Integer::Big Integer::clone() const { return Big(new mpz_class(*big_)); }

Integer Integer::wide(Operation operation, const Integer& a, const Integer& b) {
  mpz_class result;
  operation(result.get_mpz_t(), View(a).get(), View(b).get());
  return Integer(std::move(result));
}

Integer Integer::floor_div_wide(const Integer& a, const Integer& b) {
  if (b.sign() == 0) throw std::domain_error("division by zero");
  if (b.sign() < 0) return floor_div(-a, -b);
  return wide(mpz_fdiv_q, a, b);
}

int Integer::compare_wide(const Integer& a, const Integer& b) { return mpz_cmp(View(a).get(), View(b).get()); }

void Integer::add_wide_product(const Integer& a, const Integer& b) {
  const View left(a);
  const View right(b);
  if (!big_) big_ = Big(new mpz_class(static_cast<long>(word_)));
  mpz_addmul(big_->get_mpz_t(), left.get(), right.get());
  if (big_->fits_slong_p()) {
    word_ = big_->get_si();
    big_.reset();
  }
}

Integer power(const Integer& base, unsigned long exponent) {
  mpz_class result;
  mpz_pow_ui(result.get_mpz_t(), base.mpz().get_mpz_t(), exponent);
  return Integer(std::move(result));
}

Integer ceiling(const Rational& value) { return ceil_div(Integer(value.get_num()), Integer(value.get_den())); }

std::ostream& operator<<(std::ostream& out, const Integer& value) { return out << value.str(); }

}  // namespace nefcheck
