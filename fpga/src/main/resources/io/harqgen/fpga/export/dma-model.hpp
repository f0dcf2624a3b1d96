// A processor's bus and a DMA engine around a Verilated wrapper, on a little-endian host.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "Vwrapper.h"

namespace dma {

using Bytes = std::vector<uint8_t>;

inline Bytes readFile(const std::string& name) {
    std::ifstream file(name, std::ios::binary);
    if (file.peek() == EOF) throw std::invalid_argument("cannot read " + name + ", or it is empty");
    return Bytes(std::istreambuf_iterator<char>(file), {});
}

inline void writeFile(const std::string& name, const Bytes& bytes) {
    std::ofstream file(name, std::ios::binary);
    file.write(reinterpret_cast<const char*>(bytes.data()), static_cast<std::streamsize>(bytes.size()));
    if (!file.flush()) throw std::invalid_argument("cannot write " + name);
}

// The signals of one stream.
struct Stream {
    template <typename Data, typename Keep>
    Stream(CData& tvalid, CData& tready, Data& tdata, Keep& tkeep, CData& tlast)
        : valid(tvalid), ready(tready), last(tlast), data(reinterpret_cast<uint8_t*>(&tdata)), keep(&tkeep),
          dataBytes(sizeof tdata), keepBytes(sizeof tkeep) {}

    CData &valid, &ready, &last;
    uint8_t* data;
    void* keep;
    size_t dataBytes, keepBytes;
};

// Memory to stream: sends its buffer as one packet.
struct Source {
    Stream stream;
    Bytes buffer = {};
    size_t sent = 0;

    size_t wordBytes() const { return std::min(stream.dataBytes, buffer.size() - sent); }

    void drive() {
        uint32_t keep = (1u << wordBytes()) - 1;
        stream.valid = wordBytes() > 0;
        stream.last = sent + wordBytes() == buffer.size();
        std::copy_n(buffer.data() + sent, wordBytes(), stream.data);
        std::memcpy(stream.keep, &keep, stream.keepBytes);
    }

    bool sample() {
        if (!stream.valid || !stream.ready) return false;
        sent += wordBytes();
        return true;
    }
};

// Stream to memory: takes a packet for each descriptor, and stalls when it has none left.
struct Sink {
    Stream stream;
    Bytes buffer = {};
    size_t packets = 0;
    size_t descriptors = 0;
    // Where each packet ends in the buffer.
    std::vector<size_t> ends = {};

    void drive() { stream.ready = packets < descriptors; }

    bool sample() {
        if (!stream.valid || !stream.ready) return false;
        uint32_t keep = 0;
        std::memcpy(&keep, stream.keep, stream.keepBytes);
        for (size_t byte = 0; byte < stream.dataBytes; ++byte) {
            if (keep >> byte & 1) buffer.push_back(stream.data[byte]);
        }
        packets += stream.last;
        if (stream.last) ends.push_back(buffer.size());
        return true;
    }
};

// The streams move on every clock, also while the processor waits for a register.
class System {
  public:
    Vwrapper pins;
    std::vector<std::unique_ptr<Source>> sources;
    std::vector<std::unique_ptr<Sink>> sinks;
    uint64_t clocks = 0;
#ifdef AXI_MEMORY_BYTES
    axi::Memory<Vwrapper> memory{pins, AXI_MEMORY_BASE, AXI_MEMORY_BYTES};
#endif

    System() {
        pins.aresetn = 0;
        tick();
        pins.aresetn = 1;
    }

    ~System() { pins.final(); }

    // What the driver takes for the address of the registers.
    uintptr_t base() { return reinterpret_cast<uintptr_t>(this); }

    static System& at(uintptr_t base) { return *reinterpret_cast<System*>(base); }

    Source& add(Source source) { return *sources.emplace_back(std::make_unique<Source>(source)); }

    Sink& add(Sink sink) { return *sinks.emplace_back(std::make_unique<Sink>(sink)); }

    // After a transfer. The core keeps its state.
    void freeDescriptors() {
        for (auto& source : sources) source->stream.valid = 0;
        for (auto& sink : sinks) sink->stream.ready = 0;
        sources.clear();
        sinks.clear();
    }

    uint32_t read(uint32_t offset) {
        pins.s_axi_araddr = offset;
        pins.s_axi_arvalid = 1;
        while (!pins.s_axi_rvalid) tick();
        uint32_t value = pins.s_axi_rdata;
        respond(pins.s_axi_rready, pins.s_axi_rresp, offset);
        return value;
    }

    void write(uint32_t offset, uint32_t value) {
        pins.s_axi_awaddr = offset;
        pins.s_axi_wdata = value;
        pins.s_axi_wstrb = 0xf;
        pins.s_axi_awvalid = pins.s_axi_wvalid = 1;
        while (!pins.s_axi_bvalid) tick();
        respond(pins.s_axi_bready, pins.s_axi_bresp, offset);
    }

    void tick() {
        for (auto& source : sources) source->drive();
        for (auto& sink : sinks) sink->drive();
        pins.aclk = 0;
#ifdef AXI_MEMORY_BYTES
        memory.drive();
        pins.eval();
        memory.sample();
#else
        pins.eval();
#endif
        bool moved = false;
        for (auto& source : sources) moved |= source->sample();
        for (auto& sink : sinks) moved |= sink->sample();
        bool ar = pins.s_axi_arready, aw = pins.s_axi_awready, w = pins.s_axi_wready;
        pins.aclk = 1;
        pins.eval();
        if (ar) pins.s_axi_arvalid = 0;
        if (aw) pins.s_axi_awvalid = 0;
        if (w) pins.s_axi_wvalid = 0;
        ++clocks;
        idleClocks = moved ? 0 : idleClocks + 1;
        if (idleClocks > patience) throw std::runtime_error("no data has moved for 10 million clocks");
    }

  private:
    static constexpr uint64_t patience = 10'000'000;
    uint64_t idleClocks = 0;

    void respond(CData& ready, CData response, uint32_t offset) {
        if (response != 0) throw std::runtime_error("bus error at offset " + std::to_string(offset));
        ready = 1;
        tick();
        ready = 0;
    }
};

} // namespace dma

#define STREAM(port) dma::Stream(port##_tvalid, port##_tready, port##_tdata, port##_tkeep, port##_tlast)
