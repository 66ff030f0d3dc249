// The signal from one of Core's blocks to the next. To a reader it is an sc_signal. It only makes
// fewer copies and calls, which would otherwise cost more than a stage's arithmetic.
#pragma once

#include <string>
#include <systemc>
#include <utility>

namespace cordic::systemc {

template <typename T>
class Link final : public sc_core::sc_signal<T, sc_core::SC_UNCHECKED_WRITERS> {
public:
    /// After registers it changes a delta cycle after a write. After bare logic it changes at once.
    Link(const std::string& name, bool is_registered)
        : Link::sc_signal{name.c_str()}, is_registered_{is_registered} {}

    void write(const T& value) override {
        write_in_place([&](T& next) { next = value; });
    }

    template <typename Fill>
    void write_in_place(const Fill& fill) {
        fill(this->m_new_val);
        this->request_update();
        if (!is_registered_) {
            show();
        }
    }

private:
    void show() {
        changed_ = changed_ || !(this->m_cur_val == this->m_new_val);
        this->m_cur_val = this->m_new_val;
    }

    void update() override {
        show();
        if (std::exchange(changed_, false)) {
            this->m_change_stamp = this->simcontext()->change_stamp();
            this->notify_next_delta(this->m_change_event_p);
        }
    }

    bool is_registered_;
    bool changed_ = false;
};

/// An sc_out that can also write in place, if it is bound to a Link.
template <typename T>
class LinkOut : public sc_core::sc_out<T> {
public:
    using sc_core::sc_out<T>::sc_out, sc_core::sc_out<T>::operator=;

    /// Writes the value that `fill` sets.
    template <typename Fill>
    void write_in_place(const Fill& fill) {
        if (link_ != nullptr) {
            return link_->write_in_place(fill);
        }
        T next;
        fill(next);
        this->write(next);
    }

private:
    void end_of_elaboration() override {
        sc_core::sc_out<T>::end_of_elaboration();
        link_ = dynamic_cast<Link<T>*>(this->get_interface());
    }

    Link<T>* link_ = nullptr;
};

}  // namespace cordic::systemc
