// Sends files through {{top}}_axi as firmware would: by its driver and a DMA engine. README.txt says how to build it.
// The word "then" starts another transfer with no reset between, such as a retransmission.
// Exit status: 0 if all is well, 1 if a frame was refused or its data damaged, 2 for a bad argument.
#include <iomanip>
#include <iostream>

{{memory}}#include "dma-arguments.hpp"
#include "dma-model.hpp"

// On a processor, leave these two out, and give the driver the address of the registers as its base.
#define {{prefix}}_READ(base, offset) dma::System::at(base).read(offset)
#define {{prefix}}_WRITE(base, offset, value) dma::System::at(base).write(offset, value)
#include "{{top}}_axi.h"

namespace {

const char* const usage = {{usage}};

struct Job {
    {{top}}_axi_entry entry;
    size_t frames = 0;
    std::map<std::string, const dma::Sink*> outputs;
    std::vector<dma::Source> inputs;

    [[maybe_unused]] void send(const std::string& file, dma::Stream stream, uint64_t frameBits) {
        inputs.push_back({stream, dma::readFile(file)});
        uint64_t bits = 8 * uint64_t{inputs.back().buffer.size()};
        size_t count = frameBits == 0 ? 1 : bits / frameBits;
        if (frameBits != 0 && bits % frameBits >= 8) throw std::invalid_argument(file + " ends inside a frame");
        if (frames != 0 && count != frames) throw std::invalid_argument("the inputs differ in their number of frames");
        frames = count;
    }

    void receive(const std::string& file, const dma::Sink& sink) {
        if (!outputs.emplace(file, &sink).second) throw std::invalid_argument(file + " is given for two outputs");
    }
};

Job readJob(dma::Arguments arguments, dma::System& system) {
    Job job;
    {{top}}_axi_defaults(&job.entry);
{{arguments}}    arguments.requireNoOthers();
    job.frames = std::max<size_t>(job.frames, 1);
    return job;
}

void print(const {{top}}_axi_result& result) {
    if (result.refused) {
        std::cout << "refused\n";
        return;
    }
    std::cout << "items=" << result.items;
{{status}}    std::cout << '\n';
}

int transfer(const Job& job, dma::System& system) {
    uintptr_t base = system.base();
    if ({{top}}_axi_probe(base) != {{prefix}}_OK) throw std::runtime_error("the driver is for another core");
    {{top}}_axi_enable(base, {{prefix}}_EVENTS_FRAME);

    // A frame with no packet on the first input starts at once, so a kept entry would start them without end.
    bool kept = {{kept}};
    auto outcome = {{top}}_axi_push(base, &job.entry, kept);
    if (outcome == {{prefix}}_BAD_SIZE) throw std::invalid_argument("a size is too large");
    if (outcome != {{prefix}}_OK) throw std::invalid_argument("a setting is missing or out of range");
    size_t entries = kept ? job.frames : 1;
    for (const dma::Source& input : job.inputs) system.add(input);

    uint32_t events = 0;
    for (size_t results = 0; results < job.frames;) {
        while (entries < job.frames && {{top}}_axi_push(base, &job.entry, kept) == {{prefix}}_OK) ++entries;
        // With few descriptors in hand, the results cannot outrun their queue.
        for (auto& sink : system.sinks) sink->descriptors = results + {{prefix}}_QUEUE_DEPTH / 2;
        while (!system.pins.irq) system.tick();
        events |= {{top}}_axi_take_events(base);
        if (events & {{prefix}}_EVENTS_LOST) throw std::runtime_error("a result was lost");
        for ({{top}}_axi_result result; {{top}}_axi_pop(base, &result) == {{prefix}}_OK; ++results) print(result);
    }
    for (auto& sink : system.sinks) {
        sink->descriptors = job.frames;
        while (sink->packets < job.frames) system.tick();
    }
    for (const auto& [file, sink] : job.outputs) dma::writeFile(file, sink->buffer);

    events |= {{top}}_axi_take_events(base);
    if (events & {{prefix}}_EVENTS_REFUSAL) std::cerr << "a frame was refused; check the settings and the size\n";
    if (events & {{prefix}}_EVENTS_CUT) std::cerr << "a packet ended inside a frame\n";
    if (events & {{prefix}}_EVENTS_CLIPPED) std::cerr << "an input word did not fit the core, and was clamped\n";
    std::cerr << "frames: " << job.frames << ", clocks: " << system.clocks << '\n';
    return events == {{prefix}}_EVENTS_FRAME ? 0 : 1;
}

} // namespace

int main(int count, char** words) {
    try {
        dma::System system;
        int status = 0;
        for (const dma::Arguments& arguments : dma::Arguments::ofEachTransfer(count, words)) {
            status |= transfer(readJob(arguments, system), system);
            system.freeDescriptors();
        }
        return status;
    } catch (const std::invalid_argument& mistake) {
        std::cerr << "dma: " << mistake.what() << "\nusage: dma" << usage << " [then ...]\n";
        return 2;
    } catch (const std::exception& failure) {
        std::cerr << "dma: " << failure.what() << '\n';
        return 1;
    }
}
