// The two Verilated wrappers and the TLM target, against the golden model and each other.
#include <Vaxil.h>
#include <Vaxil_q16.h>
#include <Vaxil_serial.h>
#include <Vaxis.h>
#include <Vaxis_serial.h>
#include <gtest/gtest.h>

#include <deque>

#include "cordic_driver.h"
#include "firmware.h"
#include "masters.hpp"

namespace cordic::tb {
namespace {

Master* bus = nullptr;  // behind the driver

Words drive(Master& master, std::uint32_t op, const Request& in) {
    bus = &master;
    const cordic_result out =
        cordic_run(0, op, static_cast<std::int32_t>(in.x), static_cast<std::int32_t>(in.y),
                   static_cast<std::int32_t>(in.z));
    return {out.x, out.y, out.z, out.flags};
}

/// An operation word and its request. Some are reserved, and some would be codes but for a high
/// bit.
std::pair<std::uint32_t, Request> draw(Requests& random) {
    const std::uint32_t word = random.below(18) | (random.one_in(12) ? 32U << random.below(27) : 0);
    return {word, random.next(static_cast<Op>(std::min(word, 31U)))};
}

/// Random idling and stalls, with a reset now and then, whatever is under way.
template <typename Rtl>
void check_stream(const char* parameters) {
    const Config config = parse_parameters(parameters);
    const Golden golden{config};
    Requests random{1, config};
    Rtl rtl;
    std::deque<std::pair<Words, bool>> expected;
    std::pair<Words, bool> offered;
    bool held = false;
    int resets = 0;
    for (unsigned clock = 0, results = 0, silence = 0; results < 1500 || resets < 10; ++clock) {
        rtl.aresetn = clock != 0 && !random.one_in(400);
        if (!held) {
            const auto [op, in] = draw(random);
            std::size_t n = 0;
            for (const Code word : {in.x, in.y, in.z, Code{op}}) {
                rtl.s_axis_tdata[n++] = static_cast<std::uint32_t>(word);
            }
            rtl.s_axis_tlast = random.one_in(2);
            rtl.s_axis_tvalid = random.one_in(1 + clock / 100 % 3);
            offered = {answer_to(golden, in), rtl.s_axis_tlast};
        }
        rtl.m_axis_tready = random.one_in(1 + clock / 300 % 4);
        held = rtl.aresetn && rtl.s_axis_tvalid && !rtl.s_axis_tready;

        if (!rtl.aresetn) {
            resets += expected.empty() ? 0 : 1;
            expected.clear();
        } else if (rtl.m_axis_tvalid) {
            Words out{};
            for (std::size_t n = 0; n < 4; ++n) {
                out[n] = static_cast<std::int32_t>(rtl.m_axis_tdata[n]);
            }
            ASSERT_FALSE(expected.empty());
            ASSERT_EQ(std::pair(out, rtl.m_axis_tlast != 0), expected.front())
                << "in clock " << clock;
            if (rtl.m_axis_tready) {
                expected.pop_front();
                ++results;
            }
        }
        if (rtl.aresetn && rtl.s_axis_tvalid && rtl.s_axis_tready) {
            expected.push_back(offered);
        }
        silence = rtl.m_axis_tvalid || !rtl.aresetn ? 0 : silence + 1;
        ASSERT_LT(silence, 200U) << "the stream hangs";
        tick(rtl);
    }
}

TEST(Axis, Pipelined) {
    check_stream<Vaxis>(Vaxis_parameters);
}
TEST(Axis, Serial) {
    check_stream<Vaxis_serial>(Vaxis_serial_parameters);
}

/// Up to five writes and five reads, at any address and with any strobes. Reads that run beside the
/// writes would race with them, so those are of the registers that never change.
std::pair<Accesses, Accesses> burst(Requests& random) {
    Accesses writes(random.one_in(2) ? 0 : random.below(6));
    for (Access& write : writes) {
        write.address = random.below(random.one_in(4) ? 64 : 16);
        write.data =
            write.address / 4 == 3 ? draw(random).first : static_cast<std::uint32_t>(random.word());
        write.strobes = random.one_in(3) ? random.below(16) : 15;
    }
    Accesses reads(random.below(6));
    for (Access& read : reads) {
        read.address = writes.empty() ? random.below(64) : CORDIC_REG_OPS + random.below(28);
    }
    // BUSY depends on timing, until a read of a result has waited.
    if (std::any_of(reads.begin(), reads.end(),
                    [](const Access& a) { return a.address / 4 == 8; })) {
        reads.insert(reads.begin(), {CORDIC_REG_FLAGS});
    }
    return {writes, reads};
}

template <typename Rtl>
void check_registers(const char* parameters) {
    const Config config = parse_parameters(parameters);
    const Golden golden{config};
    Requests random{1, config};
    AxiMaster<Rtl> rtl{6};
    TlmMaster tlm{config};

    for (int n = 0; n < 500; ++n) {
        const auto [op, in] = draw(random);
        const Words expected = answer_to(golden, in);
        ASSERT_EQ(rtl.evaluate(in, op), expected) << "operation " << op;
        ASSERT_EQ(tlm.evaluate(in, op), expected) << "operation " << op;
        rtl.evaluate(random.next(Op::rotate), CORDIC_OP_ROTATE);  // leaves other words behind
        ASSERT_EQ(drive(rtl, op, in), expected) << "operation " << op;
    }
    rtl.reset();
    tlm.target.reset();
    for (int n = 0; n < 4000; ++n) {
        auto from_rtl = burst(random);
        auto from_tlm = from_rtl;
        if (random.one_in(30)) {
            rtl.run_for(random.below(12), from_rtl.first, from_rtl.second);
            rtl.reset();
            tlm.target.reset();
            continue;
        }
        rtl.run(from_rtl.first, from_rtl.second);
        tlm.run(from_tlm.first, from_tlm.second);
        ASSERT_TRUE(from_rtl == from_tlm) << "in burst " << n;
    }
}

TEST(Axil, Pipelined) {
    check_registers<Vaxil>(Vaxil_parameters);
}
TEST(Axil, Serial) {
    check_registers<Vaxil_serial>(Vaxil_serial_parameters);
}

TEST(Axil, ValuesThatFillAWord) {
    check_registers<Vaxil_q16>(Vaxil_q16_parameters);
}

TEST(Axil, GivesRootsAndQuotientsInQ16Point16) {
    AxiMaster<Vaxil_q16> rtl{2};
    const Format q16 = parse_parameters(Vaxil_q16_parameters).value_format();
    const auto gives = [&](Op op, Code x, Code y, double exact) {
        const Words out =
            drive(rtl, static_cast<std::uint32_t>(op), {op, x * q16.one(), y * q16.one()});
        EXPECT_NEAR(q16.to_real(out[0]), exact, q16.to_real(1));
        EXPECT_EQ(out[3], 0);
    };
    gives(Op::sqrt, 300, 0, std::sqrt(300.0));
    gives(Op::divide, 1587, 2000, 1587.0 / 2000);
    EXPECT_EQ(cordic_get_widths(0).int_bits, 16);
}

TEST(Axil, HasTheRegistersOfTheManual) {
    AxiMaster<Vaxil_serial> rtl{1};
    for (std::uint32_t address = 0; address <= 0x20; address += 4) {
        EXPECT_EQ(rtl.read(address), 0U) << address;
    }
    EXPECT_EQ(rtl.read(0x24), 0xFFFFU);
    EXPECT_EQ(rtl.read(0x28), 0x01020A16U);
    EXPECT_EQ(rtl.read(0x2C), 0x01012008U);

    Accesses writes{
        {0x00, 0x11223344}, {0x01, 0xAABBCCDD, 0b0110}, {0x10, 1}, {0x2C, 1}, {0x3C, 1}};
    Accesses reads{{0x30}};
    rtl.run(writes, reads);
    EXPECT_FALSE(writes[0].refused || writes[1].refused);
    EXPECT_TRUE(writes[2].refused && writes[3].refused && writes[4].refused && reads[0].refused);
    EXPECT_EQ(rtl.read(0x00), 0x11BBCC44U);

    // The next arguments may go in while an operation runs.
    bus = &rtl;
    cordic_start(0, CORDIC_OP_MULTIPLY, 3 << 22, -(5 << 22), 0);
    rtl.write(0x00, 0);
    EXPECT_TRUE(cordic_busy(0));
    EXPECT_EQ(cordic_finish(0).x, -(15 << 22));
    EXPECT_FALSE(cordic_busy(0));
}

TEST(Axil, AReadWaitsNoLongerThanTheManualSays) {
    AxiMaster<Vaxil_serial> rtl{1};
    const Constants c{parse_parameters(Vaxil_serial_parameters)};
    const auto latency = static_cast<std::size_t>(c.timing(Op::tan).latency);
    for (const std::size_t clocks : {latency, latency + 1}) {
        Accesses none;
        Accesses reads{{CORDIC_REG_OUT_X}};
        rtl.reset();
        rtl.write(CORDIC_REG_OP, CORDIC_OP_ROTATE);
        rtl.write(CORDIC_REG_OP, CORDIC_OP_TAN);
        EXPECT_EQ(rtl.run_for(clocks, none, reads),
                  clocks > latency);  // the first is the address's
    }
}

TEST(Driver, TouchesOnlyWhatTheOperationUses) {
    TlmMaster tlm{parse_parameters(Vaxis_parameters)};
    for (const Operation& operation : operations) {
        const bool has_flags = !contains(op_set(Op::sincos, Op::atan2, Op::atan), operation.op);
        tlm.accesses = 0;
        drive(tlm, static_cast<std::uint32_t>(operation.op), {operation.op, 100, 50, 25});
        EXPECT_EQ(tlm.accesses,
                  operation.arguments.size() + 1 + operation.results.size() + has_flags)
            << operation.name;
    }
}

TEST(Firmware, RunsOnTheRtl) {
    AxiMaster<Vaxil> rtl{3};
    bus = &rtl;
    EXPECT_EQ(firmware(0), 0);
    EXPECT_EQ(rtl.read(CORDIC_REG_OP), CORDIC_OP_ROTATE);
}

TEST(Tlm, AnnotatesTheCoresLatency) {
    const Constants c{parse_parameters(Vaxil_serial_parameters)};
    TlmMaster tlm{c.config};
    const auto latency = [&](Op op) { return tlm.period * c.timing(op).latency; };

    tlm.write(CORDIC_REG_OP, CORDIC_OP_TANH);
    EXPECT_EQ(tlm.read(CORDIC_REG_BUSY), 1U);
    tlm.write(CORDIC_REG_X, 1);
    EXPECT_EQ(tlm.time, 3 * tlm.period);
    tlm.write(CORDIC_REG_OP, CORDIC_OP_SINCOS);
    EXPECT_EQ(tlm.time, tlm.period + latency(Op::tanh));
    tlm.read(CORDIC_REG_OUT_Y);
    EXPECT_EQ(tlm.time, tlm.period + latency(Op::tanh) + latency(Op::sincos));
    EXPECT_EQ(tlm.read(CORDIC_REG_BUSY), 0U);
}

TEST(Tlm, AnswersSoonerWithSeveralStepsInAClock) {
    Config config;
    config.steps_per_clock = 4;
    TlmMaster tlm{config};
    tlm.write(CORDIC_REG_OP, CORDIC_OP_SINCOS);
    tlm.read(CORDIC_REG_OUT_Y);
    EXPECT_EQ(tlm.time, (1 + 7) * tlm.period);  // the write, and 27 steps in 7 clocks
}

TEST(Tlm, TakesBytesAndDebugAccessesAndNamesEachError) {
    TlmMaster tlm{Config{}};
    std::array<unsigned char, 64> bytes{1, 2, 3, 4, 5, 6, 7, 8};
    tlm::tlm_generic_payload payload;
    const auto aim = [&](tlm::tlm_command command, std::uint64_t address,
                         unsigned length) -> auto& {
        payload.set_command(command);
        payload.set_address(address);
        payload.set_data_ptr(bytes.data());
        payload.set_data_length(length);
        return payload;
    };
    const auto status = [&](tlm::tlm_command command, std::uint64_t address, unsigned length) {
        tlm.port().b_transport(aim(command, address, length), tlm.time);
        return payload.get_response_status();
    };
    using namespace ::tlm;

    EXPECT_EQ(status(TLM_WRITE_COMMAND, 0x02, 2), TLM_OK_RESPONSE);
    EXPECT_EQ(status(TLM_IGNORE_COMMAND, 0x00, 4), TLM_OK_RESPONSE);
    EXPECT_EQ(status(TLM_WRITE_COMMAND, std::uint64_t{1} << 32, 4), TLM_ADDRESS_ERROR_RESPONSE);
    EXPECT_EQ(status(TLM_WRITE_COMMAND, 0x10, 4), TLM_COMMAND_ERROR_RESPONSE);
    EXPECT_EQ(status(TLM_WRITE_COMMAND, 0x02, 4), TLM_BURST_ERROR_RESPONSE);
    EXPECT_EQ(status(TLM_WRITE_COMMAND, 0x02, ~0U), TLM_BURST_ERROR_RESPONSE);
    payload.set_streaming_width(2);
    EXPECT_EQ(status(TLM_WRITE_COMMAND, 0x00, 4), TLM_BURST_ERROR_RESPONSE);
    payload.set_byte_enable_ptr(bytes.data());
    EXPECT_EQ(status(TLM_WRITE_COMMAND, 0x00, 2), TLM_BYTE_ENABLE_ERROR_RESPONSE);
    EXPECT_EQ(tlm.read(CORDIC_REG_X), 0x02010000U);

    // A debugger's write stops at the first read-only register, and starts nothing.
    EXPECT_EQ(tlm.port().transport_dbg(aim(TLM_WRITE_COMMAND, 0x08, 64)), 8U);
    EXPECT_EQ(tlm.read(CORDIC_REG_OP), 0x08070605U);
    EXPECT_EQ(tlm.read(CORDIC_REG_FLAGS), 0U);
    EXPECT_EQ(tlm.port().transport_dbg(aim(TLM_READ_COMMAND, 0x00, 64)), 48U);
    EXPECT_EQ((Words{bytes[3], bytes[8], bytes[0x24], bytes[0x28]}), (Words{2, 1, 127, 16}));
    EXPECT_EQ(tlm.port().transport_dbg(aim(TLM_READ_COMMAND, 0x30, 4)), 0U);
}

TEST(Tlm, RefusesAnAngleWiderThanAWord) {
    Config config{16, 23, {}};
    EXPECT_THROW(TlmMaster{config}, std::invalid_argument);
    config.angle_bits = 32;
    EXPECT_EQ(TlmMaster{config}.read(CORDIC_REG_WIDTHS), 0x00012008U);
}

}  // namespace
}  // namespace cordic::tb

std::uint32_t cordic_read(std::uintptr_t address) {
    return cordic::tb::bus->read(static_cast<std::uint32_t>(address));
}

void cordic_write(std::uintptr_t address, std::uint32_t word) {
    cordic::tb::bus->write(static_cast<std::uint32_t>(address), word);
}

int sc_main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    return RUN_ALL_TESTS();
}
