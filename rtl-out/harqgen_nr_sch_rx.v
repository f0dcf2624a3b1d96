// Module harqgen_nr_sch_rx: 5G NR shared channel receiver, from LLRs to a checked block
//
// Generated; do not edit. To make it again:
//   harqgen generate nr-sch-rx -o .
//
// The receiver of 5G NR's shared channel, and the inverse of nr-sch-tx: LLRs in, and a transport block with its
// ACK out. A symbol's LLRs go in together, as qam-demapper gives them. With beat-symbols=2 those of the next
// symbol follow them in the same beat with no gap, and two bytes come out in a beat.
//
// The core descrambles the LLRs, and passes each code block through the steps below. Different blocks are in
// different steps at once, also across frames, so the slowest step sets the rate. A block's *span* S runs from the
// start of its circular buffer to the last place that any of its transmissions has reached; with soft=external it
// is all of N_cb.
//
// | step | does | clocks for a code block |
// | --- | --- | --- |
// | Input | Takes the LLRs | One for each beat |
// | Filling | Clears the sums that the span has grown by, or loads the old ones | S / W at most |
// | Adding | Adds the LLRs to the sums, as nr-rate-dematcher does | E / W; where bits repeat, up to E |
// | Reading | Measures the sums, and queues them for the decoder | S / W |
// | Decoding | That of nr-ldpc-decoder, on the columns that have been reached | Fewer at a high code rate |
// | Checking | Checks the CRCs, keeps the bits and gives them out | K / 8, or K / 16 with beat-symbols=2 |
//
// A combiner fills a block while it reads the one before, and then adds. The widths follow from the parameters,
// and change no result:
//
// | variant | W | combiners | while a combiner fills and reads |
// | --- | --- | --- | --- |
// | lanes times engines up to 64 | 8 | 1 | The input waits |
// | More than that | 16; 8 with soft=external | 1 | The input goes to a queue |
// | beat-symbols=2 | The same | 2 | The other one adds, and there is the queue too |
//
// A code block passes if its CRC holds and the decoder had to guess none of its bits. This decoder depends on the
// LLRs' scale, so where the sums were halved as they overflowed, up to two of those halvings are undone on their
// way to it.
//
// An LLR is a soft bit: positive for 0, larger the surer it is, and 0 for a bit that was not sent. With 6 bits,
// give 4 times the true log-likelihood ratio, and twice as much for each further bit. rule=adjusted depends more
// on that [scale](../ldpc.md#error-rates), and works in 6 bits: it rounds wider LLRs, so they gain nothing.
//
// The settings are what a scheduler knows; the core works out the code blocks, Zc, the fillers and each block's
// share of length. A frame is refused if a and its CRC do not make equal code blocks of whole bytes, which every
// size of TS 38.214 does; if they need a Zc above max-zc; or if length is not whole symbols on every layer, or
// gives some code block none. A block's size is its a, bg and N_cb, the places that nref leaves; all else may
// change from one transmission to the next.
//
// With cbg=1 the code blocks are dealt in order to groups code block groups, or to as many as there are blocks,
// the longer groups first. Group g is sent if bit g of cbgti is 1; in the DCI, group 0 is the *highest* bit. The
// blocks that are sent share all of length, and a frame that sends none is refused. cbgfi=0 clears the sums of the
// blocks that are sent, but one that has passed stays passed.
//
// A process is one of the transport blocks that are under way at a time. new=1 starts its sums from 0. Each LLR is
// added in the order of arrival, and each sum is clamped to +-127.
//
// Repeats and retransmissions would soon clamp most sums, so each code block has a scale. Every 16 symbols the
// core looks whether this transmission has had more overflows since the last halving than one for every 32 places.
// If so, 16 symbols later it halves the block's sums and all LLRs still to come, 7 times at most. Each halving
// takes N_cb / 8 + 20 clocks at most; a first transmission without repeats needs none.
//
// The decoder gets the sums clamped to llr-bits. If that would clamp over a third of those that are not 0, they
// are first halved, once or twice.
//
// Silence, or an rv that cannot be decoded alone, is never ok, but a block of zeros that was really sent is. A
// code block that has passed is not decoded again: its bits are kept, and come out with each later transmission.
// If all pass but the transport block's CRC fails, the next transmission decodes them all again. The a bits always
// come out, and ok follows them on m_axis_status.
//
// **A missed new=1 gives a false ACK.** Once a block has passed, new=0 on its process gives that old payload with
// ok=1, whatever LLRs arrive. So set new=1 whenever the new-data indicator has toggled, and have the MAC drop a
// block that it has already delivered.
//
// new=0 for an empty process, or for a block of another size, is refused and leaves the process as it was. A
// misplaced tlast empties the process. A retransmission starts only when the earlier frames of its process have
// ended.
//
// With soft=external the core keeps the sums of a few code blocks, and of each process only the size. Every frame
// sends one packet on m_axis_soft. Store it in a buffer of its process, and for a frame with new=0 replay that
// buffer's latest packet on s_axis_soft, even if the frame will be refused; for an empty process send one beat of
// anything. Both streams must flow at once. They may share a buffer, since each word is read before it is written.
// A frame that is refused for its settings sends a packet of no bytes, so keep the old one. The DMA need not know
// what the packet holds, which is a record for each code block, with each part filled up to words of 8 bytes:
//
// | part | bytes | holds |
// | --- | --- | --- |
// | sums | one for each place of the circular buffer | Two's complement; 0 where nothing is ever sent |
// | bits | one for every 8 bits of the code block with its CRC, less its whole bytes of fillers | The latest decoding, the first bit lowest |
// | flags | 2 | 1 if those bits passed; then the scale, 0 to 7, as the number of halvings |
//
// With soft=memory the soft buffers are behind the AXI4 master m_axi, and there may be 65,536 processes. Only code
// blocks that have not passed have their sums stored and recalled, so if the transport block's CRC alone fails,
// the next transmission starts from nothing. A frame's outputs end once the memory has answered for all its
// writes. An error response refuses the frame and empties its process. The [manual](../cell.md) has the layout.
//
// With status=full, ok comes with the frame's tag and with passes, which the decoder has run in this transmission
// over all code blocks. So ok=1 passes=0 is a repeated ACK. m_axis_blocks has one beat with a bit for each code
// block, 1 if it has passed; that of a single block is ok.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter     meaning
//   max-zc        The largest lifting size: 2 to 384. Default: 384.
//   max-a         The largest transport block: 8 to 1573768. Default: 30504.
//   extra-mods    Further values of mod, for 5G NR: none, or a comma list from 1024qam, pi2bpsk. Default: none.
//   cbg           1 adds the settings of code block groups: 0, 1. Default: 0.
//   lanes         The most checks that an engine works on at once: 1 to 384. Default: 16.
//   llr-bits      Bits in an LLR: 4 to 8. Default: 6.
//   rule          What a check answers; adjusted corrects more errors, and offset is smaller: offset, adjusted.
//                 Default: offset.
//   engines       Code blocks that are decoded at once: 1 to 8. Default: 1.
//   preload       1 gives an engine RAM to take the next block while it decodes, as is usual with rule=adjusted or
//                 more than 16 lanes: 0, 1. Default: 0.
//   beat-symbols  Symbols in an input beat, and bytes in an output beat: 1 to 2. Default: 1.
//   processes     The number of HARQ processes; more than 64 need soft=memory: 1 to 65536. Default: 1.
//   soft          Where the soft buffers are: in block RAM, behind two streams, or behind an AXI4 master:
//                 internal, external, memory. Default: internal.
//   status        What comes with a frame: ok alone, or also a tag, the passes spent and each code block's
//                 verdict: ok, full. Default: ok.
//
// Settings
//   setting     default        meaning
//   bg          required       The base graph: 1, 2.
//   mod         qpsk           The modulation: qpsk, 16qam, 64qam, 256qam.
//   layers      1              The layers that carry the block: 1 to 4.
//   length      from the data  G, the bits of the transmission: 1 to 2097151.
//   rv          0              The redundancy version: 0 to 3.
//   nref        0              The most places of a code block's circular buffer; 0 for all: 0 to 2097151.
//   scramble    0              1 to scramble with the Gold sequence: 0, 1.
//   c-init      0              The sequence's seed: 0 to 2147483647.
//   a           required       Bits in the transport block: 8 to 30504.
//   iterations  10             The most iterations: 1 to 32.
//   early       1              1 to stop as soon as the block is good: 0, 1.
//   process     pinned to 0    The HARQ process: 0 to 0.
//   new         1              1 for a block's first transmission: 0, 1.
//
// Ports
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         112   see the bit layout; other bits are ignored
//   s_axis_tvalid         in         1     a beat is offered
//   s_axis_tready         out        1     the core takes the beat
//   s_axis_tdata          in         48    see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        8     see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        5     see the bit layout
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits      holds
//   s_axis_cfg_tdata     [0]       bg: 0=1, 1=2
//   s_axis_cfg_tdata     [2:1]     mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam
//   s_axis_cfg_tdata     [5:3]     layers: 1 to 4
//   s_axis_cfg_tdata     [26:6]    length: 1 to 2097151
//   s_axis_cfg_tdata     [28:27]   rv: 0 to 3
//   s_axis_cfg_tdata     [49:29]   nref: 0 to 2097151
//   s_axis_cfg_tdata     [50]      scramble: 0, 1
//   s_axis_cfg_tdata     [81:51]   c-init: 0 to 2147483647
//   s_axis_cfg_tdata     [96:82]   a: 8 to 30504
//   s_axis_cfg_tdata     [102:97]  iterations: 1 to 32
//   s_axis_cfg_tdata     [103]     early: 0, 1
//   s_axis_cfg_tdata     [104]     new: 0, 1
//   s_axis_tdata         [47:0]    llr: one symbol, the earliest lowest
//   m_axis_tdata         [7:0]     out: 8 bits, the earliest lowest
//   m_axis_tuser         [0]       1 on the last beat of a refused frame
//   m_axis_tuser         [4:1]     the number of items in this beat; unused lanes are 0
//   m_axis_status_tdata  [0]       ok: one bit
//   m_axis_status_tuser  [0]       1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     the same as the latency. This is for equal frames back to back, with no gaps or stalls.
//   latency  125 + C * (T_decode + T_add + T_halve + N_cb / 4 + K / 8 + 250) clocks for C code blocks, most of
//            which overlap. T_decode is the latency of nr-ldpc-decoder with all columns. T_add is one for each
//            symbol, or 1.25 with 1024QAM; where bits repeat, up to one for each LLR and each symbol. T_halve is
//            about N_cb / 8 for each halving of the sums, and with soft=external K / 64 more. With soft=memory and
//            a latency of 100, add 282 + C * (282 + N_cb / 8), and after reset one for every 16 processes. This is
//            from the first input beat to the first beat of m_axis, in an idle core that is offered settings and
//            data together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in BlockReceiver.java, InternalStore.java, NrSchDecoder.java, ProcessGate.java, ByteSlots.java,
// ReceiverOutputs.java, SumLayout.java, SumClearer.java, Variant.java, NrSchRxCore.java, NrLlrLocator.java,
// NrSchReceiver.java, ProcessTable.java, ProcessDirectory.java, SoftStore.java.
module harqgen_nr_sch_rx (
  input  wire         clk,
  input  wire         rst,
  input  wire         s_axis_cfg_tvalid,
  output wire         s_axis_cfg_tready,
  input  wire [111:0] s_axis_cfg_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [47:0]  s_axis_tdata,
  input  wire         s_axis_tlast,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire [7:0]   m_axis_tdata,
  output wire         m_axis_tlast,
  output wire [4:0]   m_axis_tuser,
  output wire         m_axis_status_tvalid,
  input  wire         m_axis_status_tready,
  output wire [7:0]   m_axis_status_tdata,
  output wire         m_axis_status_tlast,
  output wire         m_axis_status_tuser,
  output wire         error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg         cfg_bg;
  reg  [1:0]  cfg_mod;
  reg  [2:0]  cfg_layers;
  reg  [20:0] cfg_length;
  reg  [1:0]  cfg_rv;
  reg  [20:0] cfg_nref;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
  reg  [14:0] cfg_a;
  reg  [5:0]  cfg_iterations;
  reg         cfg_early;
  reg         cfg_new;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [47:0] in_held_data;
  reg         in_held_last;
  wire [47:0] in_data;
  wire        in_last;
  wire        planner_plan_short_crc;
  wire        planner_plan_several;
  wire [10:0] planner_plan_block_bytes;
  wire [8:0]  planner_plan_zc;
  wire [14:0] planner_plan_coded_bits;
  wire [14:0] planner_plan_filler;
  wire [14:0] planner_plan_filler_start;
  wire [14:0] planner_plan_ncb;
  wire [14:0] planner_plan_filler_end;
  wire [14:0] planner_plan_stored;
  wire [25:0] planner_plan_short;
  wire [20:0] planner_plan_long;
  wire [3:0]  planner_plan_last_block;
  wire [3:0]  planner_plan_last_short;
  wire        planner_plan_bad_known;
  wire        planner_plan_bad;
  wire        planner_plan_ready;
  reg         coding_frame_taken;
  wire        coding_frame_ready;
  reg         scrambling_frame_taken;
  wire        scrambling_frame_ready;
  wire        block_planner_shared_bg;
  wire [1:0]  block_planner_shared_mod;
  wire [14:0] block_planner_shared_a;
  wire [5:0]  block_planner_shared_iterations;
  wire        block_planner_shared_early;
  wire        block_planner_shared_new;
  wire        block_planner_shared_bad;
  wire        block_planner_shared_which_crc;
  wire        block_planner_shared_several;
  wire [10:0] block_planner_shared_block_bytes;
  wire [8:0]  block_planner_shared_zc;
  wire [14:0] block_planner_shared_filler_start;
  wire [14:0] block_planner_shared_filler;
  wire [14:0] block_planner_shared_size;
  wire [14:0] block_planner_shared_stored;
  wire [14:0] block_planner_shared_filler_end;
  wire [14:0] block_planner_shared_ncb;
  wire        block_planner_shared_last;
  wire [3:0]  block_planner_shared_block;
  wire [14:0] block_planner_plan_last_place;
  wire [14:0] block_planner_plan_first;
  wire [19:0] block_planner_plan_symbols_quotient;
  wire [14:0] block_planner_plan_laps_remainder;
  wire        block_planner_plan_repeats;
  wire        block_planner_plan_singly;
  wire [19:0] block_planner_plan_last_symbol;
  wire [19:0] block_planner_plan_rounds;
  wire        block_planner_plan_last_reached_known;
  wire [14:0] block_planner_plan_last_reached;
  wire        block_planner_plan_ready;
  wire        descrambler_out_valid;
  wire        descrambler_out_ready;
  wire [55:0] descrambler_out_data;
  wire        descrambler_out_last;
  wire        processes_ended;
  reg         processes_used0;
  reg         processes_in_use;
  reg  [31:0] processes_entry;
  reg         processes_phase_wait;
  reg         processes_phase_fetch;
  reg         processes_phase_compare;
  reg         processes_phase_decide;
  reg         processes_phase_pass;
  reg  [31:0] processes_stored;
  reg         processes_fits;
  reg         processes_refused;
  reg         processes_trusted;
  wire        processes_passing_ready;
  wire        processes_begun;
  wire        processes_begun_ready;
  reg         processes_under_way0_valid;
  wire        processes_under_way0_ready;
  reg         processes_under_way1_valid;
  wire        processes_under_way1_ready;
  reg         processes_under_way2_valid;
  wire        processes_under_way2_ready;
  reg         processes_under_way3_valid;
  wire        processes_under_way3_ready;
  reg         processes_under_way4_valid;
  wire        processes_under_way4_ready;
  reg         processes_under_way5_valid;
  wire        processes_under_way5_ready;
  reg         processes_under_way6_valid;
  wire        processes_under_way6_ready;
  reg         processes_under_way7_valid;
  wire        processes_under_way7_ready;
  reg         processes_under_way8_valid;
  wire        processes_under_way8_ready;
  reg         processes_under_way9_valid;
  wire        processes_under_way9_ready;
  reg         processes_unhindered;
  reg         processes_admitted_valid;
  wire        processes_admitted_ready;
  reg         processes_admitted_bg;
  reg  [5:0]  processes_admitted_iterations;
  reg         processes_admitted_early;
  reg         processes_admitted_new;
  reg         processes_admitted_bad;
  reg         processes_admitted_which_crc;
  reg         processes_admitted_several;
  reg  [10:0] processes_admitted_block_bytes;
  reg  [8:0]  processes_admitted_zc;
  reg  [14:0] processes_admitted_filler_start;
  reg  [14:0] processes_admitted_filler;
  reg  [14:0] processes_admitted_size;
  reg  [14:0] processes_admitted_stored;
  reg  [14:0] processes_admitted_filler_end;
  reg         processes_admitted_last;
  reg  [3:0]  processes_admitted_block;
  reg  [14:0] processes_admitted_first;
  reg  [19:0] processes_admitted_beats;
  reg         processes_admitted_repeats;
  reg         processes_admitted_singly;
  reg  [19:0] processes_admitted_rounds;
  reg  [14:0] processes_admitted_stride;
  reg  [14:0] processes_admitted_step;
  reg  [15:0] processes_admitted_step_less_period;
  reg  [15:0] processes_admitted_round_less_period;
  reg  [2:0]  processes_admitted_last_part;
  reg  [2:0]  processes_admitted_last_symbol;
  reg  [14:0] processes_admitted_last_place;
  reg  [14:0] processes_admitted_reach;
  reg  [30:0] processes_admitted_stored_size;
  reg         processes_admitted_refused;
  reg         processes_admitted_trusted;
  reg         add_job_taken;
  wire        add_job_ready;
  reg         arrived_job_taken;
  wire        arrived_job_ready;
  reg         recall_job_taken;
  wire        recall_job_ready;
  reg         own_job_taken;
  wire        own_job_ready;
  reg  [15:0] old_flag;
  reg         old_flag_read_valid;
  reg         old_flag_read_bad;
  reg         old_flag_read_last;
  reg  [14:0] old_flag_read_last_place;
  reg         old_flag_read_has_sums;
  reg  [11:0] old_flag_read_new_mark;
  reg         old_flag_fetched_valid;
  wire        old_flag_fetched_ready;
  reg         old_flag_fetched_bad;
  reg         old_flag_fetched_last;
  reg  [14:0] old_flag_fetched_last_place;
  reg         old_flag_fetched_has_sums;
  reg  [11:0] old_flag_fetched_new_mark;
  reg  [15:0] old_flag_fetched_stored_flags;
  reg         old_fill_job_taken;
  wire        old_fill_job_ready;
  reg         old_flag_job_taken;
  wire        old_flag_job_ready;
  reg         old_compared_valid;
  wire        old_compared_ready;
  reg         old_compared_bad;
  reg         old_compared_last;
  reg  [14:0] old_compared_last_place;
  reg  [11:0] old_compared_new_mark;
  reg  [11:0] old_compared_old_mark;
  reg         old_compared_grows;
  reg  [11:0] old_compared_first_cleared;
  reg         old_sized_valid;
  wire        old_sized_ready;
  reg         old_sized_bad;
  reg         old_sized_last;
  reg  [14:0] old_sized_last_place;
  reg  [11:0] old_sized_first_cleared;
  reg  [11:0] old_sized_last_read;
  reg         old_sized_loads;
  reg  [14:0] old_sized_block_words;
  reg  [14:0] old_offset0;
  reg         old_counted_valid;
  wire        old_counted_ready;
  reg         old_counted_bad;
  reg  [14:0] old_counted_last_place;
  reg  [11:0] old_counted_first_cleared;
  reg  [11:0] old_counted_last_read;
  reg         old_counted_loads;
  reg  [14:0] old_counted_sum_offset;
  reg         old_located_valid;
  wire        old_located_ready;
  reg         old_located_bad;
  reg  [14:0] old_located_last_place;
  reg  [11:0] old_located_first_cleared;
  reg  [11:0] old_located_last_read;
  reg         old_located_loads;
  reg  [14:0] old_located_first_word;
  reg         old_run_valid;
  wire        old_run_ready;
  reg         old_run_bad;
  reg  [14:0] old_run_last_place;
  reg  [11:0] old_run_last_read;
  reg         old_run_loads;
  reg  [14:0] old_run_first_word;
  reg  [14:0] old_run_first_fill;
  reg  [11:0] old_run_top;
  reg         old_word_busy;
  reg         old_word_done;
  wire        old_word_ready;
  wire        old_word_moves;
  reg         old_word_job_bad;
  reg  [14:0] old_word_job_last_place;
  reg  [11:0] old_word_job_last_read;
  reg         old_word_job_loads;
  reg  [14:0] old_word_job_first_word;
  reg  [14:0] old_word_job_first_fill;
  reg  [11:0] old_word_job_word_top;
  reg  [11:0] old_word_next;
  reg         old_flags_valid;
  wire        old_flags_ready;
  reg         old_flags_passed_before;
  reg  [2:0]  old_flags_old_scale;
  reg         scale_flags_taken;
  wire        scale_flags_ready;
  reg         passed_flags_taken;
  wire        passed_flags_ready;
  reg         symbol_job_taken;
  wire        symbol_job_ready;
  reg         place_job_taken;
  wire        place_job_ready;
  wire        dealer_symbol_valid;
  wire        dealer_symbol_ready;
  wire        dealer_symbol_bad;
  wire [2:0]  dealer_symbol_last_part;
  wire [7:0]  dealer_symbol_column;
  wire        dealer_symbol_ends_round;
  wire        dealer_symbol_starts_stretch;
  wire [55:0] dealer_symbol_data;
  wire        transposer_row_valid;
  wire        transposer_row_ready;
  wire        transposer_row_bad;
  wire [55:0] transposer_row_data;
  wire        transposer_row_starts_stretch;
  wire        locator_row_ready;
  wire        locator_added_valid;
  wire        locator_added_bad;
  wire [55:0] locator_added_data;
  wire        locator_added_starts_stretch;
  wire [15:0] locator_added_place;
  wire [7:0]  locator_added_enables;
  wire        locator_added_last;
  reg         addition_valid;
  wire        addition_ready;
  reg         addition_bad;
  reg  [55:0] addition_data;
  reg         addition_starts_stretch;
  reg  [15:0] addition_place;
  reg  [7:0]  addition_enables;
  reg         addition_last;
  reg         offered_empty;
  wire        offered_valid;
  wire        offered_ready;
  reg         offered_held_bad;
  reg  [55:0] offered_held_data;
  reg         offered_held_starts_stretch;
  reg  [15:0] offered_held_place;
  reg  [7:0]  offered_held_enables;
  reg         offered_held_last;
  wire        offered_bad;
  wire [55:0] offered_data;
  wire        offered_starts_stretch;
  wire [15:0] offered_place;
  wire [7:0]  offered_enables;
  wire        offered_last;
  wire        combiner_phase_announce;
  wire [11:0] combiner_block_last_read;
  wire        combiner_fill_bad;
  wire        combiner_add_bad;
  wire        combiner_announced_taken;
  wire        combiner_announced_ready;
  wire [2:0]  combiner_halver_scale;
  wire        combiner_out_valid;
  wire        combiner_out_ready;
  wire        combiner_out_last;
  wire [63:0] combiner_out_data;
  reg         combining_waiting1_valid;
  wire        combining_waiting1_ready;
  reg         combining_waiting1_bg;
  reg  [5:0]  combining_waiting1_iterations;
  reg         combining_waiting1_early;
  reg         combining_waiting1_bad;
  reg         combining_waiting1_which_crc;
  reg         combining_waiting1_several;
  reg  [10:0] combining_waiting1_block_bytes;
  reg  [8:0]  combining_waiting1_zc;
  reg  [14:0] combining_waiting1_filler_start;
  reg  [14:0] combining_waiting1_size;
  reg  [14:0] combining_waiting1_filler_end;
  reg         combining_waiting1_last;
  reg  [3:0]  combining_waiting1_block;
  reg  [30:0] combining_waiting1_stored_size;
  reg         combining_waiting1_refused;
  reg         combining_waiting1_trusted;
  wire        combined_ready;
  wire        flagged_ready;
  reg         job_valid;
  wire        job_ready;
  reg         job_bg;
  reg  [5:0]  job_iterations;
  reg         job_early;
  reg         job_bad;
  reg         job_which_crc;
  reg         job_several;
  reg  [10:0] job_block_bytes;
  reg  [8:0]  job_zc;
  reg  [14:0] job_filler_start;
  reg  [14:0] job_size;
  reg  [14:0] job_filler_end;
  reg         job_last;
  reg  [3:0]  job_block;
  reg  [30:0] job_stored_size;
  reg         job_refused;
  reg         job_trusted;
  reg  [2:0]  job_sum_scale;
  reg  [11:0] job_last_read;
  reg         job_kept_block;
  reg         sum_job_taken;
  wire        sum_job_ready;
  reg         decode_job_taken;
  wire        decode_job_ready;
  reg         finish_job_taken;
  wire        finish_job_ready;
  reg         summing_valid;
  wire        summing_ready;
  reg         summing_kept_block;
  wire        job_sums_ready;
  reg         decoded_sums_taken;
  wire        decoded_sums_ready;
  wire        job_wanted_ready;
  wire        sums_wanted_ready;
  reg         sum_skid_empty;
  wire        sum_skid_valid;
  wire        sum_skid_ready;
  reg         sum_skid_held_last;
  reg  [63:0] sum_skid_held_data;
  wire        sum_skid_last;
  wire [63:0] sum_skid_data;
  reg         sum_valid;
  wire        sum_ready;
  reg         sum_last;
  reg  [63:0] sum_data;
  reg         measured_sums_taken;
  wire        measured_sums_ready;
  reg         given_sums_taken;
  wire        given_sums_ready;
  wire        meter_measured_valid;
  wire        meter_measured_ready;
  wire [3:0]  meter_measured_too_large;
  wire [11:0] meter_measured_last_received;
  reg         measuring_valid;
  wire        measuring_ready;
  reg         measuring_bg;
  reg  [5:0]  measuring_iterations;
  reg         measuring_early;
  reg  [10:0] measuring_block_bytes;
  reg  [8:0]  measuring_zc;
  reg  [14:0] measuring_filler_start;
  reg  [14:0] measuring_size;
  reg  [14:0] measuring_filler_end;
  reg  [2:0]  measuring_sum_scale;
  wire        measured_ready;
  reg         decoding_waiting1_valid;
  wire        decoding_waiting1_ready;
  reg         decoding_waiting1_bg;
  reg  [5:0]  decoding_waiting1_iterations;
  reg         decoding_waiting1_early;
  reg  [10:0] decoding_waiting1_block_bytes;
  reg  [8:0]  decoding_waiting1_zc;
  reg  [14:0] decoding_waiting1_filler_start;
  reg  [14:0] decoding_waiting1_size;
  reg  [14:0] decoding_waiting1_filler_end;
  reg  [3:0]  decoding_waiting1_too_large;
  reg  [11:0] decoding_waiting1_last_received;
  reg         columns_size_last_place_known;
  reg  [15:0] columns_size_last_place;
  reg         columns_size_within_known;
  reg  [15:0] columns_size_within;
  reg         columns_size_least_known;
  reg  [15:0] columns_size_least;
  reg         columns_size_last_known;
  reg  [15:0] columns_size_last;
  reg  [6:0]  columns_size_column_quotient;
  reg  [8:0]  columns_size_column_remainder;
  wire [9:0]  columns_size_column_trial;
  reg  [2:0]  columns_size_column_steps;
  reg         columns_size_column_known;
  reg         columns_size_column_running;
  reg         columns_size_columns_known;
  reg  [6:0]  columns_size_columns;
  reg  [15:0] columns_size_llrs;
  reg  [2:0]  columns_size_llrs_steps;
  reg         columns_size_llrs_known;
  reg         columns_size_llrs_running;
  reg         columns_size_last_llr_known;
  reg  [15:0] columns_size_last_llr;
  wire        columns_size_ready;
  reg         columns_job_valid;
  wire        columns_job_ready;
  reg         columns_job_bg;
  reg  [5:0]  columns_job_iterations;
  reg         columns_job_early;
  reg  [8:0]  columns_job_zc;
  reg  [14:0] columns_job_filler_start;
  reg  [14:0] columns_job_filler_end;
  reg  [3:0]  columns_job_too_large;
  reg  [6:0]  columns_job_columns;
  reg  [15:0] columns_job_last_llr;
  reg  [13:0] columns_job_last_bit;
  reg         decoder_job_taken;
  wire        decoder_job_ready;
  reg         feeder_job_taken;
  wire        feeder_job_ready;
  reg  [12:0] queue_sums_head;
  reg  [12:0] queue_sums_tail;
  wire        queue_sums_read_ready;
  reg  [64:0] queue_sums_word;
  reg         queue_sums_out_valid;
  wire        queue_sums_out_ready;
  reg         queue_read_valid;
  reg  [63:0] queue_read_data;
  reg         queue_read_last;
  reg         queued_skid_empty;
  wire        queued_skid_valid;
  wire        queued_skid_ready;
  reg  [63:0] queued_skid_held_data;
  reg         queued_skid_held_last;
  wire [63:0] queued_skid_data;
  wire        queued_skid_last;
  reg         queued_valid;
  wire        queued_ready;
  reg  [63:0] queued_data;
  reg         queued_last;
  wire        feeder_beat_valid;
  wire        feeder_beat_ready;
  wire [23:0] feeder_beat_data;
  wire        feeder_beat_last;
  wire        decoder_unloader_job_valid;
  wire [13:0] decoder_unloader_job_last_bit;
  wire        decoder_unloader_job_tie;
  wire        decoder_unloader_finish_taken;
  wire        decoder_unloader_bits_valid;
  wire [3:0]  decoder_unloader_bits_data;
  wire        decoder_unloader_bits_last;
  wire        decoder_unloader_result_ready;
  reg  [11:0] bytes_piece;
  reg         bytes_in_fillers;
  reg         bytes_wanted_skid_empty;
  wire        bytes_wanted_skid_valid;
  wire        bytes_wanted_skid_ready;
  reg  [3:0]  bytes_wanted_skid_held_data;
  reg         bytes_wanted_skid_held_last;
  reg         bytes_wanted_skid_held_tie;
  wire [3:0]  bytes_wanted_skid_data;
  wire        bytes_wanted_skid_last;
  wire        bytes_wanted_skid_tie;
  reg         bytes_wanted_valid;
  wire        bytes_wanted_ready;
  reg  [3:0]  bytes_wanted_data;
  reg         bytes_wanted_last;
  reg         bytes_wanted_tie;
  reg         bytes_byte_turn;
  reg  [3:0]  bytes_byte_part0;
  reg  [3:0]  bytes_byte_part1;
  reg         bytes_byte_valid;
  wire        bytes_byte_ready;
  reg         bytes_byte_tie;
  reg         finish_waiting1_valid;
  wire        finish_waiting1_ready;
  reg         finish_waiting1_bad;
  reg         finish_waiting1_which_crc;
  reg         finish_waiting1_several;
  reg  [10:0] finish_waiting1_block_bytes;
  reg         finish_waiting1_last;
  reg  [3:0]  finish_waiting1_block;
  reg  [30:0] finish_waiting1_stored_size;
  reg         finish_waiting1_refused;
  reg         finish_waiting1_trusted;
  reg  [2:0]  finish_waiting1_sum_scale;
  reg  [11:0] finish_waiting1_last_read;
  reg         finish_waiting1_kept_block;
  reg         finish_waiting2_valid;
  wire        finish_waiting2_ready;
  reg         finish_waiting2_bad;
  reg         finish_waiting2_which_crc;
  reg         finish_waiting2_several;
  reg  [10:0] finish_waiting2_block_bytes;
  reg         finish_waiting2_last;
  reg  [3:0]  finish_waiting2_block;
  reg  [30:0] finish_waiting2_stored_size;
  reg         finish_waiting2_refused;
  reg         finish_waiting2_trusted;
  reg  [2:0]  finish_waiting2_sum_scale;
  reg  [11:0] finish_waiting2_last_read;
  reg         finish_waiting2_kept_block;
  reg         finish_waiting3_valid;
  wire        finish_waiting3_ready;
  reg         finish_waiting3_bad;
  reg         finish_waiting3_which_crc;
  reg         finish_waiting3_several;
  reg  [10:0] finish_waiting3_block_bytes;
  reg         finish_waiting3_last;
  reg  [3:0]  finish_waiting3_block;
  reg  [30:0] finish_waiting3_stored_size;
  reg         finish_waiting3_refused;
  reg         finish_waiting3_trusted;
  reg  [2:0]  finish_waiting3_sum_scale;
  reg  [11:0] finish_waiting3_last_read;
  reg         finish_waiting3_kept_block;
  reg         finish_waiting4_valid;
  wire        finish_waiting4_ready;
  reg         finish_waiting4_bad;
  reg         finish_waiting4_which_crc;
  reg         finish_waiting4_several;
  reg  [10:0] finish_waiting4_block_bytes;
  reg         finish_waiting4_last;
  reg  [3:0]  finish_waiting4_block;
  reg  [30:0] finish_waiting4_stored_size;
  reg         finish_waiting4_refused;
  reg         finish_waiting4_trusted;
  reg  [2:0]  finish_waiting4_sum_scale;
  reg  [11:0] finish_waiting4_last_read;
  reg         finish_waiting4_kept_block;
  reg         byte_job_taken;
  wire        byte_job_ready;
  reg         store_job_taken;
  wire        store_job_ready;
  reg         source_slot_busy;
  reg         source_slot_done;
  wire        source_slot_ready;
  wire        source_slot_moves;
  reg         source_slot_job_bad;
  reg         source_slot_job_which_crc;
  reg         source_slot_job_several;
  reg         source_slot_job_refused;
  reg         source_slot_job_trusted;
  reg         source_slot_job_kept_block;
  reg         source_slot_job_faulty;
  reg         source_slot_job_final_block;
  reg  [2:0]  source_slot_job_tail;
  reg  [10:0] source_slot_bytes_after;
  reg         source_slot_near_end;
  reg         source_sorted_skid_empty;
  wire        source_sorted_skid_valid;
  wire        source_sorted_skid_ready;
  reg         source_sorted_skid_held_bad;
  reg         source_sorted_skid_held_which_crc;
  reg         source_sorted_skid_held_several;
  reg         source_sorted_skid_held_last;
  reg         source_sorted_skid_held_refused;
  reg         source_sorted_skid_held_trusted;
  reg         source_sorted_skid_held_kept_block;
  reg         source_sorted_skid_held_faulty;
  reg         source_sorted_skid_held_final_block;
  reg         source_sorted_skid_held_payload;
  reg         source_sorted_skid_held_due;
  reg         source_sorted_skid_held_in_block_crc;
  wire        source_sorted_skid_bad;
  wire        source_sorted_skid_which_crc;
  wire        source_sorted_skid_several;
  wire        source_sorted_skid_last;
  wire        source_sorted_skid_refused;
  wire        source_sorted_skid_trusted;
  wire        source_sorted_skid_kept_block;
  wire        source_sorted_skid_faulty;
  wire        source_sorted_skid_final_block;
  wire        source_sorted_skid_payload;
  wire        source_sorted_skid_due;
  wire        source_sorted_skid_in_block_crc;
  reg         source_sorted_valid;
  wire        source_sorted_ready;
  reg         source_sorted_bad;
  reg         source_sorted_which_crc;
  reg         source_sorted_several;
  reg         source_sorted_last;
  reg         source_sorted_refused;
  reg         source_sorted_trusted;
  reg         source_sorted_kept_block;
  reg         source_sorted_faulty;
  reg         source_sorted_final_block;
  reg         source_sorted_payload;
  reg         source_sorted_due;
  reg         source_sorted_in_block_crc;
  reg  [11:0] source_byte_offset;
  reg         source_byte_counted_valid;
  reg         source_byte_counted_bad;
  reg         source_byte_counted_which_crc;
  reg         source_byte_counted_several;
  reg         source_byte_counted_last;
  reg         source_byte_counted_refused;
  reg         source_byte_counted_trusted;
  reg         source_byte_counted_kept_block;
  reg         source_byte_counted_faulty;
  reg         source_byte_counted_final_block;
  reg         source_byte_counted_payload;
  reg         source_byte_counted_due;
  reg         source_byte_counted_in_block_crc;
  reg  [11:0] source_byte_counted_frame_offset;
  reg         source_byte_located_valid;
  reg         source_byte_located_bad;
  reg         source_byte_located_which_crc;
  reg         source_byte_located_several;
  reg         source_byte_located_last;
  reg         source_byte_located_refused;
  reg         source_byte_located_trusted;
  reg         source_byte_located_kept_block;
  reg         source_byte_located_faulty;
  reg         source_byte_located_final_block;
  reg         source_byte_located_payload;
  reg         source_byte_located_due;
  reg         source_byte_located_in_block_crc;
  reg  [11:0] source_byte_located_stored_at;
  reg  [7:0]  source_decisions_bytes_word0;
  reg  [7:0]  source_decisions_bytes_fetched0;
  reg  [7:0]  source_decisions_bytes_word1;
  reg  [7:0]  source_decisions_bytes_fetched1;
  reg         source_decisions_bytes_page;
  reg         source_decisions_bytes_fetched_page;
  reg         source_byte_read_valid;
  reg         source_byte_read_bad;
  reg         source_byte_read_which_crc;
  reg         source_byte_read_several;
  reg         source_byte_read_last;
  reg         source_byte_read_refused;
  reg         source_byte_read_trusted;
  reg         source_byte_read_kept_block;
  reg         source_byte_read_faulty;
  reg         source_byte_read_final_block;
  reg         source_byte_read_payload;
  reg         source_byte_read_due;
  reg         source_byte_read_in_block_crc;
  reg  [11:0] source_byte_read_stored_at;
  reg         source_byte_fetched_valid;
  reg         source_byte_fetched_bad;
  reg         source_byte_fetched_which_crc;
  reg         source_byte_fetched_several;
  reg         source_byte_fetched_last;
  reg         source_byte_fetched_refused;
  reg         source_byte_fetched_trusted;
  reg         source_byte_fetched_kept_block;
  reg         source_byte_fetched_faulty;
  reg         source_byte_fetched_final_block;
  reg         source_byte_fetched_payload;
  reg         source_byte_fetched_due;
  reg         source_byte_fetched_in_block_crc;
  reg  [11:0] source_byte_fetched_stored_at;
  reg         source_old_byte_skid_empty;
  wire        source_old_byte_skid_valid;
  wire        source_old_byte_skid_ready;
  reg         source_old_byte_skid_held_which_crc;
  reg         source_old_byte_skid_held_several;
  reg         source_old_byte_skid_held_last;
  reg         source_old_byte_skid_held_refused;
  reg         source_old_byte_skid_held_kept_block;
  reg         source_old_byte_skid_held_faulty;
  reg         source_old_byte_skid_held_final_block;
  reg         source_old_byte_skid_held_payload;
  reg         source_old_byte_skid_held_due;
  reg         source_old_byte_skid_held_in_block_crc;
  reg  [11:0] source_old_byte_skid_held_stored_at;
  reg  [7:0]  source_old_byte_skid_held_data;
  wire        source_old_byte_skid_which_crc;
  wire        source_old_byte_skid_several;
  wire        source_old_byte_skid_last;
  wire        source_old_byte_skid_refused;
  wire        source_old_byte_skid_kept_block;
  wire        source_old_byte_skid_faulty;
  wire        source_old_byte_skid_final_block;
  wire        source_old_byte_skid_payload;
  wire        source_old_byte_skid_due;
  wire        source_old_byte_skid_in_block_crc;
  wire [11:0] source_old_byte_skid_stored_at;
  wire [7:0]  source_old_byte_skid_data;
  reg         source_old_byte_valid;
  wire        source_old_byte_ready;
  reg         source_old_byte_which_crc;
  reg         source_old_byte_several;
  reg         source_old_byte_last;
  reg         source_old_byte_refused;
  reg         source_old_byte_kept_block;
  reg         source_old_byte_faulty;
  reg         source_old_byte_final_block;
  reg         source_old_byte_payload;
  reg         source_old_byte_due;
  reg         source_old_byte_in_block_crc;
  reg  [11:0] source_old_byte_stored_at;
  reg  [7:0]  source_old_byte_data;
  wire        source_kept_ready;
  wire        source_wanted_ready;
  wire        source_decoded_ready;
  wire        source_either_ready;
  reg         source_byte_skid_empty;
  wire        source_byte_skid_valid;
  wire        source_byte_skid_ready;
  reg         source_byte_skid_held_which_crc;
  reg         source_byte_skid_held_several;
  reg         source_byte_skid_held_last;
  reg         source_byte_skid_held_refused;
  reg         source_byte_skid_held_faulty;
  reg         source_byte_skid_held_final_block;
  reg         source_byte_skid_held_payload;
  reg         source_byte_skid_held_due;
  reg         source_byte_skid_held_in_block_crc;
  reg  [11:0] source_byte_skid_held_stored_at;
  reg  [7:0]  source_byte_skid_held_data;
  reg         source_byte_skid_held_tie;
  wire        source_byte_skid_which_crc;
  wire        source_byte_skid_several;
  wire        source_byte_skid_last;
  wire        source_byte_skid_refused;
  wire        source_byte_skid_faulty;
  wire        source_byte_skid_final_block;
  wire        source_byte_skid_payload;
  wire        source_byte_skid_due;
  wire        source_byte_skid_in_block_crc;
  wire [11:0] source_byte_skid_stored_at;
  wire [7:0]  source_byte_skid_data;
  wire        source_byte_skid_tie;
  reg         source_byte_valid;
  wire        source_byte_ready;
  reg         source_byte_which_crc;
  reg         source_byte_several;
  reg         source_byte_last;
  reg         source_byte_refused;
  reg         source_byte_faulty;
  reg         source_byte_final_block;
  reg         source_byte_payload;
  reg         source_byte_due;
  reg         source_byte_in_block_crc;
  reg  [11:0] source_byte_stored_at;
  reg  [7:0]  source_byte_data;
  reg         source_byte_tie;
  reg         joined_byte_taken;
  wire        joined_byte_ready;
  reg         stored_byte_taken;
  wire        joiner_payload_byte_taken;
  wire        joiner_payload_byte_ready;
  wire        joiner_checks_valid;
  wire        joiner_checks_ready;
  wire        joiner_checks_last;
  wire        joiner_checks_faulty;
  wire        joiner_checks_tie;
  wire        joiner_checks_block_holds;
  wire        joiner_checks_whole_holds;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [7:0]  out_skid_held_data;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [7:0]  out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [7:0]  out_data;
  reg         refused;
  wire        passed;
  reg         some_failed;
  wire        ok;
  reg         trusted;
  reg         status_taken;
  wire        status_ready;
  reg         flag_taken;
  wire        flag_ready;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg         out_status_skid_held_bad;
  reg         out_status_skid_held_last;
  reg         out_status_skid_held_data;
  wire        out_status_skid_bad;
  wire        out_status_skid_last;
  wire        out_status_skid_data;
  reg         out_status_valid;
  wire        out_status_ready;
  reg         out_status_bad;
  reg         out_status_last;
  reg         out_status_data;
  reg         verdict_valid;
  wire        verdict_ready;
  reg         verdict_data;
  reg         new_byte_write_valid;
  reg         new_byte_write_refused;
  reg  [11:0] new_byte_write_stored_at;
  reg  [7:0]  new_byte_write_data;
  wire        new_ended_ready;
  reg         end_waiting1_valid;
  wire        end_waiting1_ready;
  reg         end_waiting1_bad;
  reg  [30:0] end_waiting1_stored_size;
  reg         end_waiting1_refused;
  reg         end_waiting1_trusted;
  reg         end_waiting2_valid;
  wire        end_waiting2_ready;
  reg         end_waiting2_bad;
  reg  [30:0] end_waiting2_stored_size;
  reg         end_waiting2_refused;
  reg         end_waiting2_trusted;
  wire        processes_entry_enable;
  wire        processes_entry_address;
  wire [2:0]  old_flag_address;
  wire        queue_sums_ram_write_enable;
  wire [11:0] queue_sums_ram_write_address;
  wire [64:0] queue_sums_ram_write_data;
  wire [11:0] queue_sums_word_address;
  wire        source_sorted_skid_held_in_block_crc_term;
  wire [10:0] source_decisions_bytes_word0_address;
  wire [7:0]  source_old_byte_skid_held_data_term;
  wire        decisions_bytes0_write_enable;
  wire [10:0] decisions_bytes0_write_address;
  wire        decisions_bytes1_write_enable;
  wire        decisions_flags_write_enable;
  wire [2:0]  decisions_flags_write_address;
  wire [15:0] decisions_flags_write_data;
  wire        processes_entries_write_enable;
  wire [31:0] processes_entries_write_data;

  harqgen_nr_sch_rx_planner planner (
    .clk               (clk),
    .rst               (rst),
    .cfg_valid         (cfg_valid),
    .cfg_ready         (cfg_ready),
    .cfg_bg            (cfg_bg),
    .cfg_mod           (cfg_mod),
    .cfg_layers        (cfg_layers),
    .cfg_length        (cfg_length),
    .cfg_nref          (cfg_nref),
    .cfg_a             (cfg_a),
    .cfg_illegal       (cfg_illegal),
    .plan_short_crc    (planner_plan_short_crc),
    .plan_several      (planner_plan_several),
    .plan_block_bytes  (planner_plan_block_bytes),
    .plan_zc           (planner_plan_zc),
    .plan_coded_bits   (planner_plan_coded_bits),
    .plan_filler       (planner_plan_filler),
    .plan_filler_start (planner_plan_filler_start),
    .plan_ncb          (planner_plan_ncb),
    .plan_filler_end   (planner_plan_filler_end),
    .plan_stored       (planner_plan_stored),
    .plan_short        (planner_plan_short),
    .plan_long         (planner_plan_long),
    .plan_last_block   (planner_plan_last_block),
    .plan_last_short   (planner_plan_last_short),
    .plan_bad_known    (planner_plan_bad_known),
    .plan_bad          (planner_plan_bad),
    .plan_ready        (planner_plan_ready)
  );

  harqgen_nr_sch_rx_block_planner block_planner (
    .clk                       (clk),
    .rst                       (rst),
    .cfg_bg                    (cfg_bg),
    .cfg_mod                   (cfg_mod),
    .cfg_rv                    (cfg_rv),
    .cfg_a                     (cfg_a),
    .cfg_iterations            (cfg_iterations),
    .cfg_early                 (cfg_early),
    .cfg_new                   (cfg_new),
    .planner_plan_short_crc    (planner_plan_short_crc),
    .planner_plan_several      (planner_plan_several),
    .planner_plan_block_bytes  (planner_plan_block_bytes),
    .planner_plan_zc           (planner_plan_zc),
    .planner_plan_coded_bits   (planner_plan_coded_bits),
    .planner_plan_filler       (planner_plan_filler),
    .planner_plan_filler_start (planner_plan_filler_start),
    .planner_plan_ncb          (planner_plan_ncb),
    .planner_plan_filler_end   (planner_plan_filler_end),
    .planner_plan_stored       (planner_plan_stored),
    .planner_plan_short        (planner_plan_short),
    .planner_plan_long         (planner_plan_long),
    .planner_plan_last_block   (planner_plan_last_block),
    .planner_plan_last_short   (planner_plan_last_short),
    .planner_plan_bad_known    (planner_plan_bad_known),
    .planner_plan_bad          (planner_plan_bad),
    .coding_frame_taken        (coding_frame_taken),
    .coding_frame_ready        (coding_frame_ready),
    .shared_bg                 (block_planner_shared_bg),
    .shared_mod                (block_planner_shared_mod),
    .shared_a                  (block_planner_shared_a),
    .shared_iterations         (block_planner_shared_iterations),
    .shared_early              (block_planner_shared_early),
    .shared_new                (block_planner_shared_new),
    .shared_bad                (block_planner_shared_bad),
    .shared_which_crc          (block_planner_shared_which_crc),
    .shared_several            (block_planner_shared_several),
    .shared_block_bytes        (block_planner_shared_block_bytes),
    .shared_zc                 (block_planner_shared_zc),
    .shared_filler_start       (block_planner_shared_filler_start),
    .shared_filler             (block_planner_shared_filler),
    .shared_size               (block_planner_shared_size),
    .shared_stored             (block_planner_shared_stored),
    .shared_filler_end         (block_planner_shared_filler_end),
    .shared_ncb                (block_planner_shared_ncb),
    .shared_last               (block_planner_shared_last),
    .shared_block              (block_planner_shared_block),
    .plan_last_place           (block_planner_plan_last_place),
    .plan_first                (block_planner_plan_first),
    .plan_symbols_quotient     (block_planner_plan_symbols_quotient),
    .plan_laps_remainder       (block_planner_plan_laps_remainder),
    .plan_repeats              (block_planner_plan_repeats),
    .plan_singly               (block_planner_plan_singly),
    .plan_last_symbol          (block_planner_plan_last_symbol),
    .plan_rounds               (block_planner_plan_rounds),
    .plan_last_reached_known   (block_planner_plan_last_reached_known),
    .plan_last_reached         (block_planner_plan_last_reached),
    .plan_ready                (block_planner_plan_ready)
  );

  harqgen_nr_sch_rx_descrambler descrambler (
    .clk                    (clk),
    .rst                    (rst),
    .cfg_mod                (cfg_mod),
    .cfg_scramble           (cfg_scramble),
    .cfg_c_init             (cfg_c_init),
    .in_valid               (in_valid),
    .in_ready               (in_ready),
    .in_data                (in_data),
    .in_last                (in_last),
    .planner_plan_bad_known (planner_plan_bad_known),
    .scrambling_frame_taken (scrambling_frame_taken),
    .scrambling_frame_ready (scrambling_frame_ready),
    .out_valid              (descrambler_out_valid),
    .out_ready              (descrambler_out_ready),
    .out_data               (descrambler_out_data),
    .out_last               (descrambler_out_last)
  );

  harqgen_nr_sch_rx_dealer dealer (
    .clk                          (clk),
    .rst                          (rst),
    .descrambler_out_valid        (descrambler_out_valid),
    .descrambler_out_ready        (descrambler_out_ready),
    .descrambler_out_data         (descrambler_out_data),
    .descrambler_out_last         (descrambler_out_last),
    .processes_admitted_valid     (processes_admitted_valid),
    .processes_admitted_bad       (processes_admitted_bad),
    .processes_admitted_last      (processes_admitted_last),
    .processes_admitted_beats     (processes_admitted_beats),
    .processes_admitted_singly    (processes_admitted_singly),
    .processes_admitted_last_part (processes_admitted_last_part),
    .add_job_taken                (add_job_taken),
    .symbol_job_taken             (symbol_job_taken),
    .symbol_job_ready             (symbol_job_ready),
    .symbol_valid                 (dealer_symbol_valid),
    .symbol_ready                 (dealer_symbol_ready),
    .symbol_bad                   (dealer_symbol_bad),
    .symbol_last_part             (dealer_symbol_last_part),
    .symbol_column                (dealer_symbol_column),
    .symbol_ends_round            (dealer_symbol_ends_round),
    .symbol_starts_stretch        (dealer_symbol_starts_stretch),
    .symbol_data                  (dealer_symbol_data)
  );

  harqgen_nr_sch_rx_transposer transposer (
    .clk                          (clk),
    .rst                          (rst),
    .dealer_symbol_valid          (dealer_symbol_valid),
    .dealer_symbol_ready          (dealer_symbol_ready),
    .dealer_symbol_bad            (dealer_symbol_bad),
    .dealer_symbol_last_part      (dealer_symbol_last_part),
    .dealer_symbol_column         (dealer_symbol_column),
    .dealer_symbol_ends_round     (dealer_symbol_ends_round),
    .dealer_symbol_starts_stretch (dealer_symbol_starts_stretch),
    .dealer_symbol_data           (dealer_symbol_data),
    .row_valid                    (transposer_row_valid),
    .row_ready                    (transposer_row_ready),
    .row_bad                      (transposer_row_bad),
    .row_data                     (transposer_row_data),
    .row_starts_stretch           (transposer_row_starts_stretch)
  );

  harqgen_nr_sch_rx_locator locator (
    .clk                                  (clk),
    .rst                                  (rst),
    .processes_admitted_valid             (processes_admitted_valid),
    .processes_admitted_new               (processes_admitted_new),
    .processes_admitted_bad               (processes_admitted_bad),
    .processes_admitted_filler_start      (processes_admitted_filler_start),
    .processes_admitted_filler            (processes_admitted_filler),
    .processes_admitted_stored            (processes_admitted_stored),
    .processes_admitted_first             (processes_admitted_first),
    .processes_admitted_repeats           (processes_admitted_repeats),
    .processes_admitted_singly            (processes_admitted_singly),
    .processes_admitted_rounds            (processes_admitted_rounds),
    .processes_admitted_stride            (processes_admitted_stride),
    .processes_admitted_step              (processes_admitted_step),
    .processes_admitted_step_less_period  (processes_admitted_step_less_period),
    .processes_admitted_round_less_period (processes_admitted_round_less_period),
    .processes_admitted_last_part         (processes_admitted_last_part),
    .processes_admitted_last_symbol       (processes_admitted_last_symbol),
    .add_job_taken                        (add_job_taken),
    .place_job_taken                      (place_job_taken),
    .place_job_ready                      (place_job_ready),
    .transposer_row_valid                 (transposer_row_valid),
    .transposer_row_ready                 (transposer_row_ready),
    .transposer_row_bad                   (transposer_row_bad),
    .transposer_row_data                  (transposer_row_data),
    .transposer_row_starts_stretch        (transposer_row_starts_stretch),
    .row_ready                            (locator_row_ready),
    .added_valid                          (locator_added_valid),
    .added_bad                            (locator_added_bad),
    .added_data                           (locator_added_data),
    .added_starts_stretch                 (locator_added_starts_stretch),
    .added_place                          (locator_added_place),
    .added_enables                        (locator_added_enables),
    .added_last                           (locator_added_last)
  );

  harqgen_nr_sch_rx_combiner combiner (
    .clk                     (clk),
    .rst                     (rst),
    .old_word_busy           (old_word_busy),
    .old_word_done           (old_word_done),
    .old_word_ready          (old_word_ready),
    .old_word_job_bad        (old_word_job_bad),
    .old_word_job_last_place (old_word_job_last_place),
    .old_word_job_last_read  (old_word_job_last_read),
    .old_word_job_loads      (old_word_job_loads),
    .old_word_job_first_word (old_word_job_first_word),
    .old_word_job_first_fill (old_word_job_first_fill),
    .old_flags_valid         (old_flags_valid),
    .old_flags_old_scale     (old_flags_old_scale),
    .scale_flags_taken       (scale_flags_taken),
    .scale_flags_ready       (scale_flags_ready),
    .offered_valid           (offered_valid),
    .offered_ready           (offered_ready),
    .offered_bad             (offered_bad),
    .offered_data            (offered_data),
    .offered_starts_stretch  (offered_starts_stretch),
    .offered_place           (offered_place),
    .offered_enables         (offered_enables),
    .offered_last            (offered_last),
    .announced_taken         (combiner_announced_taken),
    .announced_ready         (combiner_announced_ready),
    .out_valid               (combiner_out_valid),
    .out_ready               (combiner_out_ready),
    .out_last                (combiner_out_last),
    .out_data                (combiner_out_data),
    .phase_announce          (combiner_phase_announce),
    .block_last_read         (combiner_block_last_read),
    .fill_bad                (combiner_fill_bad),
    .add_bad                 (combiner_add_bad),
    .halver_scale            (combiner_halver_scale)
  );

  harqgen_nr_sch_rx_meter meter (
    .clk                    (clk),
    .rst                    (rst),
    .sum_valid              (sum_valid),
    .sum_last               (sum_last),
    .sum_data               (sum_data),
    .measured_sums_taken    (measured_sums_taken),
    .measured_sums_ready    (measured_sums_ready),
    .measured_valid         (meter_measured_valid),
    .measured_ready         (meter_measured_ready),
    .measured_too_large     (meter_measured_too_large),
    .measured_last_received (meter_measured_last_received)
  );

  harqgen_nr_sch_rx_feeder feeder (
    .clk                      (clk),
    .rst                      (rst),
    .columns_job_valid        (columns_job_valid),
    .columns_job_filler_start (columns_job_filler_start),
    .columns_job_filler_end   (columns_job_filler_end),
    .columns_job_too_large    (columns_job_too_large),
    .columns_job_last_llr     (columns_job_last_llr),
    .feeder_job_taken         (feeder_job_taken),
    .feeder_job_ready         (feeder_job_ready),
    .queued_valid             (queued_valid),
    .queued_ready             (queued_ready),
    .queued_data              (queued_data),
    .queued_last              (queued_last),
    .beat_valid               (feeder_beat_valid),
    .beat_ready               (feeder_beat_ready),
    .beat_data                (feeder_beat_data),
    .beat_last                (feeder_beat_last)
  );

  harqgen_nr_sch_rx_decoder decoder (
    .clk                    (clk),
    .rst                    (rst),
    .columns_job_valid      (columns_job_valid),
    .columns_job_bg         (columns_job_bg),
    .columns_job_iterations (columns_job_iterations),
    .columns_job_early      (columns_job_early),
    .columns_job_zc         (columns_job_zc),
    .columns_job_columns    (columns_job_columns),
    .columns_job_last_bit   (columns_job_last_bit),
    .decoder_job_taken      (decoder_job_taken),
    .decoder_job_ready      (decoder_job_ready),
    .feeder_beat_valid      (feeder_beat_valid),
    .feeder_beat_ready      (feeder_beat_ready),
    .feeder_beat_data       (feeder_beat_data),
    .feeder_beat_last       (feeder_beat_last),
    .unloader_job_valid     (decoder_unloader_job_valid),
    .unloader_job_last_bit  (decoder_unloader_job_last_bit),
    .unloader_job_tie       (decoder_unloader_job_tie),
    .unloader_finish_taken  (decoder_unloader_finish_taken),
    .unloader_bits_valid    (decoder_unloader_bits_valid),
    .unloader_bits_data     (decoder_unloader_bits_data),
    .unloader_bits_last     (decoder_unloader_bits_last),
    .unloader_result_ready  (decoder_unloader_result_ready)
  );

  harqgen_nr_sch_rx_joiner joiner (
    .clk                      (clk),
    .rst                      (rst),
    .source_byte_valid        (source_byte_valid),
    .source_byte_which_crc    (source_byte_which_crc),
    .source_byte_several      (source_byte_several),
    .source_byte_last         (source_byte_last),
    .source_byte_faulty       (source_byte_faulty),
    .source_byte_final_block  (source_byte_final_block),
    .source_byte_in_block_crc (source_byte_in_block_crc),
    .source_byte_data         (source_byte_data),
    .source_byte_tie          (source_byte_tie),
    .joined_byte_taken        (joined_byte_taken),
    .joined_byte_ready        (joined_byte_ready),
    .payload_byte_taken       (joiner_payload_byte_taken),
    .payload_byte_ready       (joiner_payload_byte_ready),
    .checks_valid             (joiner_checks_valid),
    .checks_ready             (joiner_checks_ready),
    .checks_last              (joiner_checks_last),
    .checks_faulty            (joiner_checks_faulty),
    .checks_tie               (joiner_checks_tie),
    .checks_block_holds       (joiner_checks_block_holds),
    .checks_whole_holds       (joiner_checks_whole_holds)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_layers != 3'd0) && (cfg_layers < 3'd5) && (cfg_length != 21'h0) &&
      (cfg_a[14:3] != 12'd0) && ((cfg_a[14:3] < 12'd3813) || (cfg_a == 15'd30504)) && (cfg_iterations != 6'd0) &&
      (cfg_iterations < 6'd33));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign planner_plan_ready = (coding_frame_taken || coding_frame_ready) &&
      (scrambling_frame_taken || scrambling_frame_ready);
  assign processes_entry_enable = 1'b1;
  assign processes_entry_address = 1'b0;
  assign block_planner_plan_ready = processes_passing_ready && processes_phase_pass;
  assign processes_begun = block_planner_plan_last_reached_known && processes_phase_pass && processes_passing_ready &&
      block_planner_shared_last;
  assign processes_begun_ready = !processes_under_way0_valid;
  assign processes_under_way0_ready = !processes_under_way1_valid;
  assign processes_under_way1_ready = !processes_under_way2_valid;
  assign processes_under_way2_ready = !processes_under_way3_valid;
  assign processes_under_way3_ready = !processes_under_way4_valid;
  assign processes_under_way4_ready = !processes_under_way5_valid;
  assign processes_under_way5_ready = !processes_under_way6_valid;
  assign processes_under_way6_ready = !processes_under_way7_valid;
  assign processes_under_way7_ready = !processes_under_way8_valid;
  assign processes_under_way8_ready = !processes_under_way9_valid;
  assign processes_passing_ready = !processes_admitted_valid;
  assign processes_admitted_ready = (add_job_taken || add_job_ready) && (arrived_job_taken || arrived_job_ready);
  assign arrived_job_ready = (recall_job_taken || recall_job_ready) && (own_job_taken || own_job_ready);
  assign old_flag_address = processes_admitted_block[2:0];
  assign recall_job_ready = old_flag_fetched_ready || !old_flag_fetched_valid;
  assign old_flag_fetched_ready = (old_fill_job_taken || old_fill_job_ready) &&
      (old_flag_job_taken || old_flag_job_ready);
  assign old_fill_job_ready = !old_compared_valid;
  assign old_compared_ready = old_sized_ready || !old_sized_valid;
  assign old_sized_ready = old_counted_ready || !old_counted_valid;
  assign old_counted_ready = old_located_ready || !old_located_valid;
  assign old_located_ready = !old_run_valid;
  assign old_word_moves = old_word_ready || !old_word_busy;
  assign old_run_ready = old_word_moves && old_word_done;
  assign old_flag_job_ready = !old_flags_valid;
  assign old_flags_ready = (scale_flags_taken || scale_flags_ready) && (passed_flags_taken || passed_flags_ready);
  assign add_job_ready = (symbol_job_taken || symbol_job_ready) && (place_job_taken || place_job_ready);
  assign locator_row_ready = addition_ready || !addition_valid;
  assign addition_ready = offered_empty;
  assign offered_valid = addition_valid || !offered_empty;
  assign offered_bad = offered_empty ? addition_bad : offered_held_bad;
  assign offered_data = offered_empty ? addition_data : offered_held_data;
  assign offered_starts_stretch = offered_empty ? addition_starts_stretch : offered_held_starts_stretch;
  assign offered_place = offered_empty ? addition_place : offered_held_place;
  assign offered_enables = offered_empty ? addition_enables : offered_held_enables;
  assign offered_last = offered_empty ? addition_last : offered_held_last;
  assign own_job_ready = !combining_waiting1_valid;
  assign combining_waiting1_ready = combined_ready && combiner_phase_announce && !combiner_announced_taken;
  assign combiner_announced_ready = combined_ready && combining_waiting1_valid;
  assign combined_ready = flagged_ready && old_flags_valid && !passed_flags_taken;
  assign passed_flags_ready = flagged_ready && combining_waiting1_valid && combiner_phase_announce &&
      !combiner_announced_taken;
  assign flagged_ready = !job_valid;
  assign job_ready = (sum_job_taken || sum_job_ready) && (decode_job_taken || decode_job_ready) &&
      (finish_job_taken || finish_job_ready);
  assign sum_job_ready = !summing_valid;
  assign combiner_out_ready = job_sums_ready && summing_valid;
  assign summing_ready = combiner_out_valid && summing_valid && job_sums_ready && combiner_out_last;
  assign job_sums_ready = decoded_sums_taken || decoded_sums_ready;
  assign decode_job_ready = job_kept_block || job_wanted_ready;
  assign decoded_sums_ready = summing_kept_block || sums_wanted_ready;
  assign sums_wanted_ready = sum_skid_empty;
  assign sum_skid_valid = (combiner_out_valid && summing_valid && !decoded_sums_taken && !summing_kept_block) ||
      !sum_skid_empty;
  assign sum_skid_last = sum_skid_empty ? combiner_out_last : sum_skid_held_last;
  assign sum_skid_data = sum_skid_empty ? combiner_out_data : sum_skid_held_data;
  assign sum_skid_ready = sum_ready || !sum_valid;
  assign sum_ready = (measured_sums_taken || measured_sums_ready) && (given_sums_taken || given_sums_ready);
  assign job_wanted_ready = !measuring_valid;
  assign measuring_ready = measured_ready && meter_measured_valid;
  assign meter_measured_ready = measured_ready && measuring_valid;
  assign measured_ready = !decoding_waiting1_valid;
  assign columns_size_column_trial = {columns_size_column_remainder, columns_size_column_quotient[6]} -
      {1'b0, decoding_waiting1_zc};
  assign decoding_waiting1_ready = columns_size_last_llr_known && columns_size_ready;
  assign columns_size_ready = !columns_job_valid;
  assign columns_job_ready = (decoder_job_taken || decoder_job_ready) && (feeder_job_taken || feeder_job_ready);
  assign given_sums_ready = queue_sums_tail != (queue_sums_head ^ 13'd4096);
  assign queue_sums_ram_write_enable = sum_valid && !given_sums_taken && given_sums_ready;
  assign queue_sums_ram_write_address = queue_sums_tail[11:0];
  assign queue_sums_ram_write_data = {sum_last, sum_data};
  assign queue_sums_word_address = queue_sums_head[11:0];
  assign queue_sums_read_ready = queue_sums_out_ready || !queue_sums_out_valid;
  assign queue_sums_out_ready = queued_skid_empty;
  assign queued_skid_valid = queue_read_valid || !queued_skid_empty;
  assign queued_skid_data = queued_skid_empty ? queue_read_data : queued_skid_held_data;
  assign queued_skid_last = queued_skid_empty ? queue_read_last : queued_skid_held_last;
  assign queued_skid_ready = queued_ready || !queued_valid;
  assign decoder_unloader_result_ready = bytes_wanted_skid_empty;
  assign bytes_wanted_skid_valid = (decoder_unloader_bits_valid && decoder_unloader_job_valid &&
      !decoder_unloader_finish_taken && !bytes_in_fillers) || !bytes_wanted_skid_empty;
  assign bytes_wanted_skid_data = bytes_wanted_skid_empty ? decoder_unloader_bits_data : bytes_wanted_skid_held_data;
  assign bytes_wanted_skid_last = bytes_wanted_skid_empty ? (bytes_piece == decoder_unloader_job_last_bit[13:2]) :
      bytes_wanted_skid_held_last;
  assign bytes_wanted_skid_tie = bytes_wanted_skid_empty ? decoder_unloader_job_tie : bytes_wanted_skid_held_tie;
  assign bytes_wanted_skid_ready = bytes_wanted_ready || !bytes_wanted_valid;
  assign bytes_wanted_ready = bytes_byte_ready || !bytes_byte_valid;
  assign finish_job_ready = !finish_waiting1_valid;
  assign finish_waiting1_ready = !finish_waiting2_valid;
  assign finish_waiting2_ready = !finish_waiting3_valid;
  assign finish_waiting3_ready = !finish_waiting4_valid;
  assign finish_waiting4_ready = (byte_job_taken || byte_job_ready) && (store_job_taken || store_job_ready);
  assign source_slot_moves = source_slot_ready || !source_slot_busy;
  assign byte_job_ready = source_slot_moves && source_slot_done;
  assign source_slot_ready = source_sorted_skid_empty;
  assign source_sorted_skid_valid = source_slot_busy || !source_sorted_skid_empty;
  assign source_sorted_skid_held_in_block_crc_term = source_slot_job_several && source_slot_near_end &&
      !source_slot_bytes_after[2] && (source_slot_bytes_after[1:0] < 2'd3);
  assign source_sorted_skid_bad = source_sorted_skid_empty ? source_slot_job_bad : source_sorted_skid_held_bad;
  assign source_sorted_skid_which_crc = source_sorted_skid_empty ? source_slot_job_which_crc :
      source_sorted_skid_held_which_crc;
  assign source_sorted_skid_several = source_sorted_skid_empty ? source_slot_job_several :
      source_sorted_skid_held_several;
  assign source_sorted_skid_last = source_sorted_skid_empty ? source_slot_done : source_sorted_skid_held_last;
  assign source_sorted_skid_refused = source_sorted_skid_empty ? source_slot_job_refused :
      source_sorted_skid_held_refused;
  assign source_sorted_skid_trusted = source_sorted_skid_empty ? source_slot_job_trusted :
      source_sorted_skid_held_trusted;
  assign source_sorted_skid_kept_block = source_sorted_skid_empty ? source_slot_job_kept_block :
      source_sorted_skid_held_kept_block;
  assign source_sorted_skid_faulty = source_sorted_skid_empty ? source_slot_job_faulty : source_sorted_skid_held_faulty;
  assign source_sorted_skid_final_block = source_sorted_skid_empty ? source_slot_job_final_block :
      source_sorted_skid_held_final_block;
  assign source_sorted_skid_payload = source_sorted_skid_empty ?
      !(source_slot_near_end && (source_slot_bytes_after[2:0] < source_slot_job_tail)) :
      source_sorted_skid_held_payload;
  assign source_sorted_skid_due = source_sorted_skid_empty ?
      (source_slot_job_final_block && source_slot_near_end && (source_slot_bytes_after[2:0] == source_slot_job_tail)) :
      source_sorted_skid_held_due;
  assign source_sorted_skid_in_block_crc = source_sorted_skid_empty ? source_sorted_skid_held_in_block_crc_term :
      source_sorted_skid_held_in_block_crc;
  assign source_sorted_skid_ready = source_sorted_ready || !source_sorted_valid;
  assign source_decisions_bytes_word0_address = source_byte_located_stored_at[10:0];
  assign source_sorted_ready = source_old_byte_skid_empty;
  assign source_old_byte_skid_valid = source_byte_fetched_valid || !source_old_byte_skid_empty;
  assign source_old_byte_skid_held_data_term = (source_byte_fetched_trusted && !source_byte_fetched_bad) ?
      (source_decisions_bytes_fetched_page ? source_decisions_bytes_fetched1 : source_decisions_bytes_fetched0) : 8'd0;
  assign source_old_byte_skid_which_crc = source_old_byte_skid_empty ? source_byte_fetched_which_crc :
      source_old_byte_skid_held_which_crc;
  assign source_old_byte_skid_several = source_old_byte_skid_empty ? source_byte_fetched_several :
      source_old_byte_skid_held_several;
  assign source_old_byte_skid_last = source_old_byte_skid_empty ? source_byte_fetched_last :
      source_old_byte_skid_held_last;
  assign source_old_byte_skid_refused = source_old_byte_skid_empty ? source_byte_fetched_refused :
      source_old_byte_skid_held_refused;
  assign source_old_byte_skid_kept_block = source_old_byte_skid_empty ? source_byte_fetched_kept_block :
      source_old_byte_skid_held_kept_block;
  assign source_old_byte_skid_faulty = source_old_byte_skid_empty ? source_byte_fetched_faulty :
      source_old_byte_skid_held_faulty;
  assign source_old_byte_skid_final_block = source_old_byte_skid_empty ? source_byte_fetched_final_block :
      source_old_byte_skid_held_final_block;
  assign source_old_byte_skid_payload = source_old_byte_skid_empty ? source_byte_fetched_payload :
      source_old_byte_skid_held_payload;
  assign source_old_byte_skid_due = source_old_byte_skid_empty ? source_byte_fetched_due :
      source_old_byte_skid_held_due;
  assign source_old_byte_skid_in_block_crc = source_old_byte_skid_empty ? source_byte_fetched_in_block_crc :
      source_old_byte_skid_held_in_block_crc;
  assign source_old_byte_skid_stored_at = source_old_byte_skid_empty ? source_byte_fetched_stored_at :
      source_old_byte_skid_held_stored_at;
  assign source_old_byte_skid_data = source_old_byte_skid_empty ? source_old_byte_skid_held_data_term :
      source_old_byte_skid_held_data;
  assign source_old_byte_skid_ready = source_old_byte_ready || !source_old_byte_valid;
  assign source_old_byte_ready = source_old_byte_kept_block ? source_kept_ready : source_wanted_ready;
  assign source_wanted_ready = source_decoded_ready && bytes_byte_valid;
  assign bytes_byte_ready = source_decoded_ready && source_old_byte_valid && !source_old_byte_kept_block;
  assign source_kept_ready = source_either_ready;
  assign source_decoded_ready = source_either_ready && !(source_old_byte_valid && source_old_byte_kept_block);
  assign source_either_ready = source_byte_skid_empty;
  assign source_byte_skid_valid = (source_old_byte_valid && source_old_byte_kept_block) ||
      (source_old_byte_valid && !source_old_byte_kept_block && bytes_byte_valid) || !source_byte_skid_empty;
  assign source_byte_skid_which_crc = source_byte_skid_empty ? source_old_byte_which_crc :
      source_byte_skid_held_which_crc;
  assign source_byte_skid_several = source_byte_skid_empty ? source_old_byte_several : source_byte_skid_held_several;
  assign source_byte_skid_last = source_byte_skid_empty ? source_old_byte_last : source_byte_skid_held_last;
  assign source_byte_skid_refused = source_byte_skid_empty ? source_old_byte_refused : source_byte_skid_held_refused;
  assign source_byte_skid_faulty = source_byte_skid_empty ? source_old_byte_faulty : source_byte_skid_held_faulty;
  assign source_byte_skid_final_block = source_byte_skid_empty ? source_old_byte_final_block :
      source_byte_skid_held_final_block;
  assign source_byte_skid_payload = source_byte_skid_empty ? source_old_byte_payload : source_byte_skid_held_payload;
  assign source_byte_skid_due = source_byte_skid_empty ? source_old_byte_due : source_byte_skid_held_due;
  assign source_byte_skid_in_block_crc = source_byte_skid_empty ? source_old_byte_in_block_crc :
      source_byte_skid_held_in_block_crc;
  assign source_byte_skid_stored_at = source_byte_skid_empty ? source_old_byte_stored_at :
      source_byte_skid_held_stored_at;
  assign source_byte_skid_data = source_byte_skid_empty ?
      ((source_old_byte_valid && source_old_byte_kept_block) ? source_old_byte_data :
      {bytes_byte_part1, bytes_byte_part0}) : source_byte_skid_held_data;
  assign source_byte_skid_tie = source_byte_skid_empty ?
      (!(source_old_byte_valid && source_old_byte_kept_block) && bytes_byte_tie) : source_byte_skid_held_tie;
  assign source_byte_skid_ready = source_byte_ready || !source_byte_valid;
  assign source_byte_ready = joined_byte_taken || joined_byte_ready;
  assign joiner_payload_byte_ready = out_skid_empty;
  assign out_skid_valid = (source_byte_valid && !joined_byte_taken && !joiner_payload_byte_taken &&
      source_byte_payload) || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (source_byte_faulty && source_byte_due) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? source_byte_due : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? source_byte_data : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {4'd8, out_bad};
  assign error = refused;
  assign passed = joiner_checks_block_holds && !joiner_checks_tie;
  assign ok = passed && !some_failed && joiner_checks_whole_holds;
  assign joiner_checks_ready = (status_taken || status_ready) && (flag_taken || flag_ready);
  assign status_ready = out_status_skid_empty;
  assign out_status_skid_valid = (joiner_checks_valid && !status_taken && joiner_checks_last) || !out_status_skid_empty;
  assign out_status_skid_bad = out_status_skid_empty ? (joiner_checks_faulty && joiner_checks_last) :
      out_status_skid_held_bad;
  assign out_status_skid_last = out_status_skid_empty ? joiner_checks_last : out_status_skid_held_last;
  assign out_status_skid_data = out_status_skid_empty ? ok : out_status_skid_held_data;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {7'd0, out_status_data};
  assign m_axis_status_tlast = out_status_last;
  assign m_axis_status_tuser = out_status_bad;
  assign flag_ready = !verdict_valid;
  assign decisions_bytes0_write_enable = new_byte_write_valid && !new_byte_write_refused &&
      !new_byte_write_stored_at[11];
  assign decisions_bytes0_write_address = new_byte_write_stored_at[10:0];
  assign decisions_bytes1_write_enable = new_byte_write_valid && !new_byte_write_refused &&
      new_byte_write_stored_at[11];
  assign verdict_ready = new_ended_ready && finish_waiting4_valid && !store_job_taken;
  assign store_job_ready = new_ended_ready && verdict_valid;
  assign decisions_flags_write_enable = verdict_valid && finish_waiting4_valid && !store_job_taken &&
      !finish_waiting4_refused;
  assign decisions_flags_write_address = finish_waiting4_block[2:0];
  assign decisions_flags_write_data = {finish_waiting4_last_read, finish_waiting4_sum_scale, verdict_data};
  assign new_ended_ready = !end_waiting1_valid;
  assign end_waiting1_ready = !end_waiting2_valid;
  assign end_waiting2_ready = (processes_phase_wait || processes_phase_pass) && processes_under_way9_valid;
  assign processes_under_way9_ready = processes_ended;
  assign processes_ended = end_waiting2_valid && end_waiting2_ready;
  assign processes_entries_write_enable = processes_ended && !end_waiting2_refused;
  assign processes_entries_write_data = {end_waiting2_stored_size, end_waiting2_trusted};

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      coding_frame_taken <= 1'b0;
      scrambling_frame_taken <= 1'b0;
      processes_under_way0_valid <= 1'b0;
      processes_under_way1_valid <= 1'b0;
      processes_under_way2_valid <= 1'b0;
      processes_under_way3_valid <= 1'b0;
      processes_under_way4_valid <= 1'b0;
      processes_under_way5_valid <= 1'b0;
      processes_under_way6_valid <= 1'b0;
      processes_under_way7_valid <= 1'b0;
      processes_under_way8_valid <= 1'b0;
      processes_under_way9_valid <= 1'b0;
      processes_unhindered <= 1'b0;
      processes_phase_wait <= 1'b1;
      processes_phase_fetch <= 1'b0;
      processes_phase_compare <= 1'b0;
      processes_phase_decide <= 1'b0;
      processes_phase_pass <= 1'b0;
      processes_admitted_valid <= 1'b0;
      add_job_taken <= 1'b0;
      arrived_job_taken <= 1'b0;
      recall_job_taken <= 1'b0;
      own_job_taken <= 1'b0;
      old_flag_read_valid <= 1'b0;
      old_flag_fetched_valid <= 1'b0;
      old_fill_job_taken <= 1'b0;
      old_flag_job_taken <= 1'b0;
      old_compared_valid <= 1'b0;
      old_sized_valid <= 1'b0;
      old_offset0 <= 15'd0;
      old_counted_valid <= 1'b0;
      old_located_valid <= 1'b0;
      old_run_valid <= 1'b0;
      old_word_busy <= 1'b0;
      old_word_done <= 1'b1;
      old_flags_valid <= 1'b0;
      scale_flags_taken <= 1'b0;
      passed_flags_taken <= 1'b0;
      symbol_job_taken <= 1'b0;
      place_job_taken <= 1'b0;
      addition_valid <= 1'b0;
      offered_empty <= 1'b1;
      combining_waiting1_valid <= 1'b0;
      job_valid <= 1'b0;
      sum_job_taken <= 1'b0;
      decode_job_taken <= 1'b0;
      finish_job_taken <= 1'b0;
      summing_valid <= 1'b0;
      decoded_sums_taken <= 1'b0;
      sum_skid_empty <= 1'b1;
      sum_valid <= 1'b0;
      measured_sums_taken <= 1'b0;
      given_sums_taken <= 1'b0;
      measuring_valid <= 1'b0;
      decoding_waiting1_valid <= 1'b0;
      columns_size_last_place_known <= 1'b0;
      columns_size_within_known <= 1'b0;
      columns_size_least_known <= 1'b0;
      columns_size_last_known <= 1'b0;
      columns_size_column_running <= 1'b0;
      columns_size_column_known <= 1'b0;
      columns_size_columns_known <= 1'b0;
      columns_size_llrs_running <= 1'b0;
      columns_size_llrs_known <= 1'b0;
      columns_size_last_llr_known <= 1'b0;
      columns_job_valid <= 1'b0;
      decoder_job_taken <= 1'b0;
      feeder_job_taken <= 1'b0;
      queue_sums_tail <= 13'd0;
      queue_sums_head <= 13'd0;
      queue_sums_out_valid <= 1'b0;
      queue_read_valid <= 1'b0;
      queued_skid_empty <= 1'b1;
      queued_valid <= 1'b0;
      bytes_piece <= 12'd0;
      bytes_in_fillers <= 1'b0;
      bytes_wanted_skid_empty <= 1'b1;
      bytes_wanted_valid <= 1'b0;
      bytes_byte_turn <= 1'b0;
      bytes_byte_valid <= 1'b0;
      finish_waiting1_valid <= 1'b0;
      finish_waiting2_valid <= 1'b0;
      finish_waiting3_valid <= 1'b0;
      finish_waiting4_valid <= 1'b0;
      byte_job_taken <= 1'b0;
      store_job_taken <= 1'b0;
      source_slot_busy <= 1'b0;
      source_slot_done <= 1'b1;
      source_sorted_skid_empty <= 1'b1;
      source_sorted_valid <= 1'b0;
      source_byte_offset <= 12'd0;
      source_byte_counted_valid <= 1'b0;
      source_byte_located_valid <= 1'b0;
      source_byte_read_valid <= 1'b0;
      source_byte_fetched_valid <= 1'b0;
      source_old_byte_skid_empty <= 1'b1;
      source_old_byte_valid <= 1'b0;
      source_byte_skid_empty <= 1'b1;
      source_byte_valid <= 1'b0;
      joined_byte_taken <= 1'b0;
      stored_byte_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      some_failed <= 1'b0;
      status_taken <= 1'b0;
      flag_taken <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
      verdict_valid <= 1'b0;
      new_byte_write_valid <= 1'b0;
      end_waiting1_valid <= 1'b0;
      end_waiting2_valid <= 1'b0;
      processes_used0 <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      coding_frame_taken <= planner_plan_bad_known && (coding_frame_taken || coding_frame_ready) && !planner_plan_ready;
      scrambling_frame_taken <= planner_plan_bad_known && (scrambling_frame_taken || scrambling_frame_ready) &&
          !planner_plan_ready;
      processes_under_way0_valid <= processes_under_way0_valid ? !processes_under_way0_ready : processes_begun;
      processes_under_way1_valid <= processes_under_way1_valid ? !processes_under_way1_ready :
          processes_under_way0_valid;
      processes_under_way2_valid <= processes_under_way2_valid ? !processes_under_way2_ready :
          processes_under_way1_valid;
      processes_under_way3_valid <= processes_under_way3_valid ? !processes_under_way3_ready :
          processes_under_way2_valid;
      processes_under_way4_valid <= processes_under_way4_valid ? !processes_under_way4_ready :
          processes_under_way3_valid;
      processes_under_way5_valid <= processes_under_way5_valid ? !processes_under_way5_ready :
          processes_under_way4_valid;
      processes_under_way6_valid <= processes_under_way6_valid ? !processes_under_way6_ready :
          processes_under_way5_valid;
      processes_under_way7_valid <= processes_under_way7_valid ? !processes_under_way7_ready :
          processes_under_way6_valid;
      processes_under_way8_valid <= processes_under_way8_valid ? !processes_under_way8_ready :
          processes_under_way7_valid;
      processes_under_way9_valid <= processes_under_way9_valid ? !processes_under_way9_ready :
          processes_under_way8_valid;
      processes_unhindered <= processes_phase_wait && block_planner_plan_last_reached_known && processes_begun_ready &&
          (block_planner_shared_new || !(processes_under_way0_valid || processes_under_way1_valid ||
          processes_under_way2_valid || processes_under_way3_valid || processes_under_way4_valid ||
          processes_under_way5_valid || processes_under_way6_valid || processes_under_way7_valid ||
          processes_under_way8_valid || processes_under_way9_valid));
      if (processes_phase_wait) begin
        if (processes_unhindered && !processes_ended) begin
          processes_phase_wait <= 1'b0;
          processes_phase_fetch <= 1'b1;
        end
      end
      if (processes_phase_fetch) begin
        processes_phase_fetch <= 1'b0;
        processes_phase_compare <= 1'b1;
      end
      if (processes_phase_compare) begin
        processes_phase_compare <= 1'b0;
        processes_phase_decide <= 1'b1;
      end
      if (processes_phase_decide) begin
        processes_phase_decide <= 1'b0;
        processes_phase_pass <= 1'b1;
      end
      if (processes_phase_pass) begin
        if (processes_begun) begin
          processes_phase_pass <= 1'b0;
          processes_phase_wait <= 1'b1;
        end
      end
      processes_admitted_valid <= processes_admitted_valid ? !processes_admitted_ready :
          (block_planner_plan_last_reached_known && processes_phase_pass &&
          (block_planner_shared_last || !processes_refused));
      add_job_taken <= processes_admitted_valid && (add_job_taken || add_job_ready) && !processes_admitted_ready;
      arrived_job_taken <= processes_admitted_valid && (arrived_job_taken || arrived_job_ready) &&
          !processes_admitted_ready;
      recall_job_taken <= processes_admitted_valid && !arrived_job_taken && (recall_job_taken || recall_job_ready) &&
          !arrived_job_ready;
      own_job_taken <= processes_admitted_valid && !arrived_job_taken && (own_job_taken || own_job_ready) &&
          !arrived_job_ready;
      if (recall_job_ready) old_flag_read_valid <= processes_admitted_valid && !arrived_job_taken && !recall_job_taken;
      if (recall_job_ready) old_flag_fetched_valid <= old_flag_read_valid;
      old_fill_job_taken <= old_flag_fetched_valid && (old_fill_job_taken || old_fill_job_ready) &&
          !old_flag_fetched_ready;
      old_flag_job_taken <= old_flag_fetched_valid && (old_flag_job_taken || old_flag_job_ready) &&
          !old_flag_fetched_ready;
      old_compared_valid <= old_compared_valid ? !old_compared_ready : (old_flag_fetched_valid && !old_fill_job_taken);
      if (old_compared_ready) old_sized_valid <= old_compared_valid;
      if (old_sized_valid && old_sized_ready) begin
        old_offset0 <= !old_sized_last ? (old_offset0 + old_sized_block_words) : 15'd0;
      end
      if (old_sized_ready) old_counted_valid <= old_sized_valid;
      if (old_counted_ready) old_located_valid <= old_counted_valid;
      old_run_valid <= old_run_valid ? !old_run_ready : old_located_valid;
      if (old_word_moves) begin
        if (old_word_done) begin
          old_word_busy <= old_run_valid;
          old_word_done <= !old_run_valid || ((old_run_loads ? old_run_top : 12'd0) == 12'd0);
        end else begin
          old_word_done <= old_word_next == old_word_job_word_top;
        end
      end
      old_flags_valid <= old_flags_valid ? !old_flags_ready : (old_flag_fetched_valid && !old_flag_job_taken);
      scale_flags_taken <= old_flags_valid && (scale_flags_taken || scale_flags_ready) && !old_flags_ready;
      passed_flags_taken <= old_flags_valid && (passed_flags_taken || passed_flags_ready) && !old_flags_ready;
      symbol_job_taken <= processes_admitted_valid && !add_job_taken && (symbol_job_taken || symbol_job_ready) &&
          !add_job_ready;
      place_job_taken <= processes_admitted_valid && !add_job_taken && (place_job_taken || place_job_ready) &&
          !add_job_ready;
      if (locator_row_ready) addition_valid <= locator_added_valid;
      offered_empty <= offered_ready || !offered_valid;
      combining_waiting1_valid <= combining_waiting1_valid ? !combining_waiting1_ready :
          (processes_admitted_valid && !arrived_job_taken && !own_job_taken);
      job_valid <= job_valid ? !job_ready : (combining_waiting1_valid && combiner_phase_announce &&
          !combiner_announced_taken && old_flags_valid && !passed_flags_taken);
      sum_job_taken <= job_valid && (sum_job_taken || sum_job_ready) && !job_ready;
      decode_job_taken <= job_valid && (decode_job_taken || decode_job_ready) && !job_ready;
      finish_job_taken <= job_valid && (finish_job_taken || finish_job_ready) && !job_ready;
      summing_valid <= summing_valid ? !summing_ready : (job_valid && !sum_job_taken);
      decoded_sums_taken <= combiner_out_valid && summing_valid && (decoded_sums_taken || decoded_sums_ready) &&
          !job_sums_ready;
      sum_skid_empty <= sum_skid_ready || !sum_skid_valid;
      if (sum_skid_ready) sum_valid <= sum_skid_valid;
      measured_sums_taken <= sum_valid && (measured_sums_taken || measured_sums_ready) && !sum_ready;
      given_sums_taken <= sum_valid && (given_sums_taken || given_sums_ready) && !sum_ready;
      measuring_valid <= measuring_valid ? !measuring_ready : (job_valid && !decode_job_taken && !job_kept_block);
      decoding_waiting1_valid <= decoding_waiting1_valid ? !decoding_waiting1_ready :
          (measuring_valid && meter_measured_valid);
      columns_size_last_place_known <= decoding_waiting1_valid && !decoding_waiting1_ready;
      columns_size_within_known <= columns_size_last_place_known && !decoding_waiting1_ready;
      columns_size_least_known <= columns_size_within_known && !decoding_waiting1_ready;
      columns_size_last_known <= columns_size_least_known && !decoding_waiting1_ready;
      columns_size_column_running <= columns_size_last_known && !decoding_waiting1_ready;
      columns_size_column_known <= columns_size_column_running &&
          (columns_size_column_known || (columns_size_column_steps == 3'd6)) && !decoding_waiting1_ready;
      columns_size_columns_known <= columns_size_column_known && !decoding_waiting1_ready;
      columns_size_llrs_running <= columns_size_columns_known && !decoding_waiting1_ready;
      columns_size_llrs_known <= columns_size_llrs_running &&
          (columns_size_llrs_known || (columns_size_llrs_steps == 3'd6)) && !decoding_waiting1_ready;
      columns_size_last_llr_known <= columns_size_llrs_known && !decoding_waiting1_ready;
      columns_job_valid <= columns_job_valid ? !columns_job_ready : columns_size_last_llr_known;
      decoder_job_taken <= columns_job_valid && (decoder_job_taken || decoder_job_ready) && !columns_job_ready;
      feeder_job_taken <= columns_job_valid && (feeder_job_taken || feeder_job_ready) && !columns_job_ready;
      if (sum_valid && !given_sums_taken && given_sums_ready) queue_sums_tail <= queue_sums_tail + 13'd1;
      if ((queue_sums_head != queue_sums_tail) && queue_sums_read_ready) queue_sums_head <= queue_sums_head + 13'd1;
      if (queue_sums_read_ready) queue_sums_out_valid <= queue_sums_head != queue_sums_tail;
      if (queue_sums_out_ready) queue_read_valid <= queue_sums_out_valid;
      queued_skid_empty <= queued_skid_ready || !queued_skid_valid;
      if (queued_skid_ready) queued_valid <= queued_skid_valid;
      if (decoder_unloader_bits_valid && decoder_unloader_job_valid && !decoder_unloader_finish_taken &&
          decoder_unloader_result_ready) begin
        bytes_piece <= !decoder_unloader_bits_last ? (bytes_piece + 12'd1) : 12'd0;
      end
      if (decoder_unloader_bits_valid && decoder_unloader_job_valid && !decoder_unloader_finish_taken &&
          decoder_unloader_result_ready) begin
        bytes_in_fillers <= !decoder_unloader_bits_last &&
            (bytes_in_fillers || (bytes_piece == decoder_unloader_job_last_bit[13:2]));
      end
      bytes_wanted_skid_empty <= bytes_wanted_skid_ready || !bytes_wanted_skid_valid;
      if (bytes_wanted_skid_ready) bytes_wanted_valid <= bytes_wanted_skid_valid;
      if (bytes_wanted_valid && bytes_wanted_ready) bytes_byte_turn <= !bytes_wanted_last && !bytes_byte_turn;
      if (bytes_wanted_ready) bytes_byte_valid <= bytes_wanted_valid && (bytes_wanted_last || bytes_byte_turn);
      finish_waiting1_valid <= finish_waiting1_valid ? !finish_waiting1_ready : (job_valid && !finish_job_taken);
      finish_waiting2_valid <= finish_waiting2_valid ? !finish_waiting2_ready : finish_waiting1_valid;
      finish_waiting3_valid <= finish_waiting3_valid ? !finish_waiting3_ready : finish_waiting2_valid;
      finish_waiting4_valid <= finish_waiting4_valid ? !finish_waiting4_ready : finish_waiting3_valid;
      byte_job_taken <= finish_waiting4_valid && (byte_job_taken || byte_job_ready) && !finish_waiting4_ready;
      store_job_taken <= finish_waiting4_valid && (store_job_taken || store_job_ready) && !finish_waiting4_ready;
      if (source_slot_moves) begin
        if (source_slot_done) begin
          source_slot_busy <= finish_waiting4_valid && !byte_job_taken;
          source_slot_done <= !(finish_waiting4_valid && !byte_job_taken) || finish_waiting4_refused;
        end else begin
          source_slot_done <= source_slot_near_end && (source_slot_bytes_after[2:0] == 3'd1);
        end
      end
      source_sorted_skid_empty <= source_sorted_skid_ready || !source_sorted_skid_valid;
      if (source_sorted_skid_ready) source_sorted_valid <= source_sorted_skid_valid;
      if (source_sorted_valid && source_sorted_ready) begin
        source_byte_offset <= !(source_sorted_last && source_sorted_final_block) ? (source_byte_offset + 12'd1) : 12'd0;
      end
      if (source_sorted_ready) source_byte_counted_valid <= source_sorted_valid;
      if (source_sorted_ready) source_byte_located_valid <= source_byte_counted_valid;
      if (source_sorted_ready) source_byte_read_valid <= source_byte_located_valid;
      if (source_sorted_ready) source_byte_fetched_valid <= source_byte_read_valid;
      source_old_byte_skid_empty <= source_old_byte_skid_ready || !source_old_byte_skid_valid;
      if (source_old_byte_skid_ready) source_old_byte_valid <= source_old_byte_skid_valid;
      source_byte_skid_empty <= source_byte_skid_ready || !source_byte_skid_valid;
      if (source_byte_skid_ready) source_byte_valid <= source_byte_skid_valid;
      joined_byte_taken <= source_byte_valid && (joined_byte_taken || joined_byte_ready) && !source_byte_ready;
      stored_byte_taken <= source_byte_valid && !source_byte_ready;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      if (joiner_checks_valid && joiner_checks_ready) some_failed <= !joiner_checks_last && (some_failed || !passed);
      status_taken <= joiner_checks_valid && (status_taken || status_ready) && !joiner_checks_ready;
      flag_taken <= joiner_checks_valid && (flag_taken || flag_ready) && !joiner_checks_ready;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
      verdict_valid <= verdict_valid ? !verdict_ready : (joiner_checks_valid && !flag_taken);
      new_byte_write_valid <= source_byte_valid && !stored_byte_taken;
      end_waiting1_valid <= end_waiting1_valid ? !end_waiting1_ready :
          (verdict_valid && finish_waiting4_valid && !store_job_taken && finish_waiting4_last);
      end_waiting2_valid <= end_waiting2_valid ? !end_waiting2_ready : end_waiting1_valid;
      if (processes_ended && !end_waiting2_refused) processes_used0 <= !end_waiting2_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_bg <= s_axis_cfg_tdata[0];
      cfg_mod <= s_axis_cfg_tdata[2:1];
      cfg_layers <= s_axis_cfg_tdata[5:3];
      cfg_length <= s_axis_cfg_tdata[26:6];
      cfg_rv <= s_axis_cfg_tdata[28:27];
      cfg_nref <= s_axis_cfg_tdata[49:29];
      cfg_scramble <= s_axis_cfg_tdata[50];
      cfg_c_init <= s_axis_cfg_tdata[81:51];
      cfg_a <= s_axis_cfg_tdata[96:82];
      cfg_iterations <= s_axis_cfg_tdata[102:97];
      cfg_early <= s_axis_cfg_tdata[103];
      cfg_new <= s_axis_cfg_tdata[104];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    processes_in_use <= processes_used0;
    processes_stored <= processes_entry;
    processes_fits <= processes_in_use && (processes_stored[31:1] ==
        {block_planner_shared_ncb, block_planner_shared_bg, block_planner_shared_a});
    if (processes_phase_decide) begin
      processes_refused <= block_planner_shared_bad || !(block_planner_shared_new || processes_fits);
    end
    if (processes_phase_decide) processes_trusted <= !block_planner_shared_new && processes_fits && processes_stored[0];
    if (!processes_admitted_valid) begin
      processes_admitted_bg <= block_planner_shared_bg;
      processes_admitted_iterations <= block_planner_shared_iterations;
      processes_admitted_early <= block_planner_shared_early;
      processes_admitted_new <= block_planner_shared_new;
      processes_admitted_bad <= processes_refused;
      processes_admitted_which_crc <= block_planner_shared_which_crc;
      processes_admitted_several <= block_planner_shared_several;
      processes_admitted_block_bytes <= block_planner_shared_block_bytes;
      processes_admitted_zc <= block_planner_shared_zc;
      processes_admitted_filler_start <= block_planner_shared_filler_start;
      processes_admitted_filler <= block_planner_shared_filler;
      processes_admitted_size <= block_planner_shared_size;
      processes_admitted_stored <= block_planner_shared_stored;
      processes_admitted_filler_end <= block_planner_shared_filler_end;
      processes_admitted_last <= block_planner_shared_last;
      processes_admitted_block <= block_planner_shared_block;
      processes_admitted_first <= block_planner_plan_first;
      processes_admitted_beats <= block_planner_plan_symbols_quotient;
      processes_admitted_repeats <= block_planner_plan_repeats;
      processes_admitted_singly <= block_planner_plan_singly;
      processes_admitted_rounds <= block_planner_plan_rounds;
      processes_admitted_stride <= block_planner_plan_singly ? 15'd1 : 15'd8;
      processes_admitted_step <= block_planner_plan_laps_remainder;
      processes_admitted_step_less_period <= {1'b0, block_planner_plan_laps_remainder} -
          {1'b0, block_planner_shared_stored};
      processes_admitted_round_less_period <= {1'b0, (block_planner_plan_singly ? 15'd1 : 15'd8)} -
          {1'b0, block_planner_shared_stored};
      case (block_planner_shared_mod)
        2'd0: processes_admitted_last_part <= 3'd1;
        2'd1: processes_admitted_last_part <= 3'd3;
        2'd2: processes_admitted_last_part <= 3'd5;
        default: processes_admitted_last_part <= 3'd7;
      endcase
      processes_admitted_last_symbol <= block_planner_plan_last_symbol[2:0];
      processes_admitted_last_place <= block_planner_plan_last_place;
      processes_admitted_reach <= block_planner_plan_last_reached;
      processes_admitted_stored_size <= {block_planner_shared_ncb, block_planner_shared_bg, block_planner_shared_a};
      processes_admitted_refused <= processes_refused;
      processes_admitted_trusted <= processes_trusted;
    end
    if (recall_job_ready) begin
      old_flag_read_bad <= processes_admitted_bad;
      old_flag_read_last <= processes_admitted_last;
      old_flag_read_last_place <= processes_admitted_last_place;
      old_flag_read_has_sums <= !(processes_admitted_new || processes_admitted_bad);
      old_flag_read_new_mark <= !processes_admitted_bad ? processes_admitted_reach[14:3] : 12'd0;
    end
    if (recall_job_ready) begin
      old_flag_fetched_bad <= old_flag_read_bad;
      old_flag_fetched_last <= old_flag_read_last;
      old_flag_fetched_last_place <= old_flag_read_last_place;
      old_flag_fetched_has_sums <= old_flag_read_has_sums;
      old_flag_fetched_new_mark <= old_flag_read_new_mark;
      old_flag_fetched_stored_flags <= old_flag;
    end
    if (!old_compared_valid) begin
      old_compared_bad <= old_flag_fetched_bad;
      old_compared_last <= old_flag_fetched_last;
      old_compared_last_place <= old_flag_fetched_last_place;
      old_compared_new_mark <= old_flag_fetched_new_mark;
      old_compared_old_mark <= old_flag_fetched_stored_flags[15:4];
      old_compared_grows <= !old_flag_fetched_has_sums ||
          (old_flag_fetched_stored_flags[15:4] < old_flag_fetched_new_mark);
      old_compared_first_cleared <= old_flag_fetched_has_sums ? (old_flag_fetched_stored_flags[15:4] + 12'd1) : 12'd0;
    end
    if (old_compared_ready) begin
      old_sized_bad <= old_compared_bad;
      old_sized_last <= old_compared_last;
      old_sized_last_place <= old_compared_last_place;
      old_sized_first_cleared <= old_compared_first_cleared;
      old_sized_last_read <= old_compared_grows ? old_compared_new_mark : old_compared_old_mark;
      old_sized_loads <= old_compared_grows && !old_compared_bad;
      old_sized_block_words <= {3'd0, old_compared_last_place[14:3]} + 15'd1;
    end
    if (old_sized_ready) begin
      old_counted_bad <= old_sized_bad;
      old_counted_last_place <= old_sized_last_place;
      old_counted_first_cleared <= old_sized_first_cleared;
      old_counted_last_read <= old_sized_last_read;
      old_counted_loads <= old_sized_loads;
      old_counted_sum_offset <= old_offset0;
    end
    if (old_counted_ready) begin
      old_located_bad <= old_counted_bad;
      old_located_last_place <= old_counted_last_place;
      old_located_first_cleared <= old_counted_first_cleared;
      old_located_last_read <= old_counted_last_read;
      old_located_loads <= old_counted_loads;
      old_located_first_word <= old_counted_sum_offset;
    end
    if (!old_run_valid) begin
      old_run_bad <= old_located_bad;
      old_run_last_place <= old_located_last_place;
      old_run_last_read <= old_located_last_read;
      old_run_loads <= old_located_loads;
      old_run_first_word <= old_located_first_word;
      old_run_first_fill <= old_located_first_word + {3'd0, old_located_first_cleared};
      old_run_top <= old_located_last_read - old_located_first_cleared;
    end
    if (old_run_ready) begin
      old_word_job_bad <= old_run_bad;
      old_word_job_last_place <= old_run_last_place;
      old_word_job_last_read <= old_run_last_read;
      old_word_job_loads <= old_run_loads;
      old_word_job_first_word <= old_run_first_word;
      old_word_job_first_fill <= old_run_first_fill;
      old_word_job_word_top <= old_run_loads ? old_run_top : 12'd0;
    end
    if (old_word_moves) begin
      if (old_word_done) begin
        old_word_next <= 12'd1;
      end else begin
        old_word_next <= old_word_next + 12'd1;
      end
    end
    if (!old_flags_valid) begin
      old_flags_passed_before <= old_flag_fetched_stored_flags[0];
      old_flags_old_scale <= old_flag_fetched_has_sums ? old_flag_fetched_stored_flags[3:1] : 3'd0;
    end
    if (locator_row_ready) begin
      addition_bad <= locator_added_bad;
      addition_data <= locator_added_data;
      addition_starts_stretch <= locator_added_starts_stretch;
      addition_place <= locator_added_place;
      addition_enables <= locator_added_enables;
      addition_last <= locator_added_last;
    end
    if (offered_empty) begin
      offered_held_bad <= addition_bad;
      offered_held_data <= addition_data;
      offered_held_starts_stretch <= addition_starts_stretch;
      offered_held_place <= addition_place;
      offered_held_enables <= addition_enables;
      offered_held_last <= addition_last;
    end
    if (!combining_waiting1_valid) begin
      combining_waiting1_bg <= processes_admitted_bg;
      combining_waiting1_iterations <= processes_admitted_iterations;
      combining_waiting1_early <= processes_admitted_early;
      combining_waiting1_bad <= processes_admitted_bad;
      combining_waiting1_which_crc <= processes_admitted_which_crc;
      combining_waiting1_several <= processes_admitted_several;
      combining_waiting1_block_bytes <= processes_admitted_block_bytes;
      combining_waiting1_zc <= processes_admitted_zc;
      combining_waiting1_filler_start <= processes_admitted_filler_start;
      combining_waiting1_size <= processes_admitted_size;
      combining_waiting1_filler_end <= processes_admitted_filler_end;
      combining_waiting1_last <= processes_admitted_last;
      combining_waiting1_block <= processes_admitted_block;
      combining_waiting1_stored_size <= processes_admitted_stored_size;
      combining_waiting1_refused <= processes_admitted_refused;
      combining_waiting1_trusted <= processes_admitted_trusted;
    end
    if (!job_valid) begin
      job_bg <= combining_waiting1_bg;
      job_iterations <= combining_waiting1_iterations;
      job_early <= combining_waiting1_early;
      job_bad <= combining_waiting1_bad || combiner_fill_bad || combiner_add_bad;
      job_which_crc <= combining_waiting1_which_crc;
      job_several <= combining_waiting1_several;
      job_block_bytes <= combining_waiting1_block_bytes;
      job_zc <= combining_waiting1_zc;
      job_filler_start <= combining_waiting1_filler_start;
      job_size <= combining_waiting1_size;
      job_filler_end <= combining_waiting1_filler_end;
      job_last <= combining_waiting1_last;
      job_block <= combining_waiting1_block;
      job_stored_size <= combining_waiting1_stored_size;
      job_refused <= combining_waiting1_refused;
      job_trusted <= combining_waiting1_trusted;
      job_sum_scale <= combiner_halver_scale;
      job_last_read <= combiner_block_last_read;
      job_kept_block <= combining_waiting1_refused || (combining_waiting1_trusted && old_flags_passed_before);
    end
    if (!summing_valid) summing_kept_block <= job_kept_block;
    if (sum_skid_empty) begin
      sum_skid_held_last <= combiner_out_last;
      sum_skid_held_data <= combiner_out_data;
    end
    if (sum_skid_ready) begin
      sum_last <= sum_skid_last;
      sum_data <= sum_skid_data;
    end
    if (!measuring_valid) begin
      measuring_bg <= job_bg;
      measuring_iterations <= job_iterations;
      measuring_early <= job_early;
      measuring_block_bytes <= job_block_bytes;
      measuring_zc <= job_zc;
      measuring_filler_start <= job_filler_start;
      measuring_size <= job_size;
      measuring_filler_end <= job_filler_end;
      measuring_sum_scale <= job_sum_scale;
    end
    if (!decoding_waiting1_valid) begin
      decoding_waiting1_bg <= measuring_bg;
      decoding_waiting1_iterations <= measuring_iterations;
      decoding_waiting1_early <= measuring_early;
      decoding_waiting1_block_bytes <= measuring_block_bytes;
      decoding_waiting1_zc <= measuring_zc;
      decoding_waiting1_filler_start <= measuring_filler_start;
      decoding_waiting1_size <= measuring_size;
      decoding_waiting1_filler_end <= measuring_filler_end;
      decoding_waiting1_too_large <= {meter_measured_too_large[3:2],
          (meter_measured_too_large[1] || (measuring_sum_scale == 3'd0)),
          (meter_measured_too_large[0] || (measuring_sum_scale[2:1] == 2'd0))};
      decoding_waiting1_last_received <= meter_measured_last_received;
    end
    columns_size_last_place <= {1'b0, decoding_waiting1_size} - 16'd1;
    columns_size_within <= ({1'b0, decoding_waiting1_last_received, 3'd7} < columns_size_last_place) ?
        {1'b0, decoding_waiting1_last_received, 3'd7} : columns_size_last_place;
    columns_size_least <= {1'b0, decoding_waiting1_filler_end} - 16'd1;
    columns_size_last <= (columns_size_within < columns_size_least) ? columns_size_least : columns_size_within;
    if (!columns_size_column_running) begin
      columns_size_column_steps <= 3'd0;
      columns_size_column_quotient <= columns_size_last[6:0];
      columns_size_column_remainder <= columns_size_last[15:7];
    end else if (!columns_size_column_known) begin
      columns_size_column_steps <= columns_size_column_steps + 3'd1;
      columns_size_column_quotient <= {columns_size_column_quotient[5:0], !columns_size_column_trial[9]};
      columns_size_column_remainder <= columns_size_column_trial[9] ?
          {columns_size_column_remainder[7:0], columns_size_column_quotient[6]} : columns_size_column_trial[8:0];
    end
    columns_size_columns <= columns_size_column_quotient + 7'd1;
    if (!columns_size_llrs_running) begin
      columns_size_llrs_steps <= 3'd0;
      columns_size_llrs <= {9'd0, columns_size_columns};
    end else if (!columns_size_llrs_known) begin
      columns_size_llrs_steps <= columns_size_llrs_steps + 3'd1;
      columns_size_llrs <= {({1'b0, columns_size_llrs[15:7]} +
          {1'b0, (columns_size_llrs[0] ? decoding_waiting1_zc : 9'd0)}), columns_size_llrs[6:1]};
    end
    columns_size_last_llr <= columns_size_llrs - 16'd1;
    if (!columns_job_valid) begin
      columns_job_bg <= decoding_waiting1_bg;
      columns_job_iterations <= decoding_waiting1_iterations;
      columns_job_early <= decoding_waiting1_early;
      columns_job_zc <= decoding_waiting1_zc;
      columns_job_filler_start <= decoding_waiting1_filler_start;
      columns_job_filler_end <= decoding_waiting1_filler_end;
      columns_job_too_large <= decoding_waiting1_too_large;
      columns_job_columns <= columns_size_columns;
      columns_job_last_llr <= columns_size_last_llr;
      columns_job_last_bit <= {(decoding_waiting1_block_bytes - 11'd1), 3'd7};
    end
    if (queue_sums_out_ready) begin
      queue_read_data <= queue_sums_word[63:0];
      queue_read_last <= queue_sums_word[64];
    end
    if (queued_skid_empty) begin
      queued_skid_held_data <= queue_read_data;
      queued_skid_held_last <= queue_read_last;
    end
    if (queued_skid_ready) begin
      queued_data <= queued_skid_data;
      queued_last <= queued_skid_last;
    end
    if (bytes_wanted_skid_empty) begin
      bytes_wanted_skid_held_data <= decoder_unloader_bits_data;
      bytes_wanted_skid_held_last <= bytes_piece == decoder_unloader_job_last_bit[13:2];
      bytes_wanted_skid_held_tie <= decoder_unloader_job_tie;
    end
    if (bytes_wanted_skid_ready) begin
      bytes_wanted_data <= bytes_wanted_skid_data;
      bytes_wanted_last <= bytes_wanted_skid_last;
      bytes_wanted_tie <= bytes_wanted_skid_tie;
    end
    if (bytes_wanted_valid && bytes_wanted_ready && (!bytes_byte_turn || !bytes_byte_turn)) begin
      bytes_byte_part0 <= !bytes_byte_turn ? bytes_wanted_data : 4'd0;
    end
    if (bytes_wanted_valid && bytes_wanted_ready && (bytes_byte_turn || !bytes_byte_turn)) begin
      bytes_byte_part1 <= bytes_byte_turn ? bytes_wanted_data : 4'd0;
    end
    if (bytes_wanted_ready) bytes_byte_tie <= bytes_wanted_tie;
    if (!finish_waiting1_valid) begin
      finish_waiting1_bad <= job_bad;
      finish_waiting1_which_crc <= job_which_crc;
      finish_waiting1_several <= job_several;
      finish_waiting1_block_bytes <= job_block_bytes;
      finish_waiting1_last <= job_last;
      finish_waiting1_block <= job_block;
      finish_waiting1_stored_size <= job_stored_size;
      finish_waiting1_refused <= job_refused;
      finish_waiting1_trusted <= job_trusted;
      finish_waiting1_sum_scale <= job_sum_scale;
      finish_waiting1_last_read <= job_last_read;
      finish_waiting1_kept_block <= job_kept_block;
    end
    if (!finish_waiting2_valid) begin
      finish_waiting2_bad <= finish_waiting1_bad;
      finish_waiting2_which_crc <= finish_waiting1_which_crc;
      finish_waiting2_several <= finish_waiting1_several;
      finish_waiting2_block_bytes <= finish_waiting1_block_bytes;
      finish_waiting2_last <= finish_waiting1_last;
      finish_waiting2_block <= finish_waiting1_block;
      finish_waiting2_stored_size <= finish_waiting1_stored_size;
      finish_waiting2_refused <= finish_waiting1_refused;
      finish_waiting2_trusted <= finish_waiting1_trusted;
      finish_waiting2_sum_scale <= finish_waiting1_sum_scale;
      finish_waiting2_last_read <= finish_waiting1_last_read;
      finish_waiting2_kept_block <= finish_waiting1_kept_block;
    end
    if (!finish_waiting3_valid) begin
      finish_waiting3_bad <= finish_waiting2_bad;
      finish_waiting3_which_crc <= finish_waiting2_which_crc;
      finish_waiting3_several <= finish_waiting2_several;
      finish_waiting3_block_bytes <= finish_waiting2_block_bytes;
      finish_waiting3_last <= finish_waiting2_last;
      finish_waiting3_block <= finish_waiting2_block;
      finish_waiting3_stored_size <= finish_waiting2_stored_size;
      finish_waiting3_refused <= finish_waiting2_refused;
      finish_waiting3_trusted <= finish_waiting2_trusted;
      finish_waiting3_sum_scale <= finish_waiting2_sum_scale;
      finish_waiting3_last_read <= finish_waiting2_last_read;
      finish_waiting3_kept_block <= finish_waiting2_kept_block;
    end
    if (!finish_waiting4_valid) begin
      finish_waiting4_bad <= finish_waiting3_bad;
      finish_waiting4_which_crc <= finish_waiting3_which_crc;
      finish_waiting4_several <= finish_waiting3_several;
      finish_waiting4_block_bytes <= finish_waiting3_block_bytes;
      finish_waiting4_last <= finish_waiting3_last;
      finish_waiting4_block <= finish_waiting3_block;
      finish_waiting4_stored_size <= finish_waiting3_stored_size;
      finish_waiting4_refused <= finish_waiting3_refused;
      finish_waiting4_trusted <= finish_waiting3_trusted;
      finish_waiting4_sum_scale <= finish_waiting3_sum_scale;
      finish_waiting4_last_read <= finish_waiting3_last_read;
      finish_waiting4_kept_block <= finish_waiting3_kept_block;
    end
    if (byte_job_ready) begin
      source_slot_job_bad <= finish_waiting4_refused;
      source_slot_job_which_crc <= finish_waiting4_which_crc;
      source_slot_job_several <= finish_waiting4_several;
      source_slot_job_refused <= finish_waiting4_refused;
      source_slot_job_trusted <= finish_waiting4_trusted;
      source_slot_job_kept_block <= finish_waiting4_kept_block;
      source_slot_job_faulty <= finish_waiting4_bad;
      source_slot_job_final_block <= finish_waiting4_last;
      source_slot_job_tail <= !finish_waiting4_refused ?
          ((finish_waiting4_several ? 3'd3 : 3'd0) +
          (finish_waiting4_last ? (finish_waiting4_which_crc ? 3'd2 : 3'd3) : 3'd0)) : 3'd0;
    end
    if (source_slot_moves) begin
      if (source_slot_done) begin
        source_slot_bytes_after <= !finish_waiting4_refused ? (finish_waiting4_block_bytes - 11'd1) : 11'd0;
        source_slot_near_end <= ((finish_waiting4_block_bytes[10:4] == 7'd0) &&
            (finish_waiting4_block_bytes[3:0] < 4'd9)) || finish_waiting4_refused;
      end else begin
        source_slot_bytes_after <= source_slot_bytes_after - 11'd1;
        source_slot_near_end <= (source_slot_bytes_after[10:4] == 7'd0) && (source_slot_bytes_after[3:0] < 4'd9);
      end
    end
    if (source_sorted_skid_empty) begin
      source_sorted_skid_held_bad <= source_slot_job_bad;
      source_sorted_skid_held_which_crc <= source_slot_job_which_crc;
      source_sorted_skid_held_several <= source_slot_job_several;
      source_sorted_skid_held_last <= source_slot_done;
      source_sorted_skid_held_refused <= source_slot_job_refused;
      source_sorted_skid_held_trusted <= source_slot_job_trusted;
      source_sorted_skid_held_kept_block <= source_slot_job_kept_block;
      source_sorted_skid_held_faulty <= source_slot_job_faulty;
      source_sorted_skid_held_final_block <= source_slot_job_final_block;
      source_sorted_skid_held_payload <= !(source_slot_near_end &&
          (source_slot_bytes_after[2:0] < source_slot_job_tail));
      source_sorted_skid_held_due <= source_slot_job_final_block && source_slot_near_end &&
          (source_slot_bytes_after[2:0] == source_slot_job_tail);
      source_sorted_skid_held_in_block_crc <= source_sorted_skid_held_in_block_crc_term;
    end
    if (source_sorted_skid_ready) begin
      source_sorted_bad <= source_sorted_skid_bad;
      source_sorted_which_crc <= source_sorted_skid_which_crc;
      source_sorted_several <= source_sorted_skid_several;
      source_sorted_last <= source_sorted_skid_last;
      source_sorted_refused <= source_sorted_skid_refused;
      source_sorted_trusted <= source_sorted_skid_trusted;
      source_sorted_kept_block <= source_sorted_skid_kept_block;
      source_sorted_faulty <= source_sorted_skid_faulty;
      source_sorted_final_block <= source_sorted_skid_final_block;
      source_sorted_payload <= source_sorted_skid_payload;
      source_sorted_due <= source_sorted_skid_due;
      source_sorted_in_block_crc <= source_sorted_skid_in_block_crc;
    end
    if (source_sorted_ready) begin
      source_byte_counted_bad <= source_sorted_bad;
      source_byte_counted_which_crc <= source_sorted_which_crc;
      source_byte_counted_several <= source_sorted_several;
      source_byte_counted_last <= source_sorted_last;
      source_byte_counted_refused <= source_sorted_refused;
      source_byte_counted_trusted <= source_sorted_trusted;
      source_byte_counted_kept_block <= source_sorted_kept_block;
      source_byte_counted_faulty <= source_sorted_faulty;
      source_byte_counted_final_block <= source_sorted_final_block;
      source_byte_counted_payload <= source_sorted_payload;
      source_byte_counted_due <= source_sorted_due;
      source_byte_counted_in_block_crc <= source_sorted_in_block_crc;
      source_byte_counted_frame_offset <= source_byte_offset;
    end
    if (source_sorted_ready) begin
      source_byte_located_bad <= source_byte_counted_bad;
      source_byte_located_which_crc <= source_byte_counted_which_crc;
      source_byte_located_several <= source_byte_counted_several;
      source_byte_located_last <= source_byte_counted_last;
      source_byte_located_refused <= source_byte_counted_refused;
      source_byte_located_trusted <= source_byte_counted_trusted;
      source_byte_located_kept_block <= source_byte_counted_kept_block;
      source_byte_located_faulty <= source_byte_counted_faulty;
      source_byte_located_final_block <= source_byte_counted_final_block;
      source_byte_located_payload <= source_byte_counted_payload;
      source_byte_located_due <= source_byte_counted_due;
      source_byte_located_in_block_crc <= source_byte_counted_in_block_crc;
      source_byte_located_stored_at <= source_byte_counted_frame_offset;
    end
    if (source_sorted_ready) source_decisions_bytes_fetched0 <= source_decisions_bytes_word0;
    if (source_sorted_ready) source_decisions_bytes_fetched1 <= source_decisions_bytes_word1;
    if (source_sorted_ready) source_decisions_bytes_page <= source_byte_located_stored_at[11];
    if (source_sorted_ready) source_decisions_bytes_fetched_page <= source_decisions_bytes_page;
    if (source_sorted_ready) begin
      source_byte_read_bad <= source_byte_located_bad;
      source_byte_read_which_crc <= source_byte_located_which_crc;
      source_byte_read_several <= source_byte_located_several;
      source_byte_read_last <= source_byte_located_last;
      source_byte_read_refused <= source_byte_located_refused;
      source_byte_read_trusted <= source_byte_located_trusted;
      source_byte_read_kept_block <= source_byte_located_kept_block;
      source_byte_read_faulty <= source_byte_located_faulty;
      source_byte_read_final_block <= source_byte_located_final_block;
      source_byte_read_payload <= source_byte_located_payload;
      source_byte_read_due <= source_byte_located_due;
      source_byte_read_in_block_crc <= source_byte_located_in_block_crc;
      source_byte_read_stored_at <= source_byte_located_stored_at;
    end
    if (source_sorted_ready) begin
      source_byte_fetched_bad <= source_byte_read_bad;
      source_byte_fetched_which_crc <= source_byte_read_which_crc;
      source_byte_fetched_several <= source_byte_read_several;
      source_byte_fetched_last <= source_byte_read_last;
      source_byte_fetched_refused <= source_byte_read_refused;
      source_byte_fetched_trusted <= source_byte_read_trusted;
      source_byte_fetched_kept_block <= source_byte_read_kept_block;
      source_byte_fetched_faulty <= source_byte_read_faulty;
      source_byte_fetched_final_block <= source_byte_read_final_block;
      source_byte_fetched_payload <= source_byte_read_payload;
      source_byte_fetched_due <= source_byte_read_due;
      source_byte_fetched_in_block_crc <= source_byte_read_in_block_crc;
      source_byte_fetched_stored_at <= source_byte_read_stored_at;
    end
    if (source_old_byte_skid_empty) begin
      source_old_byte_skid_held_which_crc <= source_byte_fetched_which_crc;
      source_old_byte_skid_held_several <= source_byte_fetched_several;
      source_old_byte_skid_held_last <= source_byte_fetched_last;
      source_old_byte_skid_held_refused <= source_byte_fetched_refused;
      source_old_byte_skid_held_kept_block <= source_byte_fetched_kept_block;
      source_old_byte_skid_held_faulty <= source_byte_fetched_faulty;
      source_old_byte_skid_held_final_block <= source_byte_fetched_final_block;
      source_old_byte_skid_held_payload <= source_byte_fetched_payload;
      source_old_byte_skid_held_due <= source_byte_fetched_due;
      source_old_byte_skid_held_in_block_crc <= source_byte_fetched_in_block_crc;
      source_old_byte_skid_held_stored_at <= source_byte_fetched_stored_at;
      source_old_byte_skid_held_data <= source_old_byte_skid_held_data_term;
    end
    if (source_old_byte_skid_ready) begin
      source_old_byte_which_crc <= source_old_byte_skid_which_crc;
      source_old_byte_several <= source_old_byte_skid_several;
      source_old_byte_last <= source_old_byte_skid_last;
      source_old_byte_refused <= source_old_byte_skid_refused;
      source_old_byte_kept_block <= source_old_byte_skid_kept_block;
      source_old_byte_faulty <= source_old_byte_skid_faulty;
      source_old_byte_final_block <= source_old_byte_skid_final_block;
      source_old_byte_payload <= source_old_byte_skid_payload;
      source_old_byte_due <= source_old_byte_skid_due;
      source_old_byte_in_block_crc <= source_old_byte_skid_in_block_crc;
      source_old_byte_stored_at <= source_old_byte_skid_stored_at;
      source_old_byte_data <= source_old_byte_skid_data;
    end
    if (source_byte_skid_empty) begin
      source_byte_skid_held_which_crc <= source_old_byte_which_crc;
      source_byte_skid_held_several <= source_old_byte_several;
      source_byte_skid_held_last <= source_old_byte_last;
      source_byte_skid_held_refused <= source_old_byte_refused;
      source_byte_skid_held_faulty <= source_old_byte_faulty;
      source_byte_skid_held_final_block <= source_old_byte_final_block;
      source_byte_skid_held_payload <= source_old_byte_payload;
      source_byte_skid_held_due <= source_old_byte_due;
      source_byte_skid_held_in_block_crc <= source_old_byte_in_block_crc;
      source_byte_skid_held_stored_at <= source_old_byte_stored_at;
      source_byte_skid_held_data <= (source_old_byte_valid && source_old_byte_kept_block) ? source_old_byte_data :
          {bytes_byte_part1, bytes_byte_part0};
      source_byte_skid_held_tie <= !(source_old_byte_valid && source_old_byte_kept_block) && bytes_byte_tie;
    end
    if (source_byte_skid_ready) begin
      source_byte_which_crc <= source_byte_skid_which_crc;
      source_byte_several <= source_byte_skid_several;
      source_byte_last <= source_byte_skid_last;
      source_byte_refused <= source_byte_skid_refused;
      source_byte_faulty <= source_byte_skid_faulty;
      source_byte_final_block <= source_byte_skid_final_block;
      source_byte_payload <= source_byte_skid_payload;
      source_byte_due <= source_byte_skid_due;
      source_byte_in_block_crc <= source_byte_skid_in_block_crc;
      source_byte_stored_at <= source_byte_skid_stored_at;
      source_byte_data <= source_byte_skid_data;
      source_byte_tie <= source_byte_skid_tie;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= source_byte_faulty && source_byte_due;
      out_skid_held_last <= source_byte_due;
      out_skid_held_data <= source_byte_data;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
    if (joiner_checks_valid) trusted <= ok || !(passed && !some_failed);
    if (out_status_skid_empty) begin
      out_status_skid_held_bad <= joiner_checks_faulty && joiner_checks_last;
      out_status_skid_held_last <= joiner_checks_last;
      out_status_skid_held_data <= ok;
    end
    if (out_status_skid_ready) begin
      out_status_bad <= out_status_skid_bad;
      out_status_last <= out_status_skid_last;
      out_status_data <= out_status_skid_data;
    end
    if (!verdict_valid) verdict_data <= passed;
    new_byte_write_refused <= source_byte_refused;
    new_byte_write_stored_at <= source_byte_stored_at;
    new_byte_write_data <= source_byte_data;
    if (!end_waiting1_valid) begin
      end_waiting1_bad <= finish_waiting4_bad;
      end_waiting1_stored_size <= finish_waiting4_stored_size;
      end_waiting1_refused <= finish_waiting4_refused;
      end_waiting1_trusted <= trusted;
    end
    if (!end_waiting2_valid) begin
      end_waiting2_bad <= end_waiting1_bad;
      end_waiting2_stored_size <= end_waiting1_stored_size;
      end_waiting2_refused <= end_waiting1_refused;
      end_waiting2_trusted <= end_waiting1_trusted;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] processes_entries [0:1];

  always @(posedge clk) begin
    if (processes_entries_write_enable) processes_entries[processes_entry_address] <= processes_entries_write_data;
  end

  always @(posedge clk) begin
    if (processes_entry_enable) processes_entry <= processes_entries[processes_entry_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] decisions_flags [0:7];

  always @(posedge clk) begin
    if (decisions_flags_write_enable) decisions_flags[decisions_flags_write_address] <= decisions_flags_write_data;
  end

  always @(posedge clk) begin
    if (recall_job_ready) old_flag <= decisions_flags[old_flag_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [64:0] queue_sums_ram [0:4095];

  always @(posedge clk) begin
    if (queue_sums_ram_write_enable) queue_sums_ram[queue_sums_ram_write_address] <= queue_sums_ram_write_data;
  end

  always @(posedge clk) begin
    if (queue_sums_read_ready) queue_sums_word <= queue_sums_ram[queue_sums_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] decisions_bytes0 [0:2047];

  always @(posedge clk) begin
    if (decisions_bytes0_write_enable) decisions_bytes0[decisions_bytes0_write_address] <= new_byte_write_data;
  end

  always @(posedge clk) begin
    if (source_sorted_ready) source_decisions_bytes_word0 <= decisions_bytes0[source_decisions_bytes_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] decisions_bytes1 [0:1791];

  always @(posedge clk) begin
    if (decisions_bytes1_write_enable) decisions_bytes1[decisions_bytes0_write_address] <= new_byte_write_data;
  end

  always @(posedge clk) begin
    if (source_sorted_ready) source_decisions_bytes_word1 <= decisions_bytes1[source_decisions_bytes_word0_address];
  end

  wire [22:0] unused_bits = {finish_waiting4_block[3], decoder_unloader_job_last_bit[1:0],
      processes_admitted_reach[2:0], block_planner_plan_last_symbol[19:3]};
  wire [6:0] unused_padding = s_axis_cfg_tdata[111:105];
endmodule

// The code blocks of each transport block.
// Described in NrSchPlanner.java, LengthPlanner.java, NrRateMatcher.java.
module harqgen_nr_sch_rx_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire        cfg_bg,
  input  wire [1:0]  cfg_mod,
  input  wire [2:0]  cfg_layers,
  input  wire [20:0] cfg_length,
  input  wire [20:0] cfg_nref,
  input  wire [14:0] cfg_a,
  input  wire        cfg_illegal,
  // plan_*
  output reg         plan_short_crc,
  output reg         plan_several,
  output reg  [10:0] plan_block_bytes,
  output reg  [8:0]  plan_zc,
  output reg  [14:0] plan_coded_bits,
  output reg  [14:0] plan_filler,
  output reg  [14:0] plan_filler_start,
  output reg  [14:0] plan_ncb,
  output reg  [14:0] plan_filler_end,
  output reg  [14:0] plan_stored,
  output reg  [25:0] plan_short,
  output reg  [20:0] plan_long,
  output reg  [3:0]  plan_last_block,
  output reg  [3:0]  plan_last_short,
  output reg         plan_bad_known,
  output reg         plan_bad,
  input  wire        plan_ready
);

  reg         plan_short_crc_known;
  reg         plan_bytes_known;
  reg  [12:0] plan_bytes;
  reg         plan_several_known;
  reg         plan_last_byte_known;
  reg  [12:0] plan_last_byte;
  reg  [3:0]  plan_further_quotient;
  reg  [10:0] plan_further_remainder;
  wire [11:0] plan_further_trial;
  reg  [1:0]  plan_further_steps;
  reg         plan_further_known;
  reg         plan_further_running;
  reg         plan_blocks_known;
  reg  [3:0]  plan_blocks;
  reg  [10:0] plan_piece_quotient;
  reg  [3:0]  plan_piece_remainder;
  wire [4:0]  plan_piece_trial;
  reg  [3:0]  plan_piece_steps;
  reg         plan_piece_known;
  reg         plan_piece_running;
  reg         plan_block_bytes_known;
  reg         plan_kb_known;
  reg  [4:0]  plan_kb;
  reg         plan_last_bit_known;
  reg  [13:0] plan_last_bit;
  reg  [8:0]  plan_below_quotient;
  reg  [4:0]  plan_below_remainder;
  wire [5:0]  plan_below_trial;
  reg  [3:0]  plan_below_steps;
  reg         plan_below_known;
  reg         plan_below_running;
  reg         plan_filled_known;
  reg  [8:0]  plan_filled;
  reg         plan_zc_known;
  reg         plan_coded_bits_known;
  reg         plan_information_known;
  reg  [14:0] plan_information;
  reg         plan_filler_known;
  reg         plan_filler_start_known;
  reg         plan_limits_known;
  reg         plan_limits;
  reg         plan_ncb_known;
  reg         plan_filler_end_known;
  reg         plan_stored_past_known;
  reg  [15:0] plan_stored_past;
  reg         plan_stored_inside_known;
  reg         plan_stored_inside;
  reg         plan_stored_known;
  reg  [5:0]  plan_unit;
  reg  [1:0]  plan_unit_steps;
  reg         plan_unit_known;
  reg         plan_unit_running;
  reg  [19:0] plan_units_quotient;
  reg  [5:0]  plan_units_remainder;
  wire [6:0]  plan_units_trial;
  reg  [4:0]  plan_units_steps;
  reg         plan_units_known;
  reg         plan_units_running;
  reg  [19:0] plan_each_quotient;
  reg  [3:0]  plan_each_remainder;
  wire [4:0]  plan_each_trial;
  reg  [4:0]  plan_each_steps;
  reg         plan_each_known;
  reg         plan_each_running;
  reg  [2:0]  plan_short_steps;
  reg         plan_short_known;
  reg         plan_short_running;
  reg         plan_long_known;
  reg         plan_last_block_known;
  reg         plan_last_short_known;
  reg         plan_misfits_known;
  reg         plan_misfits;
  reg         plan_unequal_known;
  reg         plan_unequal;
  reg         plan_too_large_known;
  reg         plan_too_large;
  reg         plan_illegal_known;
  reg         plan_illegal;
  reg  [2:0]  plan_unit_choice;

  assign plan_further_trial = {plan_further_remainder, plan_further_quotient[3]} -
      {1'b0, (cfg_bg ? 11'd477 : 11'd1053)};
  assign plan_piece_trial = {plan_piece_remainder, plan_piece_quotient[10]} - {1'b0, plan_blocks};
  assign plan_below_trial = {plan_below_remainder, plan_below_quotient[8]} - {1'b0, plan_kb};

  always @(*) begin
    case (cfg_mod)
      2'd0: plan_unit_choice = 3'd1;
      2'd1: plan_unit_choice = 3'd2;
      2'd2: plan_unit_choice = 3'd3;
      default: plan_unit_choice = 3'd4;
    endcase
  end

  assign plan_units_trial = {plan_units_remainder, plan_units_quotient[19]} - {1'b0, plan_unit};
  assign plan_each_trial = {plan_each_remainder, plan_each_quotient[19]} - {1'b0, plan_blocks};
  assign cfg_ready = plan_bad_known && plan_ready;

  always @(posedge clk) begin
    if (rst) begin
      plan_short_crc_known <= 1'b0;
      plan_bytes_known <= 1'b0;
      plan_several_known <= 1'b0;
      plan_last_byte_known <= 1'b0;
      plan_further_running <= 1'b0;
      plan_further_known <= 1'b0;
      plan_blocks_known <= 1'b0;
      plan_piece_running <= 1'b0;
      plan_piece_known <= 1'b0;
      plan_block_bytes_known <= 1'b0;
      plan_kb_known <= 1'b0;
      plan_last_bit_known <= 1'b0;
      plan_below_running <= 1'b0;
      plan_below_known <= 1'b0;
      plan_filled_known <= 1'b0;
      plan_zc_known <= 1'b0;
      plan_coded_bits_known <= 1'b0;
      plan_information_known <= 1'b0;
      plan_filler_known <= 1'b0;
      plan_filler_start_known <= 1'b0;
      plan_limits_known <= 1'b0;
      plan_ncb_known <= 1'b0;
      plan_filler_end_known <= 1'b0;
      plan_stored_past_known <= 1'b0;
      plan_stored_inside_known <= 1'b0;
      plan_stored_known <= 1'b0;
      plan_unit_running <= 1'b0;
      plan_unit_known <= 1'b0;
      plan_units_running <= 1'b0;
      plan_units_known <= 1'b0;
      plan_each_running <= 1'b0;
      plan_each_known <= 1'b0;
      plan_short_running <= 1'b0;
      plan_short_known <= 1'b0;
      plan_long_known <= 1'b0;
      plan_last_block_known <= 1'b0;
      plan_last_short_known <= 1'b0;
      plan_misfits_known <= 1'b0;
      plan_unequal_known <= 1'b0;
      plan_too_large_known <= 1'b0;
      plan_illegal_known <= 1'b0;
      plan_bad_known <= 1'b0;
    end else begin
      plan_short_crc_known <= cfg_valid && !cfg_ready;
      plan_bytes_known <= plan_short_crc_known && !cfg_ready;
      plan_several_known <= plan_bytes_known && !cfg_ready;
      plan_last_byte_known <= plan_several_known && !cfg_ready;
      plan_further_running <= plan_last_byte_known && !cfg_ready;
      plan_further_known <= plan_further_running && (plan_further_known || (plan_further_steps == 2'd3)) && !cfg_ready;
      plan_blocks_known <= plan_further_known && !cfg_ready;
      plan_piece_running <= plan_blocks_known && !cfg_ready;
      plan_piece_known <= plan_piece_running && (plan_piece_known || (plan_piece_steps == 4'd10)) && !cfg_ready;
      plan_block_bytes_known <= plan_piece_known && !cfg_ready;
      plan_kb_known <= plan_block_bytes_known && !cfg_ready;
      plan_last_bit_known <= plan_kb_known && !cfg_ready;
      plan_below_running <= plan_last_bit_known && !cfg_ready;
      plan_below_known <= plan_below_running && (plan_below_known || (plan_below_steps == 4'd8)) && !cfg_ready;
      plan_filled_known <= plan_below_known && !cfg_ready;
      plan_zc_known <= plan_filled_known && !cfg_ready;
      plan_coded_bits_known <= plan_zc_known && !cfg_ready;
      plan_information_known <= plan_coded_bits_known && !cfg_ready;
      plan_filler_known <= plan_information_known && !cfg_ready;
      plan_filler_start_known <= plan_filler_known && !cfg_ready;
      plan_limits_known <= plan_filler_start_known && !cfg_ready;
      plan_ncb_known <= plan_limits_known && !cfg_ready;
      plan_filler_end_known <= plan_ncb_known && !cfg_ready;
      plan_stored_past_known <= plan_filler_end_known && !cfg_ready;
      plan_stored_inside_known <= plan_stored_past_known && !cfg_ready;
      plan_stored_known <= plan_stored_inside_known && !cfg_ready;
      plan_unit_running <= plan_stored_known && !cfg_ready;
      plan_unit_known <= plan_unit_running && (plan_unit_known || (plan_unit_steps == 2'd2)) && !cfg_ready;
      plan_units_running <= plan_unit_known && !cfg_ready;
      plan_units_known <= plan_units_running && (plan_units_known || (plan_units_steps == 5'd19)) && !cfg_ready;
      plan_each_running <= plan_units_known && !cfg_ready;
      plan_each_known <= plan_each_running && (plan_each_known || (plan_each_steps == 5'd19)) && !cfg_ready;
      plan_short_running <= plan_each_known && !cfg_ready;
      plan_short_known <= plan_short_running && (plan_short_known || (plan_short_steps == 3'd5)) && !cfg_ready;
      plan_long_known <= plan_short_known && !cfg_ready;
      plan_last_block_known <= plan_long_known && !cfg_ready;
      plan_last_short_known <= plan_last_block_known && !cfg_ready;
      plan_misfits_known <= plan_last_short_known && !cfg_ready;
      plan_unequal_known <= plan_misfits_known && !cfg_ready;
      plan_too_large_known <= plan_unequal_known && !cfg_ready;
      plan_illegal_known <= plan_too_large_known && !cfg_ready;
      plan_bad_known <= plan_illegal_known && !cfg_ready;
    end
  end

  always @(posedge clk) begin
    plan_short_crc <= (cfg_a[14:12] == 3'd0) && (cfg_a[11:0] < 12'd3825);
    plan_bytes <= {1'b0, cfg_a[14:3]} + {12'd1, !plan_short_crc};
    plan_several <= {2'd0, (cfg_bg ? 11'd480 : 11'd1056)} < plan_bytes;
    plan_last_byte <= plan_bytes - 13'd1;
    if (!plan_further_running) begin
      plan_further_steps <= 2'd0;
      plan_further_quotient <= plan_last_byte[3:0];
      plan_further_remainder <= {2'd0, plan_last_byte[12:4]};
    end else if (!plan_further_known) begin
      plan_further_steps <= plan_further_steps + 2'd1;
      plan_further_quotient <= {plan_further_quotient[2:0], !plan_further_trial[11]};
      plan_further_remainder <= plan_further_trial[11] ? {plan_further_remainder[9:0], plan_further_quotient[3]} :
          plan_further_trial[10:0];
    end
    plan_blocks <= (plan_several ? plan_further_quotient : 4'd0) + 4'd1;
    if (!plan_piece_running) begin
      plan_piece_steps <= 4'd0;
      plan_piece_quotient <= plan_bytes[10:0];
      plan_piece_remainder <= {2'd0, plan_bytes[12:11]};
    end else if (!plan_piece_known) begin
      plan_piece_steps <= plan_piece_steps + 4'd1;
      plan_piece_quotient <= {plan_piece_quotient[9:0], !plan_piece_trial[4]};
      plan_piece_remainder <= plan_piece_trial[4] ? {plan_piece_remainder[2:0], plan_piece_quotient[10]} :
          plan_piece_trial[3:0];
    end
    plan_block_bytes <= plan_piece_quotient + (plan_several ? 11'd3 : 11'd0);
    plan_kb <= cfg_bg ? (!((plan_bytes[12:7] == 6'd0) && (plan_bytes[6:0] < 7'd81)) ? 5'd10 :
        !((plan_bytes[12:7] == 6'd0) && (plan_bytes[6:0] < 7'd71)) ? 5'd9 :
        !((plan_bytes[12:5] == 8'd0) && (plan_bytes[4:0] < 5'd25)) ? 5'd8 : 5'd6) : 5'd22;
    plan_last_bit <= {plan_block_bytes, 3'd0} - 14'd1;
    if (!plan_below_running) begin
      plan_below_steps <= 4'd0;
      plan_below_quotient <= plan_last_bit[8:0];
      plan_below_remainder <= plan_last_bit[13:9];
    end else if (!plan_below_known) begin
      plan_below_steps <= plan_below_steps + 4'd1;
      plan_below_quotient <= {plan_below_quotient[7:0], !plan_below_trial[5]};
      plan_below_remainder <= plan_below_trial[5] ? {plan_below_remainder[3:0], plan_below_quotient[8]} :
          plan_below_trial[4:0];
    end
    plan_filled <= {plan_below_quotient[8:5], (plan_below_quotient[4] || plan_below_quotient[8]),
        (plan_below_quotient[3] || (plan_below_quotient[8:7] != 2'd0)),
        (plan_below_quotient[2] || (plan_below_quotient[8:6] != 3'd0)),
        (plan_below_quotient[1] || (plan_below_quotient[8:5] != 4'd0)),
        (plan_below_quotient[0] || (plan_below_quotient[8:4] != 5'd0))};
    plan_zc <= plan_filled + 9'd1;
    plan_coded_bits <= cfg_bg ? ({5'd0, plan_zc, 1'b0} + {2'd0, plan_zc, 4'd0} + {1'b0, plan_zc, 5'd0}) :
        ({5'd0, plan_zc, 1'b0} + {plan_zc, 6'd0});
    plan_information <= cfg_bg ? ({5'd0, plan_zc, 1'b0} + {3'd0, plan_zc, 3'd0}) :
        ({5'd0, plan_zc, 1'b0} + {4'd0, plan_zc, 2'd0} + {2'd0, plan_zc, 4'd0});
    plan_filler <= plan_information - {1'b0, plan_block_bytes, 3'd0};
    plan_filler_start <= {1'b0, plan_block_bytes, 3'd0} - {5'd0, plan_zc, 1'b0};
    plan_limits <= (cfg_nref != 21'h0) && (cfg_nref < {6'd0, plan_coded_bits});
    plan_ncb <= plan_limits ? cfg_nref[14:0] : plan_coded_bits;
    plan_filler_end <= plan_filler_start + plan_filler;
    plan_stored_past <= {1'b0, plan_ncb} - {1'b0, plan_filler_start};
    plan_stored_inside <= plan_stored_past[14:0] < plan_filler;
    plan_stored <= plan_ncb - (!plan_stored_past[15] ? (plan_stored_inside ? plan_stored_past[14:0] : plan_filler) :
        15'd0);
    if (!plan_unit_running) begin
      plan_unit_steps <= 2'd0;
      plan_unit <= {3'd0, cfg_layers};
    end else if (!plan_unit_known) begin
      plan_unit_steps <= plan_unit_steps + 2'd1;
      plan_unit <= {({1'b0, plan_unit[5:3]} + {1'b0, (plan_unit[0] ? plan_unit_choice : 3'd0)}), plan_unit[2:1]};
    end
    if (!plan_units_running) begin
      plan_units_steps <= 5'd0;
      plan_units_quotient <= cfg_length[20:1];
      plan_units_remainder <= 6'd0;
    end else if (!plan_units_known) begin
      plan_units_steps <= plan_units_steps + 5'd1;
      plan_units_quotient <= {plan_units_quotient[18:0], !plan_units_trial[6]};
      plan_units_remainder <= plan_units_trial[6] ? {plan_units_remainder[4:0], plan_units_quotient[19]} :
          plan_units_trial[5:0];
    end
    if (!plan_each_running) begin
      plan_each_steps <= 5'd0;
      plan_each_quotient <= plan_units_quotient;
      plan_each_remainder <= 4'd0;
    end else if (!plan_each_known) begin
      plan_each_steps <= plan_each_steps + 5'd1;
      plan_each_quotient <= {plan_each_quotient[18:0], !plan_each_trial[4]};
      plan_each_remainder <= plan_each_trial[4] ? {plan_each_remainder[2:0], plan_each_quotient[19]} :
          plan_each_trial[3:0];
    end
    if (!plan_short_running) begin
      plan_short_steps <= 3'd0;
      plan_short <= {20'd0, plan_unit};
    end else if (!plan_short_known) begin
      plan_short_steps <= plan_short_steps + 3'd1;
      plan_short <= {({1'b0, plan_short[25:6]} + {1'b0, (plan_short[0] ? plan_each_quotient : 20'd0)}),
          plan_short[5:1]};
    end
    plan_long <= {plan_short[19:0], 1'b0} + {14'd0, plan_unit, 1'b0};
    plan_last_block <= plan_blocks - 4'd1;
    plan_last_short <= plan_last_block - plan_each_remainder;
    plan_misfits <= cfg_length[0] || (plan_units_remainder != 6'd0) || (plan_each_quotient == 20'd0);
    plan_unequal <= (cfg_a[2:0] != 3'd0) || (plan_piece_remainder != 4'd0);
    plan_too_large <= (plan_zc >= 9'd385) || (cfg_a >= 15'd30505);
    plan_illegal <= cfg_illegal;
    plan_bad <= plan_illegal || plan_unequal || plan_too_large || plan_misfits;
  end
endmodule

// Each code block's share of the transmission, and where it starts.
// Described in LengthPlanner.java, NrBitSelector.java, NrSchReceiver.java, NrLlrLocator.java, NrRateMatcher.java.
module harqgen_nr_sch_rx_block_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_bg,
  input  wire [1:0]  cfg_mod,
  input  wire [1:0]  cfg_rv,
  input  wire [14:0] cfg_a,
  input  wire [5:0]  cfg_iterations,
  input  wire        cfg_early,
  input  wire        cfg_new,
  // planner_plan_*
  input  wire        planner_plan_short_crc,
  input  wire        planner_plan_several,
  input  wire [10:0] planner_plan_block_bytes,
  input  wire [8:0]  planner_plan_zc,
  input  wire [14:0] planner_plan_coded_bits,
  input  wire [14:0] planner_plan_filler,
  input  wire [14:0] planner_plan_filler_start,
  input  wire [14:0] planner_plan_ncb,
  input  wire [14:0] planner_plan_filler_end,
  input  wire [14:0] planner_plan_stored,
  input  wire [25:0] planner_plan_short,
  input  wire [20:0] planner_plan_long,
  input  wire [3:0]  planner_plan_last_block,
  input  wire [3:0]  planner_plan_last_short,
  input  wire        planner_plan_bad_known,
  input  wire        planner_plan_bad,
  // coding_frame_*
  input  wire        coding_frame_taken,
  output wire        coding_frame_ready,
  // shared_*
  output reg         shared_bg,
  output reg  [1:0]  shared_mod,
  output reg  [14:0] shared_a,
  output reg  [5:0]  shared_iterations,
  output reg         shared_early,
  output reg         shared_new,
  output reg         shared_bad,
  output reg         shared_which_crc,
  output reg         shared_several,
  output reg  [10:0] shared_block_bytes,
  output reg  [8:0]  shared_zc,
  output reg  [14:0] shared_filler_start,
  output reg  [14:0] shared_filler,
  output reg  [14:0] shared_size,
  output reg  [14:0] shared_stored,
  output reg  [14:0] shared_filler_end,
  output reg  [14:0] shared_ncb,
  output reg         shared_last,
  output reg  [3:0]  shared_block,
  // plan_*
  output reg  [14:0] plan_last_place,
  output reg  [14:0] plan_first,
  output reg  [19:0] plan_symbols_quotient,
  output reg  [14:0] plan_laps_remainder,
  output reg         plan_repeats,
  output reg         plan_singly,
  output reg  [19:0] plan_last_symbol,
  output reg  [19:0] plan_rounds,
  output reg         plan_last_reached_known,
  output reg  [14:0] plan_last_reached,
  input  wire        plan_ready
);

  reg         block_busy;
  reg         block_done;
  wire        block_ready;
  wire        block_moves;
  reg         block_job_bg;
  reg  [1:0]  block_job_mod;
  reg  [20:0] block_job_length;
  reg  [1:0]  block_job_rv;
  reg  [14:0] block_job_a;
  reg  [5:0]  block_job_iterations;
  reg         block_job_early;
  reg         block_job_new;
  reg         block_job_bad;
  reg  [20:0] block_job_long_length;
  reg  [3:0]  block_job_last_short;
  reg         block_job_which_crc;
  reg         block_job_several;
  reg  [10:0] block_job_block_bytes;
  reg  [8:0]  block_job_zc;
  reg  [14:0] block_job_filler_start;
  reg  [14:0] block_job_filler;
  reg  [14:0] block_job_size;
  reg  [14:0] block_job_stored;
  reg  [14:0] block_job_filler_end;
  reg  [14:0] block_job_ncb;
  reg  [3:0]  block_job_block_top;
  reg  [3:0]  block_next;
  reg  [3:0]  block_block;
  reg         block_long;
  reg         shared_valid;
  wire        shared_ready;
  reg  [20:0] shared_length;
  reg  [1:0]  shared_rv;
  reg         plan_last_place_known;
  reg  [5:0]  start_column;
  reg         plan_column_known;
  reg  [5:0]  plan_column;
  reg  [20:0] plan_reach;
  reg  [2:0]  plan_reach_steps;
  reg         plan_reach_known;
  reg         plan_reach_running;
  reg  [5:0]  plan_limited_quotient;
  reg  [14:0] plan_limited_remainder;
  wire [15:0] plan_limited_trial;
  reg  [2:0]  plan_limited_steps;
  reg         plan_limited_known;
  reg         plan_limited_running;
  reg  [14:0] plan_k0;
  reg  [2:0]  plan_k0_steps;
  reg         plan_k0_known;
  reg         plan_k0_running;
  reg         plan_start_past_known;
  reg  [15:0] plan_start_past;
  reg         plan_start_inside_known;
  reg         plan_start_inside;
  reg         plan_start_known;
  reg  [14:0] plan_start;
  reg         plan_before_end_known;
  reg         plan_before_end;
  reg         plan_first_known;
  reg         plan_divisor_known;
  reg  [2:0]  plan_divisor;
  reg  [2:0]  plan_symbols_remainder;
  wire [3:0]  plan_symbols_trial;
  reg  [4:0]  plan_symbols_steps;
  reg         plan_symbols_known;
  reg         plan_symbols_running;
  reg  [19:0] plan_laps_quotient;
  wire [15:0] plan_laps_trial;
  reg  [4:0]  plan_laps_steps;
  reg         plan_laps_known;
  reg         plan_laps_running;
  reg         plan_repeats_known;
  reg         plan_singly_known;
  reg         plan_last_symbol_known;
  reg         plan_rounds_known;
  reg         plan_reach_start_known;
  reg  [22:0] plan_reach_start;
  reg         plan_reach_end_known;
  reg  [22:0] plan_reach_end;
  reg         plan_wraps_known;
  reg         plan_wraps;
  reg  [1:0]  plan_singly_choice;
  reg  [1:0]  plan_singly_choice_2;

  assign block_moves = block_ready || !block_busy;
  assign coding_frame_ready = block_moves && block_done;
  assign block_ready = !shared_valid;

  always @(*) begin
    case ({shared_bg, shared_rv})
      3'd0: start_column = 6'd0;
      3'd1: start_column = 6'd17;
      3'd2: start_column = 6'd33;
      3'd3: start_column = 6'd56;
      3'd4: start_column = 6'd0;
      3'd5: start_column = 6'd13;
      3'd6: start_column = 6'd25;
      default: start_column = 6'd43;
    endcase
  end

  assign plan_limited_trial = {plan_limited_remainder, plan_limited_quotient[5]} - {1'b0, shared_size};
  assign plan_symbols_trial = {plan_symbols_remainder, plan_symbols_quotient[19]} - {1'b0, plan_divisor};
  assign plan_laps_trial = {plan_laps_remainder, plan_laps_quotient[19]} - {1'b0, shared_stored};

  always @(*) begin
    case (shared_mod)
      2'd0: plan_singly_choice = 2'd0;
      2'd1: plan_singly_choice = 2'd1;
      2'd2: plan_singly_choice = 2'd1;
      default: plan_singly_choice = 2'd2;
    endcase
  end

  always @(*) begin
    case (shared_mod)
      2'd0: plan_singly_choice_2 = 2'd2;
      2'd2: plan_singly_choice_2 = 2'd2;
      default: plan_singly_choice_2 = 2'd0;
    endcase
  end

  assign shared_ready = plan_last_reached_known && plan_ready;

  always @(posedge clk) begin
    if (rst) begin
      block_busy <= 1'b0;
      block_done <= 1'b1;
      block_long <= 1'b0;
      shared_valid <= 1'b0;
      plan_last_place_known <= 1'b0;
      plan_column_known <= 1'b0;
      plan_reach_running <= 1'b0;
      plan_reach_known <= 1'b0;
      plan_limited_running <= 1'b0;
      plan_limited_known <= 1'b0;
      plan_k0_running <= 1'b0;
      plan_k0_known <= 1'b0;
      plan_start_past_known <= 1'b0;
      plan_start_inside_known <= 1'b0;
      plan_start_known <= 1'b0;
      plan_before_end_known <= 1'b0;
      plan_first_known <= 1'b0;
      plan_divisor_known <= 1'b0;
      plan_symbols_running <= 1'b0;
      plan_symbols_known <= 1'b0;
      plan_laps_running <= 1'b0;
      plan_laps_known <= 1'b0;
      plan_repeats_known <= 1'b0;
      plan_singly_known <= 1'b0;
      plan_last_symbol_known <= 1'b0;
      plan_rounds_known <= 1'b0;
      plan_reach_start_known <= 1'b0;
      plan_reach_end_known <= 1'b0;
      plan_wraps_known <= 1'b0;
      plan_last_reached_known <= 1'b0;
    end else begin
      if (block_moves) begin
        if (block_done) begin
          block_busy <= planner_plan_bad_known && !coding_frame_taken;
          block_done <= !(planner_plan_bad_known && !coding_frame_taken) ||
              ((!planner_plan_bad ? planner_plan_last_block : 4'd0) == 4'd0);
        end else begin
          block_done <= block_next == block_job_block_top;
        end
      end
      if (block_busy && block_ready) block_long <= !block_done && (block_long || (block_block == block_job_last_short));
      shared_valid <= shared_valid ? !shared_ready : block_busy;
      plan_last_place_known <= shared_valid && !shared_ready;
      plan_column_known <= plan_last_place_known && !shared_ready;
      plan_reach_running <= plan_column_known && !shared_ready;
      plan_reach_known <= plan_reach_running && (plan_reach_known || (plan_reach_steps == 3'd5)) && !shared_ready;
      plan_limited_running <= plan_reach_known && !shared_ready;
      plan_limited_known <= plan_limited_running && (plan_limited_known || (plan_limited_steps == 3'd5)) &&
          !shared_ready;
      plan_k0_running <= plan_limited_known && !shared_ready;
      plan_k0_known <= plan_k0_running && (plan_k0_known || (plan_k0_steps == 3'd5)) && !shared_ready;
      plan_start_past_known <= plan_k0_known && !shared_ready;
      plan_start_inside_known <= plan_start_past_known && !shared_ready;
      plan_start_known <= plan_start_inside_known && !shared_ready;
      plan_before_end_known <= plan_start_known && !shared_ready;
      plan_first_known <= plan_before_end_known && !shared_ready;
      plan_divisor_known <= plan_first_known && !shared_ready;
      plan_symbols_running <= plan_divisor_known && !shared_ready;
      plan_symbols_known <= plan_symbols_running && (plan_symbols_known || (plan_symbols_steps == 5'd19)) &&
          !shared_ready;
      plan_laps_running <= plan_symbols_known && !shared_ready;
      plan_laps_known <= plan_laps_running && (plan_laps_known || (plan_laps_steps == 5'd19)) && !shared_ready;
      plan_repeats_known <= plan_laps_known && !shared_ready;
      plan_singly_known <= plan_repeats_known && !shared_ready;
      plan_last_symbol_known <= plan_singly_known && !shared_ready;
      plan_rounds_known <= plan_last_symbol_known && !shared_ready;
      plan_reach_start_known <= plan_rounds_known && !shared_ready;
      plan_reach_end_known <= plan_reach_start_known && !shared_ready;
      plan_wraps_known <= plan_reach_end_known && !shared_ready;
      plan_last_reached_known <= plan_wraps_known && !shared_ready;
    end
  end

  always @(posedge clk) begin
    if (coding_frame_ready) begin
      block_job_bg <= cfg_bg;
      block_job_mod <= cfg_mod;
      block_job_length <= {planner_plan_short[19:0], 1'b0};
      block_job_rv <= cfg_rv;
      block_job_a <= cfg_a;
      block_job_iterations <= cfg_iterations;
      block_job_early <= cfg_early;
      block_job_new <= cfg_new;
      block_job_bad <= planner_plan_bad;
      block_job_long_length <= planner_plan_long;
      block_job_last_short <= planner_plan_last_short;
      block_job_which_crc <= planner_plan_short_crc;
      block_job_several <= planner_plan_several;
      block_job_block_bytes <= planner_plan_block_bytes;
      block_job_zc <= planner_plan_zc;
      block_job_filler_start <= planner_plan_filler_start;
      block_job_filler <= planner_plan_filler;
      block_job_size <= planner_plan_coded_bits;
      block_job_stored <= planner_plan_stored;
      block_job_filler_end <= planner_plan_filler_end;
      block_job_ncb <= planner_plan_ncb;
      block_job_block_top <= !planner_plan_bad ? planner_plan_last_block : 4'd0;
    end
    if (block_moves) begin
      if (block_done) begin
        block_next <= 4'd1;
        block_block <= 4'd0;
      end else begin
        block_next <= block_next + 4'd1;
        block_block <= block_next;
      end
    end
    if (!shared_valid) begin
      shared_bg <= block_job_bg;
      shared_mod <= block_job_mod;
      shared_length <= block_long ? block_job_long_length : block_job_length;
      shared_rv <= block_job_rv;
      shared_a <= block_job_a;
      shared_iterations <= block_job_iterations;
      shared_early <= block_job_early;
      shared_new <= block_job_new;
      shared_bad <= block_job_bad;
      shared_which_crc <= block_job_which_crc;
      shared_several <= block_job_several;
      shared_block_bytes <= block_job_block_bytes;
      shared_zc <= block_job_zc;
      shared_filler_start <= block_job_filler_start;
      shared_filler <= block_job_filler;
      shared_size <= block_job_size;
      shared_stored <= block_job_stored;
      shared_filler_end <= block_job_filler_end;
      shared_ncb <= block_job_ncb;
      shared_last <= block_done;
      shared_block <= block_block;
    end
    plan_last_place <= shared_ncb - 15'd1;
    plan_column <= start_column;
    if (!plan_reach_running) begin
      plan_reach_steps <= 3'd0;
      plan_reach <= {15'd0, plan_column};
    end else if (!plan_reach_known) begin
      plan_reach_steps <= plan_reach_steps + 3'd1;
      plan_reach <= {({1'b0, plan_reach[20:6]} + {1'b0, (plan_reach[0] ? shared_ncb : 15'd0)}), plan_reach[5:1]};
    end
    if (!plan_limited_running) begin
      plan_limited_steps <= 3'd0;
      plan_limited_quotient <= plan_reach[5:0];
      plan_limited_remainder <= plan_reach[20:6];
    end else if (!plan_limited_known) begin
      plan_limited_steps <= plan_limited_steps + 3'd1;
      plan_limited_quotient <= {plan_limited_quotient[4:0], !plan_limited_trial[15]};
      plan_limited_remainder <= plan_limited_trial[15] ? {plan_limited_remainder[13:0], plan_limited_quotient[5]} :
          plan_limited_trial[14:0];
    end
    if (!plan_k0_running) begin
      plan_k0_steps <= 3'd0;
      plan_k0 <= {9'd0, plan_limited_quotient};
    end else if (!plan_k0_known) begin
      plan_k0_steps <= plan_k0_steps + 3'd1;
      plan_k0 <= {({1'b0, plan_k0[14:6]} + {1'b0, (plan_k0[0] ? shared_zc : 9'd0)}), plan_k0[5:1]};
    end
    plan_start_past <= {1'b0, plan_k0} - {1'b0, shared_filler_start};
    plan_start_inside <= plan_start_past[14:0] < shared_filler;
    plan_start <= plan_k0 - (!plan_start_past[15] ? (plan_start_inside ? plan_start_past[14:0] : shared_filler) :
        15'd0);
    plan_before_end <= plan_start != shared_stored;
    plan_first <= plan_before_end ? plan_start : 15'd0;
    case (shared_mod)
      2'd0: plan_divisor <= 3'd1;
      2'd1: plan_divisor <= 3'd2;
      2'd2: plan_divisor <= 3'd3;
      default: plan_divisor <= 3'd4;
    endcase
    if (!plan_symbols_running) begin
      plan_symbols_steps <= 5'd0;
      plan_symbols_quotient <= shared_length[20:1];
      plan_symbols_remainder <= 3'd0;
    end else if (!plan_symbols_known) begin
      plan_symbols_steps <= plan_symbols_steps + 5'd1;
      plan_symbols_quotient <= {plan_symbols_quotient[18:0], !plan_symbols_trial[3]};
      plan_symbols_remainder <= plan_symbols_trial[3] ? {plan_symbols_remainder[1:0], plan_symbols_quotient[19]} :
          plan_symbols_trial[2:0];
    end
    if (!plan_laps_running) begin
      plan_laps_steps <= 5'd0;
      plan_laps_quotient <= plan_symbols_quotient;
      plan_laps_remainder <= 15'd0;
    end else if (!plan_laps_known) begin
      plan_laps_steps <= plan_laps_steps + 5'd1;
      plan_laps_quotient <= {plan_laps_quotient[18:0], !plan_laps_trial[15]};
      plan_laps_remainder <= plan_laps_trial[15] ? {plan_laps_remainder[13:0], plan_laps_quotient[19]} :
          plan_laps_trial[14:0];
    end
    plan_repeats <= {6'd0, shared_stored} < shared_length;
    plan_singly <= plan_repeats && (!((plan_singly_choice == 2'd0) && (plan_singly_choice_2 < 2'd3)) ||
        (plan_laps_remainder[14:3] == 12'd0));
    plan_last_symbol <= plan_symbols_quotient - 20'd1;
    plan_rounds <= plan_singly ? plan_symbols_quotient : ({3'd0, plan_last_symbol[19:3]} + 20'd1);
    plan_reach_start <= {8'd0, plan_first} + {8'd0, shared_filler};
    plan_reach_end <= plan_reach_start + {2'd0, shared_length};
    plan_wraps <= {8'd0, plan_last_place} < plan_reach_end;
    plan_last_reached <= plan_wraps ? plan_last_place : (plan_reach_end[14:0] - 15'd1);
  end

  wire [5:0] unused_bits = planner_plan_short[25:20];
endmodule

// The Gold sequence, which runs on across the code blocks.
// Described in NrSchReceiver.java, GoldScrambler.java.
module harqgen_nr_sch_rx_descrambler (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire [1:0]  cfg_mod,
  input  wire        cfg_scramble,
  input  wire [30:0] cfg_c_init,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [47:0] in_data,
  input  wire        in_last,
  // planner_plan_*
  input  wire        planner_plan_bad_known,
  // scrambling_frame_*
  input  wire        scrambling_frame_taken,
  output wire        scrambling_frame_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [55:0] out_data,
  output reg         out_last
);

  reg         seed_valid;
  wire        seed_ready;
  reg  [1:0]  seed_mod;
  reg         seed_scramble;
  reg  [30:0] seed_c_init;
  reg         gold_loaded;
  reg  [1:0]  gold_job_mod;
  wire        gold_sequenced_ready;
  reg  [61:0] gold_gold;
  reg         gold_paired_valid;
  reg  [47:0] gold_paired_data;
  reg         gold_paired_last;
  reg  [7:0]  gold_paired_sequence;
  reg         gold_negated_valid;
  reg  [55:0] gold_negated_data;
  reg         gold_negated_last;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [55:0] out_skid_held_data;
  reg         out_skid_held_last;
  wire [55:0] out_skid_data;
  wire        out_skid_last;
  wire [61:0] gold_gold_term;
  wire [61:0] gold_gold_term_2;
  wire [61:0] gold_gold_term_3;
  reg  [7:0]  gold_paired_sequence_choice;

  assign scrambling_frame_ready = !seed_valid;
  assign seed_ready = !gold_loaded;
  assign in_ready = gold_sequenced_ready && gold_loaded;
  assign gold_gold_term = {(^{seed_c_init[25:23], seed_c_init[17:7], seed_c_init[5], seed_c_init[3:2], seed_c_init[0]}),
      (^{seed_c_init[30], seed_c_init[24:22], seed_c_init[16:6], seed_c_init[4], seed_c_init[0]}),
      (^{seed_c_init[30:29], seed_c_init[23:21], seed_c_init[15:5], seed_c_init[3:0]}),
      (^{seed_c_init[30:28], seed_c_init[22:20], seed_c_init[14:4]}),
      (^{seed_c_init[29:27], seed_c_init[21:19], seed_c_init[13:3]}),
      (^{seed_c_init[28:26], seed_c_init[20:18], seed_c_init[12:2]}),
      (^{seed_c_init[27:25], seed_c_init[19:17], seed_c_init[11:1]}),
      (^{seed_c_init[26:24], seed_c_init[18:16], seed_c_init[10:0]}),
      (^{seed_c_init[30], seed_c_init[25:23], seed_c_init[17:15], seed_c_init[9:3]}),
      (^{seed_c_init[29], seed_c_init[24:22], seed_c_init[16:14], seed_c_init[8:2]}),
      (^{seed_c_init[28], seed_c_init[23:21], seed_c_init[15:13], seed_c_init[7:1]}),
      (^{seed_c_init[27], seed_c_init[22:20], seed_c_init[14:12], seed_c_init[6:0]}),
      (^{seed_c_init[30], seed_c_init[26], seed_c_init[21:19], seed_c_init[13:11], seed_c_init[5:3]}),
      (^{seed_c_init[29], seed_c_init[25], seed_c_init[20:18], seed_c_init[12:10], seed_c_init[4:2]}),
      (^{seed_c_init[28], seed_c_init[24], seed_c_init[19:17], seed_c_init[11:9], seed_c_init[3:1]}),
      (^{seed_c_init[27], seed_c_init[23], seed_c_init[18:16], seed_c_init[10:8], seed_c_init[2:0]}),
      (^{seed_c_init[30], seed_c_init[26], seed_c_init[22], seed_c_init[17:15], seed_c_init[9:7], seed_c_init[2]}),
      (^{seed_c_init[29], seed_c_init[25], seed_c_init[21], seed_c_init[16:14], seed_c_init[8:6], seed_c_init[1]}),
      (^{seed_c_init[28], seed_c_init[24], seed_c_init[20], seed_c_init[15:13], seed_c_init[7:5], seed_c_init[0]}),
      (^{seed_c_init[30], seed_c_init[27], seed_c_init[23], seed_c_init[19], seed_c_init[14:12], seed_c_init[6:4],
      seed_c_init[2:0]}), (^{seed_c_init[30:29], seed_c_init[26], seed_c_init[22], seed_c_init[18], seed_c_init[13:11],
      seed_c_init[5:2]}), (^{seed_c_init[29:28], seed_c_init[25], seed_c_init[21], seed_c_init[17], seed_c_init[12:10],
      seed_c_init[4:1]}), (^{seed_c_init[28:27], seed_c_init[24], seed_c_init[20], seed_c_init[16], seed_c_init[11:9],
      seed_c_init[3:0]}), (^{seed_c_init[30], seed_c_init[27:26], seed_c_init[23], seed_c_init[19], seed_c_init[15],
      seed_c_init[10:8]}), (^{seed_c_init[29], seed_c_init[26:25], seed_c_init[22], seed_c_init[18], seed_c_init[14],
      seed_c_init[9:7]}), (^{seed_c_init[28], seed_c_init[25:24], seed_c_init[21], seed_c_init[17], seed_c_init[13],
      seed_c_init[8:6]}), (^{seed_c_init[27], seed_c_init[24:23], seed_c_init[20], seed_c_init[16], seed_c_init[12],
      seed_c_init[7:5]}), (^{seed_c_init[26], seed_c_init[23:22], seed_c_init[19], seed_c_init[15], seed_c_init[11],
      seed_c_init[6:4]}), (^{seed_c_init[25], seed_c_init[22:21], seed_c_init[18], seed_c_init[14], seed_c_init[10],
      seed_c_init[5:3]}), (^{seed_c_init[24], seed_c_init[21:20], seed_c_init[17], seed_c_init[13], seed_c_init[9],
      seed_c_init[4:2]}), (^{seed_c_init[23], seed_c_init[20:19], seed_c_init[16], seed_c_init[12], seed_c_init[8],
      seed_c_init[3:1]}), 31'h5e485840};
  assign gold_gold_term_2 = {(^gold_gold[39:36]), (^gold_gold[38:35]), (^gold_gold[37:34]), (^gold_gold[36:33]),
      (^gold_gold[35:32]), (^gold_gold[34:31]), gold_gold[61:37], (^{gold_gold[8], gold_gold[5]}),
      (^{gold_gold[7], gold_gold[4]}), (^{gold_gold[6], gold_gold[3]}), (^{gold_gold[5], gold_gold[2]}),
      (^{gold_gold[4], gold_gold[1]}), (^{gold_gold[3], gold_gold[0]}), gold_gold[30:6]};
  assign gold_gold_term_3 = {(^gold_gold[41:38]), (^gold_gold[40:37]), (^gold_gold[39:36]), (^gold_gold[38:35]),
      (^gold_gold[37:34]), (^gold_gold[36:33]), (^gold_gold[35:32]), (^gold_gold[34:31]), gold_gold[61:39],
      (^{gold_gold[10], gold_gold[7]}), (^{gold_gold[9], gold_gold[6]}), (^{gold_gold[8], gold_gold[5]}),
      (^{gold_gold[7], gold_gold[4]}), (^{gold_gold[6], gold_gold[3]}), (^{gold_gold[5], gold_gold[2]}),
      (^{gold_gold[4], gold_gold[1]}), (^{gold_gold[3], gold_gold[0]}), gold_gold[30:8]};

  always @(*) begin
    case (gold_job_mod)
      2'd0: gold_paired_sequence_choice = 8'd3;
      2'd1: gold_paired_sequence_choice = 8'd15;
      2'd2: gold_paired_sequence_choice = 8'd63;
      default: gold_paired_sequence_choice = 8'd255;
    endcase
  end

  assign gold_sequenced_ready = out_skid_empty;
  assign out_skid_valid = gold_negated_valid || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? gold_negated_data : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? gold_negated_last : out_skid_held_last;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      seed_valid <= 1'b0;
      gold_loaded <= 1'b0;
      gold_paired_valid <= 1'b0;
      gold_negated_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      seed_valid <= seed_valid ? !seed_ready : (planner_plan_bad_known && !scrambling_frame_taken);
      gold_loaded <= gold_loaded ? !(in_valid && gold_loaded && gold_sequenced_ready && in_last) : seed_valid;
      if (gold_sequenced_ready) gold_paired_valid <= in_valid && gold_loaded;
      if (gold_sequenced_ready) gold_negated_valid <= gold_paired_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!seed_valid) begin
      seed_mod <= cfg_mod;
      seed_scramble <= cfg_scramble;
      seed_c_init <= cfg_c_init;
    end
    if (!gold_loaded) gold_job_mod <= seed_mod;
    if (!gold_loaded) begin
      gold_gold <= seed_scramble ? gold_gold_term : 62'h0;
    end else if (in_valid && gold_loaded && gold_sequenced_ready) begin
      case (gold_job_mod)
        2'd0: gold_gold <= {(^gold_gold[35:32]), (^gold_gold[34:31]), gold_gold[61:33], (^{gold_gold[4], gold_gold[1]}),
            (^{gold_gold[3], gold_gold[0]}), gold_gold[30:2]};
        2'd1: gold_gold <= {(^gold_gold[37:34]), (^gold_gold[36:33]), (^gold_gold[35:32]), (^gold_gold[34:31]),
            gold_gold[61:35], (^{gold_gold[6], gold_gold[3]}), (^{gold_gold[5], gold_gold[2]}),
            (^{gold_gold[4], gold_gold[1]}), (^{gold_gold[3], gold_gold[0]}), gold_gold[30:4]};
        2'd2: gold_gold <= gold_gold_term_2;
        default: gold_gold <= gold_gold_term_3;
      endcase
    end
    if (gold_sequenced_ready) begin
      gold_paired_data <= in_data;
      gold_paired_last <= in_last;
      gold_paired_sequence <= (gold_gold[7:0] ^ gold_gold[38:31]) & gold_paired_sequence_choice;
    end
    if (gold_sequenced_ready) begin
      gold_negated_data <= {(({gold_paired_data[47], gold_paired_data[47:42]} ^ {7{gold_paired_sequence[7]}}) +
          {6'd0, gold_paired_sequence[7]}), (({gold_paired_data[41], gold_paired_data[41:36]} ^
          {7{gold_paired_sequence[6]}}) + {6'd0, gold_paired_sequence[6]}),
          (({gold_paired_data[35], gold_paired_data[35:30]} ^ {7{gold_paired_sequence[5]}}) +
          {6'd0, gold_paired_sequence[5]}), (({gold_paired_data[29], gold_paired_data[29:24]} ^
          {7{gold_paired_sequence[4]}}) + {6'd0, gold_paired_sequence[4]}),
          (({gold_paired_data[23], gold_paired_data[23:18]} ^ {7{gold_paired_sequence[3]}}) +
          {6'd0, gold_paired_sequence[3]}), (({gold_paired_data[17], gold_paired_data[17:12]} ^
          {7{gold_paired_sequence[2]}}) + {6'd0, gold_paired_sequence[2]}),
          (({gold_paired_data[11], gold_paired_data[11:6]} ^ {7{gold_paired_sequence[1]}}) +
          {6'd0, gold_paired_sequence[1]}), (({gold_paired_data[5], gold_paired_data[5:0]} ^
          {7{gold_paired_sequence[0]}}) + {6'd0, gold_paired_sequence[0]})};
      gold_negated_last <= gold_paired_last;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= gold_negated_data;
      out_skid_held_last <= gold_negated_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
    end
  end
endmodule

// Deals the symbols to their code blocks and rounds.
// Described in NrSymbolDealer.java.
module harqgen_nr_sch_rx_dealer (
  input  wire        clk,
  input  wire        rst,
  // descrambler_out_*
  input  wire        descrambler_out_valid,
  output wire        descrambler_out_ready,
  input  wire [55:0] descrambler_out_data,
  input  wire        descrambler_out_last,
  // processes_admitted_*
  input  wire        processes_admitted_valid,
  input  wire        processes_admitted_bad,
  input  wire        processes_admitted_last,
  input  wire [19:0] processes_admitted_beats,
  input  wire        processes_admitted_singly,
  input  wire [2:0]  processes_admitted_last_part,
  // add_job_*
  input  wire        add_job_taken,
  // symbol_job_*
  input  wire        symbol_job_taken,
  output wire        symbol_job_ready,
  // symbol_*
  output reg         symbol_valid,
  input  wire        symbol_ready,
  output reg         symbol_bad,
  output reg  [2:0]  symbol_last_part,
  output reg  [7:0]  symbol_column,
  output reg         symbol_ends_round,
  output reg         symbol_starts_stretch,
  output reg  [55:0] symbol_data
);

  reg         slot_busy;
  reg         slot_done;
  wire        slot_ready;
  wire        slot_moves;
  reg         slot_job_bad;
  reg         slot_job_singly;
  reg  [2:0]  slot_job_last_part;
  reg         slot_job_final_block;
  reg  [7:0]  slot_column;
  reg  [19:0] slot_left;
  reg  [3:0]  in_stretch;
  reg         due_skid_empty;
  wire        due_skid_valid;
  wire        due_skid_ready;
  reg         due_skid_held_bad;
  reg         due_skid_held_last;
  reg  [2:0]  due_skid_held_last_part;
  reg  [7:0]  due_skid_held_column;
  reg         due_skid_held_ends_round;
  reg         due_skid_held_starts_stretch;
  wire        due_skid_bad;
  wire        due_skid_last;
  wire [2:0]  due_skid_last_part;
  wire [7:0]  due_skid_column;
  wire        due_skid_ends_round;
  wire        due_skid_starts_stretch;
  reg         due_valid;
  wire        due_ready;
  reg         due_bad;
  reg         due_last;
  reg  [2:0]  due_last_part;
  reg  [7:0]  due_column;
  reg         due_ends_round;
  reg         due_starts_stretch;
  reg         arriving_ended;
  reg         arriving_misfit;
  wire        arriving_listens;
  wire        arriving_ready;
  wire        arriving_fault;
  reg         symbol_skid_empty;
  wire        symbol_skid_valid;
  wire        symbol_skid_ready;
  reg         symbol_skid_held_bad;
  reg  [2:0]  symbol_skid_held_last_part;
  reg  [7:0]  symbol_skid_held_column;
  reg         symbol_skid_held_ends_round;
  reg         symbol_skid_held_starts_stretch;
  reg  [55:0] symbol_skid_held_data;
  wire        symbol_skid_bad;
  wire [2:0]  symbol_skid_last_part;
  wire [7:0]  symbol_skid_column;
  wire        symbol_skid_ends_round;
  wire        symbol_skid_starts_stretch;
  wire [55:0] symbol_skid_data;
  wire        slot_busy_term;
  wire        due_ready_term;

  assign slot_moves = slot_ready || !slot_busy;
  assign symbol_job_ready = slot_moves && slot_done;
  assign slot_busy_term = processes_admitted_valid && !add_job_taken && !symbol_job_taken;
  assign slot_ready = due_skid_empty;
  assign due_skid_valid = slot_busy || !due_skid_empty;
  assign due_skid_bad = due_skid_empty ? slot_job_bad : due_skid_held_bad;
  assign due_skid_last = due_skid_empty ? (slot_done && slot_job_final_block) : due_skid_held_last;
  assign due_skid_last_part = due_skid_empty ? slot_job_last_part : due_skid_held_last_part;
  assign due_skid_column = due_skid_empty ? slot_column : due_skid_held_column;
  assign due_skid_ends_round = due_skid_empty ? (slot_job_singly || slot_column[7] || slot_done) :
      due_skid_held_ends_round;
  assign due_skid_starts_stretch = due_skid_empty ? (in_stretch == 4'd0) : due_skid_held_starts_stretch;
  assign due_skid_ready = due_ready || !due_valid;
  assign arriving_listens = !arriving_ended;
  assign due_ready_term = !arriving_listens || (descrambler_out_valid && !(due_last && !descrambler_out_last));
  assign due_ready = arriving_ready && due_ready_term;
  assign descrambler_out_ready = arriving_ready && due_valid && arriving_listens;
  assign arriving_fault = arriving_misfit || !arriving_listens ||
      (descrambler_out_valid && due_last && !descrambler_out_last);
  assign arriving_ready = symbol_skid_empty;
  assign symbol_skid_valid = (due_valid && due_ready_term) || !symbol_skid_empty;
  assign symbol_skid_bad = symbol_skid_empty ? (due_bad || arriving_fault) : symbol_skid_held_bad;
  assign symbol_skid_last_part = symbol_skid_empty ? due_last_part : symbol_skid_held_last_part;
  assign symbol_skid_column = symbol_skid_empty ? due_column : symbol_skid_held_column;
  assign symbol_skid_ends_round = symbol_skid_empty ? due_ends_round : symbol_skid_held_ends_round;
  assign symbol_skid_starts_stretch = symbol_skid_empty ? due_starts_stretch : symbol_skid_held_starts_stretch;
  assign symbol_skid_data = symbol_skid_empty ? (!arriving_ended ? descrambler_out_data : 56'h0) :
      symbol_skid_held_data;
  assign symbol_skid_ready = symbol_ready || !symbol_valid;

  always @(posedge clk) begin
    if (rst) begin
      slot_busy <= 1'b0;
      slot_done <= 1'b1;
      in_stretch <= 4'd0;
      due_skid_empty <= 1'b1;
      due_valid <= 1'b0;
      arriving_misfit <= 1'b0;
      arriving_ended <= 1'b0;
      symbol_skid_empty <= 1'b1;
      symbol_valid <= 1'b0;
    end else begin
      if (slot_moves) begin
        if (slot_done) begin
          slot_busy <= slot_busy_term;
          slot_done <= !slot_busy_term || ((!processes_admitted_bad ? processes_admitted_beats[19:1] : 19'd0) == 19'd0);
        end else begin
          slot_done <= slot_left == 20'd2;
        end
      end
      if (slot_busy && slot_ready) begin
        in_stretch <= !slot_done ? (in_stretch +
            ((slot_job_singly || slot_column[7] || slot_done) ? (slot_job_singly ? 4'd1 : 4'd8) : 4'd0)) : 4'd0;
      end
      due_skid_empty <= due_skid_ready || !due_skid_valid;
      if (due_skid_ready) due_valid <= due_skid_valid;
      if (due_valid) arriving_misfit <= arriving_fault;
      if (descrambler_out_valid && descrambler_out_ready) arriving_ended <= descrambler_out_last;
      if (due_valid && due_ready_term && arriving_ready && due_last) begin
        arriving_ended <= 1'b0;
        arriving_misfit <= 1'b0;
      end
      symbol_skid_empty <= symbol_skid_ready || !symbol_skid_valid;
      if (symbol_skid_ready) symbol_valid <= symbol_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (symbol_job_ready) begin
      slot_job_bad <= processes_admitted_bad;
      slot_job_singly <= processes_admitted_singly;
      slot_job_last_part <= !processes_admitted_bad ? processes_admitted_last_part : 3'd0;
      slot_job_final_block <= processes_admitted_last;
    end
    if (slot_moves) begin
      if (slot_done) begin
        slot_column <= 8'd1;
        slot_left <= !processes_admitted_bad ? processes_admitted_beats : 20'd0;
      end else begin
        slot_column <= slot_job_singly ? slot_column : {slot_column[6:0], slot_column[7]};
        slot_left <= slot_left - 20'd1;
      end
    end
    if (due_skid_empty) begin
      due_skid_held_bad <= slot_job_bad;
      due_skid_held_last <= slot_done && slot_job_final_block;
      due_skid_held_last_part <= slot_job_last_part;
      due_skid_held_column <= slot_column;
      due_skid_held_ends_round <= slot_job_singly || slot_column[7] || slot_done;
      due_skid_held_starts_stretch <= in_stretch == 4'd0;
    end
    if (due_skid_ready) begin
      due_bad <= due_skid_bad;
      due_last <= due_skid_last;
      due_last_part <= due_skid_last_part;
      due_column <= due_skid_column;
      due_ends_round <= due_skid_ends_round;
      due_starts_stretch <= due_skid_starts_stretch;
    end
    if (symbol_skid_empty) begin
      symbol_skid_held_bad <= due_bad || arriving_fault;
      symbol_skid_held_last_part <= due_last_part;
      symbol_skid_held_column <= due_column;
      symbol_skid_held_ends_round <= due_ends_round;
      symbol_skid_held_starts_stretch <= due_starts_stretch;
      symbol_skid_held_data <= !arriving_ended ? descrambler_out_data : 56'h0;
    end
    if (symbol_skid_ready) begin
      symbol_bad <= symbol_skid_bad;
      symbol_last_part <= symbol_skid_last_part;
      symbol_column <= symbol_skid_column;
      symbol_ends_round <= symbol_skid_ends_round;
      symbol_starts_stretch <= symbol_skid_starts_stretch;
      symbol_data <= symbol_skid_data;
    end
  end
endmodule

// Turns 8 symbols into a row of LLRs for each bit of a symbol.
// Described in NrLlrTransposer.java.
module harqgen_nr_sch_rx_transposer (
  input  wire        clk,
  input  wire        rst,
  // dealer_symbol_*
  input  wire        dealer_symbol_valid,
  output wire        dealer_symbol_ready,
  input  wire        dealer_symbol_bad,
  input  wire [2:0]  dealer_symbol_last_part,
  input  wire [7:0]  dealer_symbol_column,
  input  wire        dealer_symbol_ends_round,
  input  wire        dealer_symbol_starts_stretch,
  input  wire [55:0] dealer_symbol_data,
  // row_*
  output reg         row_valid,
  input  wire        row_ready,
  output reg         row_bad,
  output reg  [55:0] row_data,
  output reg         row_starts_stretch
);

  reg  [55:0]  column0;
  reg  [55:0]  column1;
  reg  [55:0]  column2;
  reg  [55:0]  column3;
  reg  [55:0]  column4;
  reg  [55:0]  column5;
  reg  [55:0]  column6;
  reg  [55:0]  column7;
  reg          round_valid;
  wire         round_ready;
  reg          round_bad;
  reg  [2:0]   round_last_part;
  reg          round_starts_stretch;
  reg          matrix_busy;
  reg          matrix_done;
  wire         matrix_ready;
  wire         matrix_moves;
  reg          matrix_job_bad;
  reg          matrix_job_starts_stretch;
  reg  [447:0] matrix_job_data;
  reg  [2:0]   matrix_job_part_top;
  reg  [2:0]   matrix_next;
  reg  [2:0]   matrix_part;
  reg          row_skid_empty;
  wire         row_skid_valid;
  wire         row_skid_ready;
  reg          row_skid_held_bad;
  reg  [55:0]  row_skid_held_data;
  reg          row_skid_held_starts_stretch;
  wire         row_skid_bad;
  wire [55:0]  row_skid_data;
  wire         row_skid_starts_stretch;
  reg  [55:0]  row_skid_held_data_choice;

  assign dealer_symbol_ready = round_ready || !round_valid;
  assign matrix_moves = matrix_ready || !matrix_busy;
  assign round_ready = matrix_moves && matrix_done;
  assign matrix_ready = row_skid_empty;
  assign row_skid_valid = matrix_busy || !row_skid_empty;

  always @(*) begin
    case (matrix_part)
      3'd0: row_skid_held_data_choice = matrix_job_data[55:0];
      3'd1: row_skid_held_data_choice = matrix_job_data[111:56];
      3'd2: row_skid_held_data_choice = matrix_job_data[167:112];
      3'd3: row_skid_held_data_choice = matrix_job_data[223:168];
      3'd4: row_skid_held_data_choice = matrix_job_data[279:224];
      3'd5: row_skid_held_data_choice = matrix_job_data[335:280];
      3'd6: row_skid_held_data_choice = matrix_job_data[391:336];
      default: row_skid_held_data_choice = matrix_job_data[447:392];
    endcase
  end

  assign row_skid_bad = row_skid_empty ? matrix_job_bad : row_skid_held_bad;
  assign row_skid_data = row_skid_empty ? row_skid_held_data_choice : row_skid_held_data;
  assign row_skid_starts_stretch = row_skid_empty ? (matrix_job_starts_stretch && (matrix_part == 3'd0)) :
      row_skid_held_starts_stretch;
  assign row_skid_ready = row_ready || !row_valid;

  always @(posedge clk) begin
    if (rst) begin
      round_valid <= 1'b0;
      matrix_busy <= 1'b0;
      matrix_done <= 1'b1;
      row_skid_empty <= 1'b1;
      row_valid <= 1'b0;
    end else begin
      if (dealer_symbol_ready) round_valid <= dealer_symbol_valid && dealer_symbol_ends_round;
      if (matrix_moves) begin
        if (matrix_done) begin
          matrix_busy <= round_valid;
          matrix_done <= !round_valid || (round_last_part == 3'd0);
        end else begin
          matrix_done <= matrix_next == matrix_job_part_top;
        end
      end
      row_skid_empty <= row_skid_ready || !row_skid_valid;
      if (row_skid_ready) row_valid <= row_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[0]) column0 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[1]) column1 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[2]) column2 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[3]) column3 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[4]) column4 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[5]) column5 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[6]) column6 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[7]) column7 <= dealer_symbol_data;
    if (dealer_symbol_ready) begin
      round_bad <= dealer_symbol_bad;
      round_last_part <= dealer_symbol_last_part;
      round_starts_stretch <= dealer_symbol_starts_stretch;
    end
    if (round_ready) begin
      matrix_job_bad <= round_bad;
      matrix_job_starts_stretch <= round_starts_stretch;
      matrix_job_data <= {column7[55:49], column6[55:49], column5[55:49], column4[55:49], column3[55:49],
          column2[55:49], column1[55:49], column0[55:49], column7[48:42], column6[48:42], column5[48:42],
          column4[48:42], column3[48:42], column2[48:42], column1[48:42], column0[48:42], column7[41:35],
          column6[41:35], column5[41:35], column4[41:35], column3[41:35], column2[41:35], column1[41:35],
          column0[41:35], column7[34:28], column6[34:28], column5[34:28], column4[34:28], column3[34:28],
          column2[34:28], column1[34:28], column0[34:28], column7[27:21], column6[27:21], column5[27:21],
          column4[27:21], column3[27:21], column2[27:21], column1[27:21], column0[27:21], column7[20:14],
          column6[20:14], column5[20:14], column4[20:14], column3[20:14], column2[20:14], column1[20:14],
          column0[20:14], column7[13:7], column6[13:7], column5[13:7], column4[13:7], column3[13:7], column2[13:7],
          column1[13:7], column0[13:7], column7[6:0], column6[6:0], column5[6:0], column4[6:0], column3[6:0],
          column2[6:0], column1[6:0], column0[6:0]};
      matrix_job_part_top <= round_last_part;
    end
    if (matrix_moves) begin
      if (matrix_done) begin
        matrix_next <= 3'd1;
        matrix_part <= 3'd0;
      end else begin
        matrix_next <= matrix_next + 3'd1;
        matrix_part <= matrix_next;
      end
    end
    if (row_skid_empty) begin
      row_skid_held_bad <= matrix_job_bad;
      row_skid_held_data <= row_skid_held_data_choice;
      row_skid_held_starts_stretch <= matrix_job_starts_stretch && (matrix_part == 3'd0);
    end
    if (row_skid_ready) begin
      row_bad <= row_skid_bad;
      row_data <= row_skid_data;
      row_starts_stretch <= row_skid_starts_stretch;
    end
  end
endmodule

// The place in the code word of each row of LLRs.
// Described in NrLlrLocator.java, NrBitSelector.java.
module harqgen_nr_sch_rx_locator (
  input  wire        clk,
  input  wire        rst,
  // processes_admitted_*
  input  wire        processes_admitted_valid,
  input  wire        processes_admitted_new,
  input  wire        processes_admitted_bad,
  input  wire [14:0] processes_admitted_filler_start,
  input  wire [14:0] processes_admitted_filler,
  input  wire [14:0] processes_admitted_stored,
  input  wire [14:0] processes_admitted_first,
  input  wire        processes_admitted_repeats,
  input  wire        processes_admitted_singly,
  input  wire [19:0] processes_admitted_rounds,
  input  wire [14:0] processes_admitted_stride,
  input  wire [14:0] processes_admitted_step,
  input  wire [15:0] processes_admitted_step_less_period,
  input  wire [15:0] processes_admitted_round_less_period,
  input  wire [2:0]  processes_admitted_last_part,
  input  wire [2:0]  processes_admitted_last_symbol,
  // add_job_*
  input  wire        add_job_taken,
  // place_job_*
  input  wire        place_job_taken,
  output wire        place_job_ready,
  // transposer_row_*
  input  wire        transposer_row_valid,
  output wire        transposer_row_ready,
  input  wire        transposer_row_bad,
  input  wire [55:0] transposer_row_data,
  input  wire        transposer_row_starts_stretch,
  // row_*
  input  wire        row_ready,
  // added_*
  output reg         added_valid,
  output reg         added_bad,
  output reg  [55:0] added_data,
  output reg         added_starts_stretch,
  output reg  [15:0] added_place,
  output reg  [7:0]  added_enables,
  output reg         added_last
);

  reg         row_job_taken;
  wire        row_job_ready;
  reg         round_busy;
  reg         round_done;
  wire        round_ready;
  wire        round_moves;
  reg         round_job_bad;
  reg  [14:0] round_job_stride;
  reg  [14:0] round_job_step;
  reg  [15:0] round_job_step_less_period;
  reg  [15:0] round_job_round_less_period;
  reg  [2:0]  round_job_last_part;
  reg  [2:0]  round_job_last_symbol;
  reg  [14:0] round_base;
  reg  [19:0] round_left;
  wire [15:0] next_round_wrapped;
  reg         based_valid;
  wire        based_ready;
  reg         based_bad;
  reg         based_last;
  reg  [14:0] based_step;
  reg  [15:0] based_step_less_period;
  reg  [2:0]  based_last_part;
  reg  [2:0]  based_last_symbol;
  reg  [14:0] based_base;
  reg  [2:0]  part;
  wire        part_is_final;
  wire        part_ready;
  reg         numbered_valid;
  reg         numbered_bad;
  reg         numbered_last;
  reg  [14:0] numbered_step;
  reg  [15:0] numbered_step_less_period;
  reg  [2:0]  numbered_last_symbol;
  reg  [14:0] numbered_base;
  reg         numbered_first_part;
  reg  [14:0] place;
  wire [15:0] next_part_wrapped;
  reg         located_valid;
  reg         located_bad;
  reg         located_last;
  reg  [2:0]  located_last_symbol;
  reg         wrap_measured_valid;
  reg  [15:0] wrap_measured_place;
  reg  [7:0]  wrap_measured_enables;
  reg         wrap_measured_last;
  reg         wrap_measured_bad;
  reg  [15:0] wrap_measured_room;
  reg         wrap_parted_valid;
  reg  [15:0] wrap_parted_place;
  reg  [7:0]  wrap_parted_enables;
  reg         wrap_parted_last;
  reg         wrap_parted_bad;
  reg  [15:0] wrap_parted_moved_place;
  reg  [7:0]  wrap_parted_moved_lanes;
  reg         wrap_sorted_skid_empty;
  wire        wrap_sorted_skid_valid;
  wire        wrap_sorted_skid_ready;
  reg  [15:0] wrap_sorted_skid_held_place;
  reg  [7:0]  wrap_sorted_skid_held_enables;
  reg         wrap_sorted_skid_held_last;
  reg         wrap_sorted_skid_held_bad;
  reg  [15:0] wrap_sorted_skid_held_moved_place;
  reg  [7:0]  wrap_sorted_skid_held_moved_lanes;
  reg         wrap_sorted_skid_held_stays;
  reg         wrap_sorted_skid_held_twice;
  wire [15:0] wrap_sorted_skid_place;
  wire [7:0]  wrap_sorted_skid_enables;
  wire        wrap_sorted_skid_last;
  wire        wrap_sorted_skid_bad;
  wire [15:0] wrap_sorted_skid_moved_place;
  wire [7:0]  wrap_sorted_skid_moved_lanes;
  wire        wrap_sorted_skid_stays;
  wire        wrap_sorted_skid_twice;
  reg         wrap_sorted_valid;
  wire        wrap_sorted_ready;
  reg  [15:0] wrap_sorted_place;
  reg  [7:0]  wrap_sorted_enables;
  reg         wrap_sorted_last;
  reg         wrap_sorted_bad;
  reg  [15:0] wrap_sorted_moved_place;
  reg  [7:0]  wrap_sorted_moved_lanes;
  reg         wrap_sorted_stays;
  reg         wrap_sorted_twice;
  reg         wrap_second;
  wire        wrap_second_is_final;
  wire        wrap_second_ready;
  reg         wrap_split_valid;
  reg  [15:0] wrap_split_place;
  reg  [7:0]  wrap_split_enables;
  reg         wrap_split_ends_row;
  reg         wrap_split_last;
  reg         wrap_split_bad;
  reg         gap_measured_valid;
  reg  [15:0] gap_measured_place;
  reg  [7:0]  gap_measured_enables;
  reg         gap_measured_ends_row;
  reg         gap_measured_last;
  reg         gap_measured_bad;
  reg  [15:0] gap_measured_room;
  reg         gap_parted_valid;
  reg  [15:0] gap_parted_place;
  reg  [7:0]  gap_parted_enables;
  reg         gap_parted_ends_row;
  reg         gap_parted_last;
  reg         gap_parted_bad;
  reg  [15:0] gap_parted_moved_place;
  reg  [7:0]  gap_parted_moved_lanes;
  reg         gap_sorted_skid_empty;
  wire        gap_sorted_skid_valid;
  wire        gap_sorted_skid_ready;
  reg  [15:0] gap_sorted_skid_held_place;
  reg  [7:0]  gap_sorted_skid_held_enables;
  reg         gap_sorted_skid_held_ends_row;
  reg         gap_sorted_skid_held_last;
  reg         gap_sorted_skid_held_bad;
  reg  [15:0] gap_sorted_skid_held_moved_place;
  reg  [7:0]  gap_sorted_skid_held_moved_lanes;
  reg         gap_sorted_skid_held_stays;
  reg         gap_sorted_skid_held_twice;
  wire [15:0] gap_sorted_skid_place;
  wire [7:0]  gap_sorted_skid_enables;
  wire        gap_sorted_skid_ends_row;
  wire        gap_sorted_skid_last;
  wire        gap_sorted_skid_bad;
  wire [15:0] gap_sorted_skid_moved_place;
  wire [7:0]  gap_sorted_skid_moved_lanes;
  wire        gap_sorted_skid_stays;
  wire        gap_sorted_skid_twice;
  reg         gap_sorted_valid;
  wire        gap_sorted_ready;
  reg  [15:0] gap_sorted_place;
  reg  [7:0]  gap_sorted_enables;
  reg         gap_sorted_ends_row;
  reg         gap_sorted_last;
  reg         gap_sorted_bad;
  reg  [15:0] gap_sorted_moved_place;
  reg  [7:0]  gap_sorted_moved_lanes;
  reg         gap_sorted_stays;
  reg         gap_sorted_twice;
  reg         gap_second;
  wire        gap_second_is_final;
  wire        gap_second_ready;
  reg         gap_split_valid;
  reg  [15:0] gap_split_place;
  reg  [7:0]  gap_split_enables;
  reg         gap_split_ends_row;
  reg         gap_split_last;
  reg         gap_split_bad;
  reg         located_row_skid_empty;
  wire        located_row_skid_valid;
  wire        located_row_skid_ready;
  reg  [15:0] located_row_skid_held_place;
  reg  [7:0]  located_row_skid_held_enables;
  reg         located_row_skid_held_ends_row;
  reg         located_row_skid_held_last;
  reg         located_row_skid_held_bad;
  wire [15:0] located_row_skid_place;
  wire [7:0]  located_row_skid_enables;
  wire        located_row_skid_ends_row;
  wire        located_row_skid_last;
  wire        located_row_skid_bad;
  reg         located_row_valid;
  wire        located_row_ready;
  reg  [15:0] located_row_place;
  reg  [7:0]  located_row_enables;
  reg         located_row_ends_row;
  reg         located_row_last;
  reg         located_row_bad;
  reg         limits_job_taken;
  wire        limits_job_ready;
  reg         block_ended;
  reg         in_row;
  wire        row_job_taken_term;
  wire [7:0]  wrap_measured_enables_term;
  wire [7:0]  wrap_parted_enables_term;
  wire        wrap_sorted_skid_held_twice_term;
  wire [7:0]  gap_parted_enables_term;
  wire        gap_sorted_skid_held_twice_term;

  assign row_job_taken_term = processes_admitted_valid && !add_job_taken && !place_job_taken;
  assign round_moves = round_ready || !round_busy;
  assign row_job_ready = round_moves && round_done;
  assign next_round_wrapped = {1'b0, round_base} + round_job_round_less_period;
  assign round_ready = based_ready || !based_valid;
  assign part_is_final = part == based_last_part;
  assign based_ready = part_ready && part_is_final;
  assign next_part_wrapped = {1'b0, place} + numbered_step_less_period;
  assign wrap_measured_enables_term = {((!processes_admitted_singly ? located_last_symbol : 3'd0) >= 3'd7),
      ((!processes_admitted_singly ? located_last_symbol[2:1] : 2'd0) >= 2'd3),
      ((!processes_admitted_singly ? located_last_symbol : 3'd0) >= 3'd5),
      (!processes_admitted_singly && located_last_symbol[2]),
      !(!(!processes_admitted_singly && located_last_symbol[2]) &&
      ((!processes_admitted_singly ? located_last_symbol[1:0] : 2'd0) < 2'd3)),
      ((!processes_admitted_singly ? located_last_symbol[2:1] : 2'd0) != 2'd0),
      ((!processes_admitted_singly ? located_last_symbol : 3'd0) != 3'd0), 1'b1};
  assign wrap_parted_enables_term = {(wrap_measured_room[15:3] != 13'd0),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:0] >= 3'd7)),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:1] >= 2'd3)),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:0] >= 3'd5)),
      ((wrap_measured_room[15:3] != 13'd0) || wrap_measured_room[2]),
      ((wrap_measured_room[15:3] != 13'd0) || !(!wrap_measured_room[2] && (wrap_measured_room[1:0] < 2'd3))),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:1] != 2'd0)),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:0] != 3'd0))};
  assign part_ready = wrap_sorted_skid_empty;
  assign wrap_sorted_skid_valid = wrap_parted_valid || !wrap_sorted_skid_empty;
  assign wrap_sorted_skid_held_twice_term = (wrap_parted_enables != 8'd0) && (wrap_parted_moved_lanes != 8'd0);
  assign wrap_sorted_skid_place = wrap_sorted_skid_empty ? wrap_parted_place : wrap_sorted_skid_held_place;
  assign wrap_sorted_skid_enables = wrap_sorted_skid_empty ? wrap_parted_enables : wrap_sorted_skid_held_enables;
  assign wrap_sorted_skid_last = wrap_sorted_skid_empty ? wrap_parted_last : wrap_sorted_skid_held_last;
  assign wrap_sorted_skid_bad = wrap_sorted_skid_empty ? wrap_parted_bad : wrap_sorted_skid_held_bad;
  assign wrap_sorted_skid_moved_place = wrap_sorted_skid_empty ? wrap_parted_moved_place :
      wrap_sorted_skid_held_moved_place;
  assign wrap_sorted_skid_moved_lanes = wrap_sorted_skid_empty ? wrap_parted_moved_lanes :
      wrap_sorted_skid_held_moved_lanes;
  assign wrap_sorted_skid_stays = wrap_sorted_skid_empty ? (wrap_parted_enables != 8'd0) : wrap_sorted_skid_held_stays;
  assign wrap_sorted_skid_twice = wrap_sorted_skid_empty ? wrap_sorted_skid_held_twice_term :
      wrap_sorted_skid_held_twice;
  assign wrap_sorted_skid_ready = wrap_sorted_ready || !wrap_sorted_valid;
  assign wrap_second_is_final = wrap_second == wrap_sorted_twice;
  assign wrap_sorted_ready = wrap_second_ready && wrap_second_is_final;
  assign gap_parted_enables_term = {(gap_measured_room[15:3] != 13'd0),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:0] >= 3'd7)),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:1] >= 2'd3)),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:0] >= 3'd5)),
      ((gap_measured_room[15:3] != 13'd0) || gap_measured_room[2]),
      ((gap_measured_room[15:3] != 13'd0) || !(!gap_measured_room[2] && (gap_measured_room[1:0] < 2'd3))),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:1] != 2'd0)),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:0] != 3'd0))};
  assign wrap_second_ready = gap_sorted_skid_empty;
  assign gap_sorted_skid_valid = gap_parted_valid || !gap_sorted_skid_empty;
  assign gap_sorted_skid_held_twice_term = (gap_parted_enables != 8'd0) && (gap_parted_moved_lanes != 8'd0);
  assign gap_sorted_skid_place = gap_sorted_skid_empty ? gap_parted_place : gap_sorted_skid_held_place;
  assign gap_sorted_skid_enables = gap_sorted_skid_empty ? gap_parted_enables : gap_sorted_skid_held_enables;
  assign gap_sorted_skid_ends_row = gap_sorted_skid_empty ? gap_parted_ends_row : gap_sorted_skid_held_ends_row;
  assign gap_sorted_skid_last = gap_sorted_skid_empty ? gap_parted_last : gap_sorted_skid_held_last;
  assign gap_sorted_skid_bad = gap_sorted_skid_empty ? gap_parted_bad : gap_sorted_skid_held_bad;
  assign gap_sorted_skid_moved_place = gap_sorted_skid_empty ? gap_parted_moved_place :
      gap_sorted_skid_held_moved_place;
  assign gap_sorted_skid_moved_lanes = gap_sorted_skid_empty ? gap_parted_moved_lanes :
      gap_sorted_skid_held_moved_lanes;
  assign gap_sorted_skid_stays = gap_sorted_skid_empty ? (gap_parted_enables != 8'd0) : gap_sorted_skid_held_stays;
  assign gap_sorted_skid_twice = gap_sorted_skid_empty ? gap_sorted_skid_held_twice_term : gap_sorted_skid_held_twice;
  assign gap_sorted_skid_ready = gap_sorted_ready || !gap_sorted_valid;
  assign gap_second_is_final = gap_second == gap_sorted_twice;
  assign gap_sorted_ready = gap_second_ready && gap_second_is_final;
  assign gap_second_ready = located_row_skid_empty;
  assign located_row_skid_valid = gap_split_valid || !located_row_skid_empty;
  assign located_row_skid_place = located_row_skid_empty ? gap_split_place : located_row_skid_held_place;
  assign located_row_skid_enables = located_row_skid_empty ? gap_split_enables : located_row_skid_held_enables;
  assign located_row_skid_ends_row = located_row_skid_empty ? gap_split_ends_row : located_row_skid_held_ends_row;
  assign located_row_skid_last = located_row_skid_empty ? gap_split_last : located_row_skid_held_last;
  assign located_row_skid_bad = located_row_skid_empty ? gap_split_bad : located_row_skid_held_bad;
  assign located_row_skid_ready = located_row_ready || !located_row_valid;
  assign place_job_ready = (row_job_taken || row_job_ready) && (limits_job_taken || limits_job_ready);
  assign limits_job_ready = block_ended;
  assign located_row_ready = row_ready && transposer_row_valid;
  assign transposer_row_ready = located_row_valid && transposer_row_valid && row_ready && located_row_ends_row;

  always @(posedge clk) begin
    if (rst) begin
      row_job_taken <= 1'b0;
      round_busy <= 1'b0;
      round_done <= 1'b1;
      based_valid <= 1'b0;
      part <= 3'd0;
      numbered_valid <= 1'b0;
      located_valid <= 1'b0;
      wrap_measured_valid <= 1'b0;
      wrap_parted_valid <= 1'b0;
      wrap_sorted_skid_empty <= 1'b1;
      wrap_sorted_valid <= 1'b0;
      wrap_second <= 1'b0;
      wrap_split_valid <= 1'b0;
      gap_measured_valid <= 1'b0;
      gap_parted_valid <= 1'b0;
      gap_sorted_skid_empty <= 1'b1;
      gap_sorted_valid <= 1'b0;
      gap_second <= 1'b0;
      gap_split_valid <= 1'b0;
      located_row_skid_empty <= 1'b1;
      located_row_valid <= 1'b0;
      limits_job_taken <= 1'b0;
      block_ended <= 1'b0;
      in_row <= 1'b0;
      added_valid <= 1'b0;
    end else begin
      row_job_taken <= row_job_taken_term && (row_job_taken || row_job_ready) && !place_job_ready;
      if (round_moves) begin
        if (round_done) begin
          round_busy <= row_job_taken_term && !row_job_taken;
          round_done <= !(row_job_taken_term && !row_job_taken) ||
              ((!processes_admitted_bad ? processes_admitted_rounds[19:1] : 19'd0) == 19'd0);
        end else begin
          round_done <= round_left == 20'd2;
        end
      end
      if (round_ready) based_valid <= round_busy;
      if (based_valid && part_ready) part <= !part_is_final ? (part + 3'd1) : 3'd0;
      if (part_ready) numbered_valid <= based_valid;
      if (part_ready) located_valid <= numbered_valid;
      if (part_ready) wrap_measured_valid <= located_valid;
      if (part_ready) wrap_parted_valid <= wrap_measured_valid;
      wrap_sorted_skid_empty <= wrap_sorted_skid_ready || !wrap_sorted_skid_valid;
      if (wrap_sorted_skid_ready) wrap_sorted_valid <= wrap_sorted_skid_valid;
      if (wrap_sorted_valid && wrap_second_ready) wrap_second <= !wrap_second_is_final && !wrap_second;
      if (wrap_second_ready) wrap_split_valid <= wrap_sorted_valid;
      if (wrap_second_ready) gap_measured_valid <= wrap_split_valid;
      if (wrap_second_ready) gap_parted_valid <= gap_measured_valid;
      gap_sorted_skid_empty <= gap_sorted_skid_ready || !gap_sorted_skid_valid;
      if (gap_sorted_skid_ready) gap_sorted_valid <= gap_sorted_skid_valid;
      if (gap_sorted_valid && gap_second_ready) gap_second <= !gap_second_is_final && !gap_second;
      if (gap_second_ready) gap_split_valid <= gap_sorted_valid;
      located_row_skid_empty <= located_row_skid_ready || !located_row_skid_valid;
      if (located_row_skid_ready) located_row_valid <= located_row_skid_valid;
      limits_job_taken <= row_job_taken_term && (limits_job_taken || limits_job_ready) && !place_job_ready;
      block_ended <= located_row_valid && located_row_ready && located_row_last;
      if (located_row_valid && transposer_row_valid && row_ready) in_row <= !located_row_ends_row;
      if (row_ready) added_valid <= located_row_valid && transposer_row_valid;
    end
  end

  always @(posedge clk) begin
    if (row_job_ready) begin
      round_job_bad <= processes_admitted_bad;
      round_job_stride <= processes_admitted_stride;
      round_job_step <= processes_admitted_step;
      round_job_step_less_period <= processes_admitted_step_less_period;
      round_job_round_less_period <= processes_admitted_round_less_period;
      round_job_last_part <= !processes_admitted_bad ? processes_admitted_last_part : 3'd0;
      round_job_last_symbol <= processes_admitted_last_symbol;
    end
    if (round_moves) begin
      if (round_done) begin
        round_base <= processes_admitted_first;
        round_left <= !processes_admitted_bad ? processes_admitted_rounds : 20'd0;
      end else begin
        round_base <= next_round_wrapped[15] ? (round_base + round_job_stride) : next_round_wrapped[14:0];
        round_left <= round_left - 20'd1;
      end
    end
    if (round_ready) begin
      based_bad <= round_job_bad;
      based_last <= round_done;
      based_step <= round_job_step;
      based_step_less_period <= round_job_step_less_period;
      based_last_part <= round_job_last_part;
      based_last_symbol <= round_job_last_symbol | {3{!round_done}};
      based_base <= round_base;
    end
    if (part_ready) begin
      numbered_bad <= based_bad;
      numbered_last <= based_last && part_is_final;
      numbered_step <= based_step;
      numbered_step_less_period <= based_step_less_period;
      numbered_last_symbol <= based_last_symbol;
      numbered_base <= based_base;
      numbered_first_part <= part == 3'd0;
    end
    if (numbered_valid && part_ready) begin
      place <= numbered_first_part ? numbered_base : next_part_wrapped[15] ? (place + numbered_step) :
          next_part_wrapped[14:0];
    end
    if (part_ready) begin
      located_bad <= numbered_bad;
      located_last <= numbered_last;
      located_last_symbol <= numbered_last_symbol;
    end
    if (part_ready) begin
      wrap_measured_place <= {1'b0, place};
      wrap_measured_enables <= !processes_admitted_bad ? wrap_measured_enables_term : 8'd0;
      wrap_measured_last <= located_last;
      wrap_measured_bad <= located_bad;
      wrap_measured_room <= {1'b0, processes_admitted_stored} - {1'b0, place};
    end
    if (part_ready) begin
      wrap_parted_place <= wrap_measured_place;
      wrap_parted_enables <= wrap_measured_enables & (!wrap_measured_room[15] ? wrap_parted_enables_term : 8'd0);
      wrap_parted_last <= wrap_measured_last;
      wrap_parted_bad <= wrap_measured_bad;
      wrap_parted_moved_place <= wrap_measured_place - {1'b0, processes_admitted_stored};
      wrap_parted_moved_lanes <= wrap_measured_enables & ~(!wrap_measured_room[15] ? wrap_parted_enables_term : 8'd0);
    end
    if (wrap_sorted_skid_empty) begin
      wrap_sorted_skid_held_place <= wrap_parted_place;
      wrap_sorted_skid_held_enables <= wrap_parted_enables;
      wrap_sorted_skid_held_last <= wrap_parted_last;
      wrap_sorted_skid_held_bad <= wrap_parted_bad;
      wrap_sorted_skid_held_moved_place <= wrap_parted_moved_place;
      wrap_sorted_skid_held_moved_lanes <= wrap_parted_moved_lanes;
      wrap_sorted_skid_held_stays <= wrap_parted_enables != 8'd0;
      wrap_sorted_skid_held_twice <= wrap_sorted_skid_held_twice_term;
    end
    if (wrap_sorted_skid_ready) begin
      wrap_sorted_place <= wrap_sorted_skid_place;
      wrap_sorted_enables <= wrap_sorted_skid_enables;
      wrap_sorted_last <= wrap_sorted_skid_last;
      wrap_sorted_bad <= wrap_sorted_skid_bad;
      wrap_sorted_moved_place <= wrap_sorted_skid_moved_place;
      wrap_sorted_moved_lanes <= wrap_sorted_skid_moved_lanes;
      wrap_sorted_stays <= wrap_sorted_skid_stays;
      wrap_sorted_twice <= wrap_sorted_skid_twice;
    end
    if (wrap_second_ready) begin
      wrap_split_place <= (wrap_sorted_stays && !wrap_second) ? wrap_sorted_place : wrap_sorted_moved_place;
      wrap_split_enables <= (wrap_sorted_stays && !wrap_second) ? wrap_sorted_enables : wrap_sorted_moved_lanes;
      wrap_split_ends_row <= wrap_second == wrap_sorted_twice;
      wrap_split_last <= wrap_sorted_last && wrap_second_is_final;
      wrap_split_bad <= wrap_sorted_bad;
    end
    if (wrap_second_ready) begin
      gap_measured_place <= wrap_split_place;
      gap_measured_enables <= wrap_split_enables;
      gap_measured_ends_row <= wrap_split_ends_row;
      gap_measured_last <= wrap_split_last;
      gap_measured_bad <= wrap_split_bad;
      gap_measured_room <= {1'b0, processes_admitted_filler_start} - wrap_split_place;
    end
    if (wrap_second_ready) begin
      gap_parted_place <= gap_measured_place;
      gap_parted_enables <= gap_measured_enables & (!gap_measured_room[15] ? gap_parted_enables_term : 8'd0);
      gap_parted_ends_row <= gap_measured_ends_row;
      gap_parted_last <= gap_measured_last;
      gap_parted_bad <= gap_measured_bad;
      gap_parted_moved_place <= gap_measured_place + {1'b0, processes_admitted_filler};
      gap_parted_moved_lanes <= gap_measured_enables & ~(!gap_measured_room[15] ? gap_parted_enables_term : 8'd0);
    end
    if (gap_sorted_skid_empty) begin
      gap_sorted_skid_held_place <= gap_parted_place;
      gap_sorted_skid_held_enables <= gap_parted_enables;
      gap_sorted_skid_held_ends_row <= gap_parted_ends_row;
      gap_sorted_skid_held_last <= gap_parted_last;
      gap_sorted_skid_held_bad <= gap_parted_bad;
      gap_sorted_skid_held_moved_place <= gap_parted_moved_place;
      gap_sorted_skid_held_moved_lanes <= gap_parted_moved_lanes;
      gap_sorted_skid_held_stays <= gap_parted_enables != 8'd0;
      gap_sorted_skid_held_twice <= gap_sorted_skid_held_twice_term;
    end
    if (gap_sorted_skid_ready) begin
      gap_sorted_place <= gap_sorted_skid_place;
      gap_sorted_enables <= gap_sorted_skid_enables;
      gap_sorted_ends_row <= gap_sorted_skid_ends_row;
      gap_sorted_last <= gap_sorted_skid_last;
      gap_sorted_bad <= gap_sorted_skid_bad;
      gap_sorted_moved_place <= gap_sorted_skid_moved_place;
      gap_sorted_moved_lanes <= gap_sorted_skid_moved_lanes;
      gap_sorted_stays <= gap_sorted_skid_stays;
      gap_sorted_twice <= gap_sorted_skid_twice;
    end
    if (gap_second_ready) begin
      gap_split_place <= (gap_sorted_stays && !gap_second) ? gap_sorted_place : gap_sorted_moved_place;
      gap_split_enables <= (gap_sorted_stays && !gap_second) ? gap_sorted_enables : gap_sorted_moved_lanes;
      gap_split_ends_row <= gap_sorted_ends_row && (gap_second == gap_sorted_twice);
      gap_split_last <= gap_sorted_last && gap_second_is_final;
      gap_split_bad <= gap_sorted_bad;
    end
    if (located_row_skid_empty) begin
      located_row_skid_held_place <= gap_split_place;
      located_row_skid_held_enables <= gap_split_enables;
      located_row_skid_held_ends_row <= gap_split_ends_row;
      located_row_skid_held_last <= gap_split_last;
      located_row_skid_held_bad <= gap_split_bad;
    end
    if (located_row_skid_ready) begin
      located_row_place <= located_row_skid_place;
      located_row_enables <= located_row_skid_enables;
      located_row_ends_row <= located_row_skid_ends_row;
      located_row_last <= located_row_skid_last;
      located_row_bad <= located_row_skid_bad;
    end
    if (row_ready) begin
      added_bad <= located_row_bad || transposer_row_bad;
      added_data <= transposer_row_data;
      added_starts_stretch <= transposer_row_starts_stretch && !in_row &&
          (!processes_admitted_new || processes_admitted_repeats);
      added_place <= located_row_place;
      added_enables <= located_row_enables;
      added_last <= located_row_last;
    end
  end
endmodule

// The sums of a code block, to which 8 LLRs are added in a clock.
// Described in BlockCombiner.java, SumHalver.java, SumBanks.java.
module harqgen_nr_sch_rx_combiner (
  input  wire        clk,
  input  wire        rst,
  // old_word_*
  input  wire        old_word_busy,
  input  wire        old_word_done,
  output wire        old_word_ready,
  input  wire        old_word_job_bad,
  input  wire [14:0] old_word_job_last_place,
  input  wire [11:0] old_word_job_last_read,
  input  wire        old_word_job_loads,
  input  wire [14:0] old_word_job_first_word,
  input  wire [14:0] old_word_job_first_fill,
  // old_flags_*
  input  wire        old_flags_valid,
  input  wire [2:0]  old_flags_old_scale,
  // scale_flags_*
  input  wire        scale_flags_taken,
  output wire        scale_flags_ready,
  // offered_*
  input  wire        offered_valid,
  output wire        offered_ready,
  input  wire        offered_bad,
  input  wire [55:0] offered_data,
  input  wire        offered_starts_stretch,
  input  wire [15:0] offered_place,
  input  wire [7:0]  offered_enables,
  input  wire        offered_last,
  // announced_*
  output reg         announced_taken,
  input  wire        announced_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_last,
  output reg  [63:0] out_data,
  // single signals
  output reg         phase_announce,
  output reg  [11:0] block_last_read,
  output reg         fill_bad,
  output reg         add_bad,
  output reg  [2:0]  halver_scale
);

  reg         phase_fill;
  reg         phase_wait;
  reg         phase_add;
  reg         phase_settle;
  reg         room;
  reg         reading;
  reg  [14:0] filled;
  wire        complete_ready;
  reg  [14:0] block_last_place;
  reg  [14:0] block_first_word;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         reader_busy;
  reg         reader_done;
  wire        reader_ready;
  wire        reader_moves;
  reg  [14:0] reader_job_first_word;
  reg  [14:0] reader_job_word_top;
  reg  [14:0] reader_next;
  reg  [14:0] reader_word;
  reg         located_valid;
  reg  [14:0] located_address;
  reg  [14:0] located_word;
  reg         located_last;
  wire        adding_ready;
  reg         halver_phase_pass;
  reg         halver_phase_flush;
  reg         halver_phase_drain;
  reg         halver_phase_sweep;
  reg         halver_awaited;
  reg         halver_due;
  wire        halver_waits;
  reg  [11:0] halver_word;
  reg         halver_at_first_word;
  wire        halver_swept;
  wire        halver_renews;
  wire        halver_starts;
  reg         halver_taken_valid;
  reg  [55:0] halver_taken_data;
  reg  [15:0] halver_taken_place;
  reg  [7:0]  halver_taken_enables;
  reg         halver_taken_halves;
  reg         halver_taken_starts_stretch;
  reg         halver_shifted_valid;
  reg  [55:0] halver_shifted_data;
  reg  [15:0] halver_shifted_place;
  reg  [7:0]  halver_shifted_enables;
  reg         halver_shifted_halves;
  reg         halver_shifted_starts_stretch;
  reg  [7:0]  halver_shifted_rounds_up;
  reg         halver_rounded_valid;
  reg  [55:0] halver_rounded_data;
  reg  [15:0] halver_rounded_place;
  reg  [7:0]  halver_rounded_enables;
  reg         halver_rounded_halves;
  reg         halver_rounded_starts_stretch;
  reg         turned_valid;
  reg  [55:0] turned_data;
  reg  [15:0] turned_place;
  reg  [7:0]  turned_enables;
  reg         turned_halves;
  reg         turned_starts_stretch;
  reg  [14:0] turned_address;
  reg  [7:0]  turned_later;
  reg         banked_valid;
  reg  [55:0] banked_data;
  reg  [7:0]  banked_enables;
  reg         banked_halves;
  reg         banked_starts_stretch;
  reg  [14:0] banked_address;
  reg  [7:0]  banked_later;
  reg  [14:0] banked_next_address;
  wire [7:0]  bank0_stored;
  wire        bank0_overflows;
  wire [7:0]  bank1_stored;
  wire        bank1_overflows;
  wire [7:0]  bank2_stored;
  wire        bank2_overflows;
  wire [7:0]  bank3_stored;
  wire        bank3_overflows;
  wire [7:0]  bank4_stored;
  wire        bank4_overflows;
  wire [7:0]  bank5_stored;
  wire        bank5_overflows;
  wire [7:0]  bank6_stored;
  wire        bank6_overflows;
  wire [7:0]  bank7_stored;
  wire        bank7_overflows;
  reg         mark1_valid;
  reg         mark2_valid;
  reg         mark3_valid;
  reg         mark4_valid;
  reg         mark5_valid;
  reg         mark6_valid;
  reg         mark7_valid;
  reg         mark8_valid;
  reg         read_valid;
  reg         read_last;
  reg         on_its_way2_valid;
  reg         on_its_way2_last;
  reg         on_its_way3_valid;
  reg         on_its_way3_last;
  reg         on_its_way4_valid;
  reg         on_its_way4_last;
  reg         fetched_valid;
  reg         fetched_last;
  reg  [3:0]  overflow_count;
  reg         judges;
  reg  [10:0] allowed;
  wire        ends_fill;
  wire        ends_adding;
  reg         settling1_valid;
  reg         settling2_valid;
  reg         settling3_valid;
  reg         settling4_valid;
  reg         settling5_valid;
  reg         settling6_valid;
  reg         settling7_valid;
  reg         settling8_valid;
  reg         settling9_valid;
  reg         settling10_valid;
  reg         settling11_valid;
  reg         settling12_valid;
  reg         settling13_valid;
  reg         settling14_valid;
  reg  [14:0] latest_read;
  reg  [14:0] latest_sent;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg  [63:0] out_skid_held_data;
  wire        out_skid_last;
  wire [63:0] out_skid_data;
  wire [13:0] halver_shifted_data_shifted;
  wire [13:0] halver_shifted_data_shifted_2;
  wire [13:0] halver_shifted_data_shifted_3;
  wire [13:0] halver_shifted_data_shifted_4;
  wire [13:0] halver_shifted_data_shifted_5;
  wire [13:0] halver_shifted_data_shifted_6;
  wire [13:0] halver_shifted_data_shifted_7;
  wire [13:0] halver_shifted_data_shifted_8;
  wire [14:0] operation_address_sum;
  wire [63:0] out_skid_held_data_term;

  harqgen_nr_sch_rx_combiner_bank bank0 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[0])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[0] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? {banked_data[6], banked_data[6:0]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank0_stored),
    .overflows         (bank0_overflows)
  );

  harqgen_nr_sch_rx_combiner_bank bank1 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[1])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[1] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? {banked_data[13], banked_data[13:7]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank1_stored),
    .overflows         (bank1_overflows)
  );

  harqgen_nr_sch_rx_combiner_bank bank2 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[2])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[2] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? {banked_data[20], banked_data[20:14]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank2_stored),
    .overflows         (bank2_overflows)
  );

  harqgen_nr_sch_rx_combiner_bank bank3 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[3])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[3] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? {banked_data[27], banked_data[27:21]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank3_stored),
    .overflows         (bank3_overflows)
  );

  harqgen_nr_sch_rx_combiner_bank bank4 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[4])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[4] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? {banked_data[34], banked_data[34:28]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank4_stored),
    .overflows         (bank4_overflows)
  );

  harqgen_nr_sch_rx_combiner_bank bank5 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[5])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[5] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? {banked_data[41], banked_data[41:35]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank5_stored),
    .overflows         (bank5_overflows)
  );

  harqgen_nr_sch_rx_combiner_bank bank6 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[6])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[6] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? {banked_data[48], banked_data[48:42]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank6_stored),
    .overflows         (bank6_overflows)
  );

  harqgen_nr_sch_rx_combiner_bank bank7 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[7])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[7] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? {banked_data[55], banked_data[55:49]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank7_stored),
    .overflows         (bank7_overflows)
  );

  assign old_word_ready = room;
  assign complete_ready = (announced_taken || announced_ready) && (read_job_taken || read_job_ready);
  assign reader_moves = reader_ready || !reader_busy;
  assign read_job_ready = reader_moves && reader_done;
  assign offered_ready = adding_ready && phase_add;
  assign scale_flags_ready = phase_wait && !reading && reader_ready;
  assign halver_waits = offered_starts_stretch && (halver_awaited || halver_due);
  assign adding_ready = !halver_waits;
  assign halver_swept = halver_phase_sweep && halver_at_first_word;
  assign halver_renews = halver_swept || !phase_add;
  assign halver_starts = (offered_valid && phase_add && !halver_waits && offered_starts_stretch) || halver_phase_flush;
  assign halver_shifted_data_shifted = $signed({halver_taken_data[6:0], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_2 = $signed({halver_taken_data[13:7], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_3 = $signed({halver_taken_data[20:14], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_4 = $signed({halver_taken_data[27:21], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_5 = $signed({halver_taken_data[34:28], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_6 = $signed({halver_taken_data[41:35], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_7 = $signed({halver_taken_data[48:42], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_8 = $signed({halver_taken_data[55:49], 7'd0}) >>> halver_scale;
  assign operation_address_sum = old_word_job_first_fill + filled;
  assign ends_fill = old_word_busy && room && old_word_done;
  assign ends_adding = offered_valid && phase_add && adding_ready && offered_last;
  assign reader_ready = out_skid_empty;
  assign out_skid_valid = fetched_valid || !out_skid_empty;
  assign out_skid_held_data_term = {bank7_stored, bank6_stored, bank5_stored, bank4_stored, bank3_stored, bank2_stored,
      bank1_stored, bank0_stored};
  assign out_skid_last = out_skid_empty ? fetched_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      filled <= 15'd0;
      announced_taken <= 1'b0;
      read_job_taken <= 1'b0;
      reader_busy <= 1'b0;
      reader_done <= 1'b1;
      located_valid <= 1'b0;
      halver_phase_pass <= 1'b1;
      halver_phase_flush <= 1'b0;
      halver_phase_drain <= 1'b0;
      halver_phase_sweep <= 1'b0;
      halver_taken_valid <= 1'b0;
      halver_shifted_valid <= 1'b0;
      halver_rounded_valid <= 1'b0;
      turned_valid <= 1'b0;
      banked_valid <= 1'b0;
      mark1_valid <= 1'b0;
      mark2_valid <= 1'b0;
      mark3_valid <= 1'b0;
      mark4_valid <= 1'b0;
      mark5_valid <= 1'b0;
      mark6_valid <= 1'b0;
      mark7_valid <= 1'b0;
      mark8_valid <= 1'b0;
      read_valid <= 1'b0;
      on_its_way2_valid <= 1'b0;
      on_its_way3_valid <= 1'b0;
      on_its_way4_valid <= 1'b0;
      fetched_valid <= 1'b0;
      judges <= 1'b0;
      halver_due <= 1'b0;
      halver_awaited <= 1'b0;
      settling1_valid <= 1'b0;
      settling2_valid <= 1'b0;
      settling3_valid <= 1'b0;
      settling4_valid <= 1'b0;
      settling5_valid <= 1'b0;
      settling6_valid <= 1'b0;
      settling7_valid <= 1'b0;
      settling8_valid <= 1'b0;
      settling9_valid <= 1'b0;
      settling10_valid <= 1'b0;
      settling11_valid <= 1'b0;
      settling12_valid <= 1'b0;
      settling13_valid <= 1'b0;
      settling14_valid <= 1'b0;
      reading <= 1'b0;
      room <= 1'b0;
      phase_fill <= 1'b1;
      phase_wait <= 1'b0;
      phase_add <= 1'b0;
      phase_settle <= 1'b0;
      phase_announce <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      if (old_word_busy && room) filled <= !old_word_done ? (filled + 15'd1) : 15'd0;
      announced_taken <= phase_announce && (announced_taken || announced_ready) && !complete_ready;
      read_job_taken <= phase_announce && (read_job_taken || read_job_ready) && !complete_ready;
      if (reader_moves) begin
        if (reader_done) begin
          reader_busy <= phase_announce && !read_job_taken;
          reader_done <= !(phase_announce && !read_job_taken) || ({3'd0, block_last_read} == 15'd0);
        end else begin
          reader_done <= reader_next == reader_job_word_top;
        end
      end
      if (reader_ready) located_valid <= reader_busy;
      if (halver_phase_pass) begin
        if (offered_valid && phase_add && halver_waits && !halver_awaited) begin
          halver_phase_pass <= 1'b0;
          halver_phase_flush <= 1'b1;
        end
      end
      if (halver_phase_flush) begin
        halver_phase_flush <= 1'b0;
        halver_phase_drain <= 1'b1;
      end
      if (halver_phase_drain) begin
        if (!halver_awaited) begin
          halver_phase_drain <= 1'b0;
          halver_phase_sweep <= 1'b1;
        end
      end
      if (halver_phase_sweep) begin
        if (halver_swept) begin
          halver_phase_sweep <= 1'b0;
          halver_phase_pass <= 1'b1;
        end
      end
      halver_taken_valid <= (offered_valid && phase_add && !halver_waits) || halver_phase_sweep || halver_starts;
      halver_shifted_valid <= halver_taken_valid;
      halver_rounded_valid <= halver_shifted_valid;
      turned_valid <= halver_rounded_valid;
      banked_valid <= turned_valid;
      mark1_valid <= banked_valid && banked_starts_stretch;
      mark2_valid <= mark1_valid;
      mark3_valid <= mark2_valid;
      mark4_valid <= mark3_valid;
      mark5_valid <= mark4_valid;
      mark6_valid <= mark5_valid;
      mark7_valid <= mark6_valid;
      mark8_valid <= mark7_valid;
      if (reader_ready) read_valid <= located_valid;
      if (reader_ready) on_its_way2_valid <= read_valid;
      if (reader_ready) on_its_way3_valid <= on_its_way2_valid;
      if (reader_ready) on_its_way4_valid <= on_its_way3_valid;
      if (reader_ready) fetched_valid <= on_its_way4_valid;
      judges <= mark8_valid;
      if (judges) halver_due <= allowed[10] && (halver_scale != 3'd7);
      if (halver_renews) halver_due <= 1'b0;
      halver_awaited <= halver_starts || (halver_awaited && !judges);
      settling1_valid <= ends_adding;
      settling2_valid <= settling1_valid;
      settling3_valid <= settling2_valid;
      settling4_valid <= settling3_valid;
      settling5_valid <= settling4_valid;
      settling6_valid <= settling5_valid;
      settling7_valid <= settling6_valid;
      settling8_valid <= settling7_valid;
      settling9_valid <= settling8_valid;
      settling10_valid <= settling9_valid;
      settling11_valid <= settling10_valid;
      settling12_valid <= settling11_valid;
      settling13_valid <= settling12_valid;
      settling14_valid <= settling13_valid;
      if (fetched_valid && reader_ready && fetched_last) reading <= 1'b0;
      if (settling14_valid) reading <= 1'b1;
      room <= phase_fill && !ends_fill && (!reading || (filled < latest_sent));
      if (phase_fill) begin
        if (ends_fill) begin
          phase_fill <= 1'b0;
          phase_wait <= 1'b1;
        end
      end
      if (phase_wait) begin
        if (phase_wait && !reading && reader_ready && old_flags_valid && !scale_flags_taken) begin
          phase_wait <= 1'b0;
          phase_add <= 1'b1;
        end
      end
      if (phase_add) begin
        if (ends_adding) begin
          phase_add <= 1'b0;
          phase_settle <= 1'b1;
        end
      end
      if (phase_settle) begin
        if (settling14_valid) begin
          phase_settle <= 1'b0;
          phase_announce <= 1'b1;
        end
      end
      if (phase_announce) begin
        if (complete_ready) begin
          phase_announce <= 1'b0;
          phase_fill <= 1'b1;
        end
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (room) begin
      block_last_place <= old_word_job_last_place;
      block_last_read <= old_word_job_last_read;
      block_first_word <= old_word_job_first_word;
    end
    if (room) fill_bad <= old_word_job_bad;
    if (phase_add) add_bad <= offered_bad;
    if (read_job_ready) begin
      reader_job_first_word <= block_first_word;
      reader_job_word_top <= {3'd0, block_last_read};
    end
    if (reader_moves) begin
      if (reader_done) begin
        reader_next <= 15'd1;
        reader_word <= 15'd0;
      end else begin
        reader_next <= reader_next + 15'd1;
        reader_word <= reader_next;
      end
    end
    if (reader_ready) begin
      located_address <= reader_job_first_word + reader_word;
      located_word <= reader_word;
      located_last <= reader_done;
    end
    halver_word <= halver_phase_sweep ? (halver_word - 12'd1) : block_last_read;
    halver_at_first_word <= halver_phase_sweep ? (halver_word == 12'd1) : (block_last_read == 12'd0);
    if (old_flags_valid && !scale_flags_taken && scale_flags_ready) halver_scale <= old_flags_old_scale;
    if (halver_swept) halver_scale <= halver_scale + 3'd1;
    halver_taken_data <= offered_data;
    halver_taken_place <= halver_phase_sweep ? {1'b0, halver_word, 3'd0} : offered_place;
    halver_taken_enables <= (halver_phase_pass ? offered_enables : 8'd0) | {8{halver_phase_sweep}};
    halver_taken_halves <= halver_phase_sweep;
    halver_taken_starts_stretch <= halver_starts;
    halver_shifted_data <= {halver_shifted_data_shifted_8[13:7], halver_shifted_data_shifted_7[13:7],
        halver_shifted_data_shifted_6[13:7], halver_shifted_data_shifted_5[13:7], halver_shifted_data_shifted_4[13:7],
        halver_shifted_data_shifted_3[13:7], halver_shifted_data_shifted_2[13:7], halver_shifted_data_shifted[13:7]};
    halver_shifted_place <= halver_taken_place;
    halver_shifted_enables <= halver_taken_enables;
    halver_shifted_halves <= halver_taken_halves;
    halver_shifted_starts_stretch <= halver_taken_starts_stretch;
    halver_shifted_rounds_up <= {(halver_shifted_data_shifted_8[6] &&
        (!halver_shifted_data_shifted_8[13] || (halver_shifted_data_shifted_8[5:0] != 6'd0))),
        (halver_shifted_data_shifted_7[6] && (!halver_shifted_data_shifted_7[13] ||
        (halver_shifted_data_shifted_7[5:0] != 6'd0))),
        (halver_shifted_data_shifted_6[6] && (!halver_shifted_data_shifted_6[13] ||
        (halver_shifted_data_shifted_6[5:0] != 6'd0))),
        (halver_shifted_data_shifted_5[6] && (!halver_shifted_data_shifted_5[13] ||
        (halver_shifted_data_shifted_5[5:0] != 6'd0))),
        (halver_shifted_data_shifted_4[6] && (!halver_shifted_data_shifted_4[13] ||
        (halver_shifted_data_shifted_4[5:0] != 6'd0))),
        (halver_shifted_data_shifted_3[6] && (!halver_shifted_data_shifted_3[13] ||
        (halver_shifted_data_shifted_3[5:0] != 6'd0))),
        (halver_shifted_data_shifted_2[6] && (!halver_shifted_data_shifted_2[13] ||
        (halver_shifted_data_shifted_2[5:0] != 6'd0))),
        (halver_shifted_data_shifted[6] && (!halver_shifted_data_shifted[13] ||
        (halver_shifted_data_shifted[5:0] != 6'd0)))};
    halver_rounded_data <= !halver_shifted_halves ?
        {(halver_shifted_data[55:49] + {6'd0, halver_shifted_rounds_up[7]}),
        (halver_shifted_data[48:42] + {6'd0, halver_shifted_rounds_up[6]}),
        (halver_shifted_data[41:35] + {6'd0, halver_shifted_rounds_up[5]}),
        (halver_shifted_data[34:28] + {6'd0, halver_shifted_rounds_up[4]}),
        (halver_shifted_data[27:21] + {6'd0, halver_shifted_rounds_up[3]}),
        (halver_shifted_data[20:14] + {6'd0, halver_shifted_rounds_up[2]}),
        (halver_shifted_data[13:7] + {6'd0, halver_shifted_rounds_up[1]}),
        (halver_shifted_data[6:0] + {6'd0, halver_shifted_rounds_up[0]})} : 56'h0;
    halver_rounded_place <= halver_shifted_place;
    halver_rounded_enables <= halver_shifted_enables;
    halver_rounded_halves <= halver_shifted_halves;
    halver_rounded_starts_stretch <= halver_shifted_starts_stretch;
    case (halver_rounded_place[1:0])
      2'd0: turned_data <= halver_rounded_data;
      2'd1: turned_data <= {halver_rounded_data[48:0], halver_rounded_data[55:49]};
      2'd2: turned_data <= {halver_rounded_data[41:0], halver_rounded_data[55:42]};
      default: turned_data <= {halver_rounded_data[34:0], halver_rounded_data[55:35]};
    endcase
    turned_place <= halver_rounded_place;
    case (halver_rounded_place[1:0])
      2'd0: turned_enables <= halver_rounded_enables;
      2'd1: turned_enables <= {halver_rounded_enables[6:0], halver_rounded_enables[7]};
      2'd2: turned_enables <= {halver_rounded_enables[5:0], halver_rounded_enables[7:6]};
      default: turned_enables <= {halver_rounded_enables[4:0], halver_rounded_enables[7:5]};
    endcase
    turned_halves <= halver_rounded_halves;
    turned_starts_stretch <= halver_rounded_starts_stretch;
    turned_address <= block_first_word + {{2{halver_rounded_place[15]}}, halver_rounded_place[15:3]};
    turned_later <= {1'b0, (halver_rounded_place[2:0] >= 3'd7), (halver_rounded_place[2:1] >= 2'd3),
        (halver_rounded_place[2:0] >= 3'd5), halver_rounded_place[2],
        !(!halver_rounded_place[2] && (halver_rounded_place[1:0] < 2'd3)), (halver_rounded_place[2:1] != 2'd0),
        (halver_rounded_place[2:0] != 3'd0)};
    banked_data <= turned_place[2] ? {turned_data[27:0], turned_data[55:28]} : turned_data;
    banked_enables <= turned_place[2] ? {turned_enables[3:0], turned_enables[7:4]} : turned_enables;
    banked_halves <= turned_halves;
    banked_starts_stretch <= turned_starts_stretch;
    banked_address <= turned_address;
    banked_later <= turned_later;
    banked_next_address <= turned_address + 15'd1;
    if (reader_ready) read_last <= located_last;
    if (reader_ready) on_its_way2_last <= read_last;
    if (reader_ready) on_its_way3_last <= on_its_way2_last;
    if (reader_ready) on_its_way4_last <= on_its_way3_last;
    if (reader_ready) fetched_last <= on_its_way4_last;
    overflow_count <= {3'd0, bank0_overflows} + {3'd0, bank1_overflows} +
        ({3'd0, bank2_overflows} + {3'd0, bank3_overflows}) +
        ({3'd0, bank4_overflows} + {3'd0, bank5_overflows} + ({3'd0, bank6_overflows} + {3'd0, bank7_overflows}));
    if (!allowed[10]) allowed <= allowed - {7'd0, overflow_count};
    if (halver_renews) allowed <= {1'b0, block_last_place[14:5]};
    if (located_valid && reader_ready) latest_read <= located_word;
    if (located_valid && reader_ready) latest_sent <= latest_read;
    if (settling14_valid) begin
      latest_read <= 15'd0;
      latest_sent <= 15'd0;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= fetched_last;
      out_skid_held_data <= out_skid_held_data_term;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
  end

  wire [19:0] unused_bits = {turned_place[15:3], turned_place[1:0], block_last_place[4:0]};
endmodule

// One lane of every word of sums.
// Described in SumBank.java.
module harqgen_nr_sch_rx_combiner_bank (
  input  wire        clk,
  input  wire        rst,
  // operation_*
  input  wire        operation_valid,
  input  wire        operation_fresh,
  input  wire        operation_halves,
  input  wire [14:0] operation_address,
  input  wire [7:0]  operation_data,
  // reader_*
  input  wire        reader_active,
  input  wire [14:0] reader_address,
  input  wire        reader_moves,
  // single signals
  output reg  [7:0]  stored,
  output reg         overflows
);

  reg         asked_valid;
  reg         asked_fresh;
  reg         asked_halves;
  reg  [14:0] asked_address;
  reg  [7:0]  asked_data;
  reg  [14:0] port_address;
  reg  [7:0]  sums_word0;
  reg  [7:0]  sums_fetched0;
  reg  [7:0]  sums_word1;
  reg  [7:0]  sums_fetched1;
  reg  [7:0]  sums_word2;
  reg  [7:0]  sums_fetched2;
  reg  [7:0]  sums_word3;
  reg  [7:0]  sums_fetched3;
  reg  [7:0]  sums_word4;
  reg  [7:0]  sums_fetched4;
  reg  [7:0]  sums_word5;
  reg  [7:0]  sums_fetched5;
  reg  [7:0]  sums_word6;
  reg  [7:0]  sums_fetched6;
  reg  [7:0]  sums_word7;
  reg  [7:0]  sums_fetched7;
  reg  [7:0]  sums_word8;
  reg  [7:0]  sums_fetched8;
  reg  [7:0]  sums_word9;
  reg  [7:0]  sums_fetched9;
  reg  [3:0]  sums_page;
  reg  [3:0]  sums_fetched_page;
  reg  [7:0]  sums_group0;
  reg  [7:0]  sums_group1;
  reg  [7:0]  sums_group2;
  reg  [1:0]  sums_group;
  reg         sent_valid;
  reg         sent_fresh;
  reg         sent_halves;
  reg  [14:0] sent_address;
  reg  [7:0]  sent_data;
  reg         sum1_valid;
  reg         sum1_fresh;
  reg         sum1_halves;
  reg  [14:0] sum1_address;
  reg  [7:0]  sum1_data;
  reg         sum2_valid;
  reg         sum2_fresh;
  reg         sum2_halves;
  reg  [14:0] sum2_address;
  reg  [7:0]  sum2_data;
  reg         sum3_valid;
  reg         sum3_fresh;
  reg         sum3_halves;
  reg  [14:0] sum3_address;
  reg  [7:0]  sum3_data;
  reg         sum4_valid;
  reg         sum4_fresh;
  reg         sum4_halves;
  reg  [14:0] sum4_address;
  reg  [7:0]  sum4_data;
  reg  [7:0]  sum_result;
  reg         sum5_valid;
  reg  [14:0] sum5_address;
  reg  [7:0]  sum5_data;
  reg         sum6_valid;
  reg  [14:0] sum6_address;
  reg         sum7_valid;
  reg  [14:0] sum7_address;
  reg         sum_meets7;
  reg  [7:0]  sum_result1;
  reg  [7:0]  sum_result2;
  reg         sum_meets6;
  reg         sum_meets5;
  reg  [7:0]  sum_passed1;
  reg         sum_is_stale1;
  reg         sum_meets4;
  reg  [7:0]  sum_passed2;
  reg         sum_is_stale2;
  reg         sum_meets3;
  reg  [7:0]  sum_passed3;
  reg         sum_is_stale3;
  reg         sum_meets2;
  reg  [7:0]  sum_passed4;
  reg         sum_meets1;
  wire [7:0]  sum_latest;
  reg  [8:0]  outward;
  wire [7:0]  wrapped;
  wire [8:0]  probe;
  wire [10:0] sums_word0_address;
  wire [9:0]  sums_word9_address;
  wire        sums0_write_enable;
  wire [10:0] sums0_write_address;
  wire        sums1_write_enable;
  wire        sums2_write_enable;
  wire        sums3_write_enable;
  wire        sums4_write_enable;
  wire        sums5_write_enable;
  wire        sums6_write_enable;
  wire        sums7_write_enable;
  wire        sums8_write_enable;
  wire        sums9_write_enable;
  wire [9:0]  sums9_write_address;

  assign sums_word0_address = port_address[10:0];
  assign sums_word9_address = port_address[9:0];
  assign sum_latest = sum_meets1 ? sum_result : sum_passed4;
  assign wrapped = sum_latest + sum5_data;
  assign probe = {sum_latest[7], sum_latest} + outward;
  assign sums0_write_enable = sum7_valid && (sum7_address[14:11] == 4'd0);
  assign sums0_write_address = sum7_address[10:0];
  assign sums1_write_enable = sum7_valid && (sum7_address[14:11] == 4'd1);
  assign sums2_write_enable = sum7_valid && (sum7_address[14:11] == 4'd2);
  assign sums3_write_enable = sum7_valid && (sum7_address[14:11] == 4'd3);
  assign sums4_write_enable = sum7_valid && (sum7_address[14:11] == 4'd4);
  assign sums5_write_enable = sum7_valid && (sum7_address[14:11] == 4'd5);
  assign sums6_write_enable = sum7_valid && (sum7_address[14:11] == 4'd6);
  assign sums7_write_enable = sum7_valid && (sum7_address[14:11] == 4'd7);
  assign sums8_write_enable = sum7_valid && (sum7_address[14:11] == 4'd8);
  assign sums9_write_enable = sum7_valid && (sum7_address[14:11] == 4'd9);
  assign sums9_write_address = sum7_address[9:0];

  always @(posedge clk) begin
    if (rst) begin
      asked_valid <= 1'b0;
      sent_valid <= 1'b0;
      sum1_valid <= 1'b0;
      sum2_valid <= 1'b0;
      sum3_valid <= 1'b0;
      sum4_valid <= 1'b0;
      sum5_valid <= 1'b0;
      sum6_valid <= 1'b0;
      sum7_valid <= 1'b0;
    end else begin
      asked_valid <= operation_valid;
      sent_valid <= asked_valid;
      sum1_valid <= sent_valid;
      sum2_valid <= sum1_valid;
      sum3_valid <= sum2_valid;
      sum4_valid <= sum3_valid;
      sum5_valid <= sum4_valid;
      sum6_valid <= sum5_valid;
      sum7_valid <= sum6_valid;
    end
  end

  always @(posedge clk) begin
    asked_fresh <= operation_fresh;
    asked_halves <= operation_halves;
    asked_address <= operation_address;
    asked_data <= operation_data;
    if (reader_moves) port_address <= reader_active ? reader_address : asked_address;
    if (reader_moves) sums_fetched0 <= sums_word0;
    if (reader_moves) sums_fetched1 <= sums_word1;
    if (reader_moves) sums_fetched2 <= sums_word2;
    if (reader_moves) sums_fetched3 <= sums_word3;
    if (reader_moves) sums_fetched4 <= sums_word4;
    if (reader_moves) sums_fetched5 <= sums_word5;
    if (reader_moves) sums_fetched6 <= sums_word6;
    if (reader_moves) sums_fetched7 <= sums_word7;
    if (reader_moves) sums_fetched8 <= sums_word8;
    if (reader_moves) sums_fetched9 <= sums_word9;
    if (reader_moves) sums_page <= port_address[14:11];
    if (reader_moves) sums_fetched_page <= sums_page;
    if (reader_moves) begin
      case (sums_fetched_page[1:0])
        2'd0: sums_group0 <= sums_fetched0;
        2'd1: sums_group0 <= sums_fetched1;
        2'd2: sums_group0 <= sums_fetched2;
        default: sums_group0 <= sums_fetched3;
      endcase
    end
    if (reader_moves) begin
      case (sums_fetched_page[1:0])
        2'd0: sums_group1 <= sums_fetched4;
        2'd1: sums_group1 <= sums_fetched5;
        2'd2: sums_group1 <= sums_fetched6;
        default: sums_group1 <= sums_fetched7;
      endcase
    end
    if (reader_moves) begin
      case (sums_fetched_page[1:0])
        2'd0: sums_group2 <= sums_fetched8;
        default: sums_group2 <= sums_fetched9;
      endcase
    end
    if (reader_moves) sums_group <= sums_fetched_page[3:2];
    if (reader_moves) begin
      case (sums_group)
        2'd0: stored <= sums_group0;
        2'd1: stored <= sums_group1;
        default: stored <= sums_group2;
      endcase
    end
    sent_fresh <= asked_fresh;
    sent_halves <= asked_halves;
    sent_address <= asked_address;
    sent_data <= asked_data;
    sum1_fresh <= sent_fresh;
    sum1_halves <= sent_halves;
    sum1_address <= sent_address;
    sum1_data <= sent_data;
    sum2_fresh <= sum1_fresh;
    sum2_halves <= sum1_halves;
    sum2_address <= sum1_address;
    sum2_data <= sum1_data;
    sum3_fresh <= sum2_fresh;
    sum3_halves <= sum2_halves;
    sum3_address <= sum2_address;
    sum3_data <= sum2_data;
    sum4_fresh <= sum3_fresh;
    sum4_halves <= sum3_halves;
    sum4_address <= sum3_address;
    sum4_data <= sum3_data;
    sum5_address <= sum4_address;
    sum5_data <= sum4_data;
    sum6_address <= sum5_address;
    sum7_address <= sum6_address;
    sum_meets7 <= !sent_fresh && sum7_valid && (sent_address == sum7_address);
    sum_result1 <= sum_result;
    sum_result2 <= sum_result1;
    sum_meets6 <= !sent_fresh && sum6_valid && (sent_address == sum6_address);
    sum_meets5 <= !sent_fresh && sum5_valid && (sent_address == sum5_address);
    sum_passed1 <= sum_meets5 ? sum_result : sum_meets6 ? sum_result1 : sum_meets7 ? sum_result2 : 8'd0;
    sum_is_stale1 <= sum1_fresh || sum_meets7 || sum_meets6 || sum_meets5;
    sum_meets4 <= !sum1_fresh && sum5_valid && (sum1_address == sum5_address);
    sum_passed2 <= sum_meets4 ? sum_result : sum_passed1;
    sum_is_stale2 <= sum_is_stale1 || sum_meets4;
    sum_meets3 <= !sum2_fresh && sum5_valid && (sum2_address == sum5_address);
    sum_passed3 <= sum_meets3 ? sum_result : sum_passed2;
    sum_is_stale3 <= sum_is_stale2 || sum_meets3;
    sum_meets2 <= !sum3_fresh && sum5_valid && (sum3_address == sum5_address);
    sum_passed4 <= sum_meets2 ? sum_result : sum_is_stale3 ? sum_passed3 : sum4_halves ?
        ({stored[7], stored[7:1]} | {7'd0, stored[0]}) : stored;
    sum_meets1 <= !sum4_fresh && sum5_valid && (sum4_address == sum5_address);
    outward <= {sum4_data[7], sum4_data} - {8'd0, sum4_data[7]};
    sum_result <= ((probe[8:7] == 2'd0) || (~probe[8:7] == 2'd0)) ? wrapped : sum5_data[7] ? 8'd129 : 8'd127;
    overflows <= sum5_valid && (sum_latest[7] == sum5_data[7]) && (wrapped[7] != sum_latest[7]);
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums0 [0:2047];

  always @(posedge clk) begin
    if (sums0_write_enable) sums0[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word0 <= sums0[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums1 [0:2047];

  always @(posedge clk) begin
    if (sums1_write_enable) sums1[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word1 <= sums1[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums2 [0:2047];

  always @(posedge clk) begin
    if (sums2_write_enable) sums2[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word2 <= sums2[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums3 [0:2047];

  always @(posedge clk) begin
    if (sums3_write_enable) sums3[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word3 <= sums3[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums4 [0:2047];

  always @(posedge clk) begin
    if (sums4_write_enable) sums4[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word4 <= sums4[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums5 [0:2047];

  always @(posedge clk) begin
    if (sums5_write_enable) sums5[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word5 <= sums5[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums6 [0:2047];

  always @(posedge clk) begin
    if (sums6_write_enable) sums6[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word6 <= sums6[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums7 [0:2047];

  always @(posedge clk) begin
    if (sums7_write_enable) sums7[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word7 <= sums7[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums8 [0:2047];

  always @(posedge clk) begin
    if (sums8_write_enable) sums8[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word8 <= sums8[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums9 [0:767];

  always @(posedge clk) begin
    if (sums9_write_enable) sums9[sums9_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word9 <= sums9[sums_word9_address];
  end

  wire [6:0] unused_bits = probe[6:0];
endmodule

// How far a block's sums must be scaled down, and where they end.
// Described in SumScaler.java.
module harqgen_nr_sch_rx_meter (
  input  wire        clk,
  input  wire        rst,
  // sum_*
  input  wire        sum_valid,
  input  wire        sum_last,
  input  wire [63:0] sum_data,
  // measured_sums_*
  input  wire        measured_sums_taken,
  output wire        measured_sums_ready,
  // measured_*
  output reg         measured_valid,
  input  wire        measured_ready,
  output reg  [3:0]  measured_too_large,
  output reg  [11:0] measured_last_received
);

  reg         flagged_valid;
  reg         flagged_last;
  reg  [7:0]  flagged_received;
  reg  [31:0] flagged_large;
  reg         counted_valid;
  reg         counted_last;
  reg  [3:0]  counted_received;
  reg  [15:0] counted_large;
  reg         weighed_valid;
  reg         weighed_last;
  reg         weighed_received;
  reg  [23:0] weighed_large;
  reg         in_block;
  reg  [17:0] balance0;
  reg  [17:0] balance1;
  reg  [17:0] balance2;
  reg  [17:0] balance3;
  reg  [11:0] word;
  reg  [11:0] last_received;
  reg         summed_valid;

  assign measured_sums_ready = !measured_valid;

  always @(posedge clk) begin
    if (rst) begin
      flagged_valid <= 1'b0;
      counted_valid <= 1'b0;
      weighed_valid <= 1'b0;
      in_block <= 1'b0;
      word <= 12'd0;
      summed_valid <= 1'b0;
      measured_valid <= 1'b0;
    end else begin
      if (measured_sums_ready) flagged_valid <= sum_valid && !measured_sums_taken;
      if (measured_sums_ready) counted_valid <= flagged_valid;
      if (measured_sums_ready) weighed_valid <= counted_valid;
      if (weighed_valid && measured_sums_ready) in_block <= !weighed_last;
      if (weighed_valid && measured_sums_ready) word <= !weighed_last ? (word + 12'd1) : 12'd0;
      if (measured_sums_ready) summed_valid <= weighed_valid && weighed_last;
      measured_valid <= measured_valid ? !measured_ready : summed_valid;
    end
  end

  always @(posedge clk) begin
    if (measured_sums_ready) begin
      flagged_last <= sum_last;
      flagged_received <= {(sum_data[63:56] != 8'd0), (sum_data[55:48] != 8'd0), (sum_data[47:40] != 8'd0),
          (sum_data[39:32] != 8'd0), (sum_data[31:24] != 8'd0), (sum_data[23:16] != 8'd0), (sum_data[15:8] != 8'd0),
          (sum_data[7:0] != 8'd0)};
      flagged_large <= {((sum_data[63:62] != 2'd0) && (~sum_data[63:62] != 2'd0)),
          ((sum_data[55:54] != 2'd0) && (~sum_data[55:54] != 2'd0)),
          ((sum_data[47:46] != 2'd0) && (~sum_data[47:46] != 2'd0)),
          ((sum_data[39:38] != 2'd0) && (~sum_data[39:38] != 2'd0)),
          ((sum_data[31:30] != 2'd0) && (~sum_data[31:30] != 2'd0)),
          ((sum_data[23:22] != 2'd0) && (~sum_data[23:22] != 2'd0)),
          ((sum_data[15:14] != 2'd0) && (~sum_data[15:14] != 2'd0)),
          ((sum_data[7:6] != 2'd0) && (~sum_data[7:6] != 2'd0)),
          ((sum_data[63:61] != 3'd0) && (~sum_data[63:61] != 3'd0)),
          ((sum_data[55:53] != 3'd0) && (~sum_data[55:53] != 3'd0)),
          ((sum_data[47:45] != 3'd0) && (~sum_data[47:45] != 3'd0)),
          ((sum_data[39:37] != 3'd0) && (~sum_data[39:37] != 3'd0)),
          ((sum_data[31:29] != 3'd0) && (~sum_data[31:29] != 3'd0)),
          ((sum_data[23:21] != 3'd0) && (~sum_data[23:21] != 3'd0)),
          ((sum_data[15:13] != 3'd0) && (~sum_data[15:13] != 3'd0)),
          ((sum_data[7:5] != 3'd0) && (~sum_data[7:5] != 3'd0)),
          ((sum_data[63:60] != 4'd0) && (~sum_data[63:60] != 4'd0)),
          ((sum_data[55:52] != 4'd0) && (~sum_data[55:52] != 4'd0)),
          ((sum_data[47:44] != 4'd0) && (~sum_data[47:44] != 4'd0)),
          ((sum_data[39:36] != 4'd0) && (~sum_data[39:36] != 4'd0)),
          ((sum_data[31:28] != 4'd0) && (~sum_data[31:28] != 4'd0)),
          ((sum_data[23:20] != 4'd0) && (~sum_data[23:20] != 4'd0)),
          ((sum_data[15:12] != 4'd0) && (~sum_data[15:12] != 4'd0)),
          ((sum_data[7:4] != 4'd0) && (~sum_data[7:4] != 4'd0)),
          ((sum_data[63:59] != 5'd0) && (~sum_data[63:59] != 5'd0)),
          ((sum_data[55:51] != 5'd0) && (~sum_data[55:51] != 5'd0)),
          ((sum_data[47:43] != 5'd0) && (~sum_data[47:43] != 5'd0)),
          ((sum_data[39:35] != 5'd0) && (~sum_data[39:35] != 5'd0)),
          ((sum_data[31:27] != 5'd0) && (~sum_data[31:27] != 5'd0)),
          ((sum_data[23:19] != 5'd0) && (~sum_data[23:19] != 5'd0)),
          ((sum_data[15:11] != 5'd0) && (~sum_data[15:11] != 5'd0)),
          ((sum_data[7:3] != 5'd0) && (~sum_data[7:3] != 5'd0))};
    end
    if (measured_sums_ready) begin
      counted_last <= flagged_last;
      counted_received <= {3'd0, flagged_received[0]} + {3'd0, flagged_received[1]} +
          ({3'd0, flagged_received[2]} + {3'd0, flagged_received[3]}) +
          ({3'd0, flagged_received[4]} + {3'd0, flagged_received[5]} +
          ({3'd0, flagged_received[6]} + {3'd0, flagged_received[7]}));
      counted_large <= {({3'd0, flagged_large[24]} + {3'd0, flagged_large[25]} +
          ({3'd0, flagged_large[26]} + {3'd0, flagged_large[27]}) +
          ({3'd0, flagged_large[28]} + {3'd0, flagged_large[29]} +
          ({3'd0, flagged_large[30]} + {3'd0, flagged_large[31]}))),
          ({3'd0, flagged_large[16]} + {3'd0, flagged_large[17]} +
          ({3'd0, flagged_large[18]} + {3'd0, flagged_large[19]}) +
          ({3'd0, flagged_large[20]} + {3'd0, flagged_large[21]} +
          ({3'd0, flagged_large[22]} + {3'd0, flagged_large[23]}))),
          ({3'd0, flagged_large[8]} + {3'd0, flagged_large[9]} +
          ({3'd0, flagged_large[10]} + {3'd0, flagged_large[11]}) +
          ({3'd0, flagged_large[12]} + {3'd0, flagged_large[13]} +
          ({3'd0, flagged_large[14]} + {3'd0, flagged_large[15]}))),
          ({3'd0, flagged_large[0]} + {3'd0, flagged_large[1]} + ({3'd0, flagged_large[2]} + {3'd0, flagged_large[3]}) +
          ({3'd0, flagged_large[4]} + {3'd0, flagged_large[5]} +
          ({3'd0, flagged_large[6]} + {3'd0, flagged_large[7]})))};
    end
    if (measured_sums_ready) begin
      weighed_last <= counted_last;
      weighed_received <= counted_received != 4'd0;
      weighed_large <= {({2'd0, counted_received} -
          ({2'd0, counted_large[15:12]} + {1'b0, counted_large[15:12], 1'b0})),
          ({2'd0, counted_received} - ({2'd0, counted_large[11:8]} + {1'b0, counted_large[11:8], 1'b0})),
          ({2'd0, counted_received} - ({2'd0, counted_large[7:4]} + {1'b0, counted_large[7:4], 1'b0})),
          ({2'd0, counted_received} - ({2'd0, counted_large[3:0]} + {1'b0, counted_large[3:0], 1'b0}))};
    end
    if (weighed_valid && measured_sums_ready) begin
      balance0 <= (in_block ? balance0 : 18'd0) + {{12{weighed_large[5]}}, weighed_large[5:0]};
    end
    if (weighed_valid && measured_sums_ready) begin
      balance1 <= (in_block ? balance1 : 18'd0) + {{12{weighed_large[11]}}, weighed_large[11:6]};
    end
    if (weighed_valid && measured_sums_ready) begin
      balance2 <= (in_block ? balance2 : 18'd0) + {{12{weighed_large[17]}}, weighed_large[17:12]};
    end
    if (weighed_valid && measured_sums_ready) begin
      balance3 <= (in_block ? balance3 : 18'd0) + {{12{weighed_large[23]}}, weighed_large[23:18]};
    end
    if (weighed_valid && measured_sums_ready && (weighed_received || !in_block)) last_received <= word;
    if (!measured_valid) begin
      measured_too_large <= {balance3[17], balance2[17], balance1[17], balance0[17]};
      measured_last_received <= last_received;
    end
  end
endmodule

// Each block's received columns in the decoder's range, with the fillers marked.
// Described in NrSchDecoder.java, FillerMarker.java, SumScaler.java.
module harqgen_nr_sch_rx_feeder (
  input  wire        clk,
  input  wire        rst,
  // columns_job_*
  input  wire        columns_job_valid,
  input  wire [14:0] columns_job_filler_start,
  input  wire [14:0] columns_job_filler_end,
  input  wire [3:0]  columns_job_too_large,
  input  wire [15:0] columns_job_last_llr,
  // feeder_job_*
  input  wire        feeder_job_taken,
  output wire        feeder_job_ready,
  // queued_*
  input  wire        queued_valid,
  output wire        queued_ready,
  input  wire [63:0] queued_data,
  input  wire        queued_last,
  // beat_*
  output reg         beat_valid,
  input  wire        beat_ready,
  output reg  [23:0] beat_data,
  output reg         beat_last
);

  reg         slot_busy;
  reg         slot_done;
  wire        slot_ready;
  wire        slot_moves;
  reg  [14:0] slot_job_filler_start;
  reg  [14:0] slot_job_filler_end;
  reg  [3:0]  slot_job_too_large;
  reg  [15:0] slot_job_last_llr;
  reg  [12:0] slot_job_word_top;
  reg  [12:0] slot_next;
  reg         is_extra;
  wire        is_extra_is_final;
  wire        is_extra_ready;
  reg         resized_ended;
  wire        resized_listens;
  wire        resized_ready;
  reg         word_valid;
  reg  [14:0] word_filler_start;
  reg  [14:0] word_filler_end;
  reg         word_last;
  reg  [3:0]  word_too_large;
  reg  [15:0] word_last_llr;
  reg  [63:0] word_data;
  reg         halved_valid;
  reg  [14:0] halved_filler_start;
  reg  [14:0] halved_filler_end;
  reg         halved_last;
  reg  [15:0] halved_last_llr;
  reg  [79:0] halved_data;
  reg         clamped_valid;
  reg  [14:0] clamped_filler_start;
  reg  [14:0] clamped_filler_end;
  reg         clamped_last;
  reg  [15:0] clamped_last_llr;
  reg  [47:0] clamped_data;
  reg  [15:0] place;
  reg         measured_valid;
  reg         measured_last;
  reg  [15:0] measured_last_llr;
  reg  [47:0] measured_data;
  reg  [15:0] measured_to_start;
  reg  [15:0] measured_to_end;
  reg         found_valid;
  reg         found_last;
  reg  [15:0] found_last_llr;
  reg  [47:0] found_data;
  reg  [7:0]  found_fillers;
  reg         marked_skid_empty;
  wire        marked_skid_valid;
  wire        marked_skid_ready;
  reg         marked_skid_held_last;
  reg  [15:0] marked_skid_held_last_llr;
  reg  [47:0] marked_skid_held_data;
  wire        marked_skid_last;
  wire [15:0] marked_skid_last_llr;
  wire [47:0] marked_skid_data;
  reg         marked_valid;
  wire        marked_ready;
  reg         marked_last;
  reg  [15:0] marked_last_llr;
  reg  [47:0] marked_data;
  reg         part;
  wire        part_is_final;
  wire        part_ready;
  reg         beat_skid_empty;
  wire        beat_skid_valid;
  wire        beat_skid_ready;
  reg  [23:0] beat_skid_held_data;
  reg         beat_skid_held_last;
  wire [23:0] beat_skid_data;
  wire        beat_skid_last;
  wire        is_extra_ready_term;
  wire [7:0]  found_fillers_term;
  wire [7:0]  found_fillers_term_2;
  wire [47:0] marked_skid_held_data_term;

  assign slot_moves = slot_ready || !slot_busy;
  assign feeder_job_ready = slot_moves && slot_done;
  assign is_extra_is_final = is_extra == slot_done;
  assign slot_ready = is_extra_ready && is_extra_is_final;
  assign resized_listens = !resized_ended && (!is_extra || is_extra);
  assign is_extra_ready_term = !resized_listens || (queued_valid && !(is_extra && !queued_last));
  assign is_extra_ready = resized_ready && is_extra_ready_term;
  assign queued_ready = resized_ready && slot_busy && resized_listens;
  assign found_fillers_term = {(measured_to_end[15:3] != 13'd0),
      ((measured_to_end[15:3] != 13'd0) || (measured_to_end[2:0] >= 3'd7)),
      ((measured_to_end[15:3] != 13'd0) || (measured_to_end[2:1] >= 2'd3)),
      ((measured_to_end[15:3] != 13'd0) || (measured_to_end[2:0] >= 3'd5)),
      ((measured_to_end[15:3] != 13'd0) || measured_to_end[2]),
      ((measured_to_end[15:3] != 13'd0) || !(!measured_to_end[2] && (measured_to_end[1:0] < 2'd3))),
      ((measured_to_end[15:3] != 13'd0) || (measured_to_end[2:1] != 2'd0)),
      ((measured_to_end[15:3] != 13'd0) || (measured_to_end[2:0] != 3'd0))};
  assign found_fillers_term_2 = {(measured_to_start[15:3] != 13'd0),
      ((measured_to_start[15:3] != 13'd0) || (measured_to_start[2:0] >= 3'd7)),
      ((measured_to_start[15:3] != 13'd0) || (measured_to_start[2:1] >= 2'd3)),
      ((measured_to_start[15:3] != 13'd0) || (measured_to_start[2:0] >= 3'd5)),
      ((measured_to_start[15:3] != 13'd0) || measured_to_start[2]),
      ((measured_to_start[15:3] != 13'd0) || !(!measured_to_start[2] && (measured_to_start[1:0] < 2'd3))),
      ((measured_to_start[15:3] != 13'd0) || (measured_to_start[2:1] != 2'd0)),
      ((measured_to_start[15:3] != 13'd0) || (measured_to_start[2:0] != 3'd0))};
  assign resized_ready = marked_skid_empty;
  assign marked_skid_valid = found_valid || !marked_skid_empty;
  assign marked_skid_held_data_term = {(found_fillers[7] ? 6'd31 : found_data[47:42]),
      (found_fillers[6] ? 6'd31 : found_data[41:36]), (found_fillers[5] ? 6'd31 : found_data[35:30]),
      (found_fillers[4] ? 6'd31 : found_data[29:24]), (found_fillers[3] ? 6'd31 : found_data[23:18]),
      (found_fillers[2] ? 6'd31 : found_data[17:12]), (found_fillers[1] ? 6'd31 : found_data[11:6]),
      (found_fillers[0] ? 6'd31 : found_data[5:0])};
  assign marked_skid_last = marked_skid_empty ? found_last : marked_skid_held_last;
  assign marked_skid_last_llr = marked_skid_empty ? found_last_llr : marked_skid_held_last_llr;
  assign marked_skid_data = marked_skid_empty ? marked_skid_held_data_term : marked_skid_held_data;
  assign marked_skid_ready = marked_ready || !marked_valid;
  assign part_is_final = part == (marked_last_llr[2] || !marked_last);
  assign marked_ready = part_ready && part_is_final;
  assign part_ready = beat_skid_empty;
  assign beat_skid_valid = marked_valid || !beat_skid_empty;
  assign beat_skid_data = beat_skid_empty ? (part ? marked_data[47:24] : marked_data[23:0]) : beat_skid_held_data;
  assign beat_skid_last = beat_skid_empty ? (marked_last && part_is_final) : beat_skid_held_last;
  assign beat_skid_ready = beat_ready || !beat_valid;

  always @(posedge clk) begin
    if (rst) begin
      slot_busy <= 1'b0;
      slot_done <= 1'b1;
      is_extra <= 1'b0;
      resized_ended <= 1'b0;
      word_valid <= 1'b0;
      halved_valid <= 1'b0;
      clamped_valid <= 1'b0;
      place <= 16'd0;
      measured_valid <= 1'b0;
      found_valid <= 1'b0;
      marked_skid_empty <= 1'b1;
      marked_valid <= 1'b0;
      part <= 1'b0;
      beat_skid_empty <= 1'b1;
      beat_valid <= 1'b0;
    end else begin
      if (slot_moves) begin
        if (slot_done) begin
          slot_busy <= columns_job_valid && !feeder_job_taken;
          slot_done <= !(columns_job_valid && !feeder_job_taken) || (columns_job_last_llr[15:3] == 13'd0);
        end else begin
          slot_done <= slot_next == slot_job_word_top;
        end
      end
      if (slot_busy && is_extra_ready) is_extra <= !is_extra_is_final && !is_extra;
      if (queued_valid && queued_ready) resized_ended <= queued_last;
      if (slot_busy && is_extra_ready_term && resized_ready && is_extra) resized_ended <= 1'b0;
      if (resized_ready) word_valid <= slot_busy && is_extra_ready_term && !is_extra;
      if (resized_ready) halved_valid <= word_valid;
      if (resized_ready) clamped_valid <= halved_valid;
      if (clamped_valid && resized_ready) place <= !clamped_last ? (place + 16'd8) : 16'd0;
      if (resized_ready) measured_valid <= clamped_valid;
      if (resized_ready) found_valid <= measured_valid;
      marked_skid_empty <= marked_skid_ready || !marked_skid_valid;
      if (marked_skid_ready) marked_valid <= marked_skid_valid;
      if (marked_valid && part_ready) part <= !part_is_final && !part;
      beat_skid_empty <= beat_skid_ready || !beat_skid_valid;
      if (beat_skid_ready) beat_valid <= beat_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (feeder_job_ready) begin
      slot_job_filler_start <= columns_job_filler_start;
      slot_job_filler_end <= columns_job_filler_end;
      slot_job_too_large <= columns_job_too_large;
      slot_job_last_llr <= columns_job_last_llr;
      slot_job_word_top <= columns_job_last_llr[15:3];
    end
    if (slot_moves) begin
      if (slot_done) begin
        slot_next <= 13'd1;
      end else begin
        slot_next <= slot_next + 13'd1;
      end
    end
    if (resized_ready) begin
      word_filler_start <= slot_job_filler_start;
      word_filler_end <= slot_job_filler_end;
      word_last <= slot_done;
      word_too_large <= slot_job_too_large;
      word_last_llr <= slot_job_last_llr;
      word_data <= (!is_extra && !resized_ended) ? queued_data : 64'h0;
    end
    if (resized_ready) begin
      halved_filler_start <= word_filler_start;
      halved_filler_end <= word_filler_end;
      halved_last <= word_last;
      halved_last_llr <= word_last_llr;
      halved_data <= {(word_too_large[3] ? ({{4{word_data[63]}}, word_data[63:58]} |
          {9'd0, (word_data[57] || word_data[56])}) : word_too_large[2] ?
          ({{3{word_data[63]}}, word_data[63:57]} | {9'd0, word_data[56]}) : word_too_large[1] ?
          {{2{word_data[63]}}, word_data[63:56]} : word_too_large[0] ? {word_data[63], word_data[63:56], 1'b0} :
          {word_data[63:56], 2'd0}), (word_too_large[3] ?
          ({{4{word_data[55]}}, word_data[55:50]} | {9'd0, (word_data[49] || word_data[48])}) : word_too_large[2] ?
          ({{3{word_data[55]}}, word_data[55:49]} | {9'd0, word_data[48]}) : word_too_large[1] ?
          {{2{word_data[55]}}, word_data[55:48]} : word_too_large[0] ? {word_data[55], word_data[55:48], 1'b0} :
          {word_data[55:48], 2'd0}), (word_too_large[3] ?
          ({{4{word_data[47]}}, word_data[47:42]} | {9'd0, (word_data[41] || word_data[40])}) : word_too_large[2] ?
          ({{3{word_data[47]}}, word_data[47:41]} | {9'd0, word_data[40]}) : word_too_large[1] ?
          {{2{word_data[47]}}, word_data[47:40]} : word_too_large[0] ? {word_data[47], word_data[47:40], 1'b0} :
          {word_data[47:40], 2'd0}), (word_too_large[3] ?
          ({{4{word_data[39]}}, word_data[39:34]} | {9'd0, (word_data[33] || word_data[32])}) : word_too_large[2] ?
          ({{3{word_data[39]}}, word_data[39:33]} | {9'd0, word_data[32]}) : word_too_large[1] ?
          {{2{word_data[39]}}, word_data[39:32]} : word_too_large[0] ? {word_data[39], word_data[39:32], 1'b0} :
          {word_data[39:32], 2'd0}), (word_too_large[3] ?
          ({{4{word_data[31]}}, word_data[31:26]} | {9'd0, (word_data[25] || word_data[24])}) : word_too_large[2] ?
          ({{3{word_data[31]}}, word_data[31:25]} | {9'd0, word_data[24]}) : word_too_large[1] ?
          {{2{word_data[31]}}, word_data[31:24]} : word_too_large[0] ? {word_data[31], word_data[31:24], 1'b0} :
          {word_data[31:24], 2'd0}), (word_too_large[3] ?
          ({{4{word_data[23]}}, word_data[23:18]} | {9'd0, (word_data[17] || word_data[16])}) : word_too_large[2] ?
          ({{3{word_data[23]}}, word_data[23:17]} | {9'd0, word_data[16]}) : word_too_large[1] ?
          {{2{word_data[23]}}, word_data[23:16]} : word_too_large[0] ? {word_data[23], word_data[23:16], 1'b0} :
          {word_data[23:16], 2'd0}), (word_too_large[3] ?
          ({{4{word_data[15]}}, word_data[15:10]} | {9'd0, (word_data[9] || word_data[8])}) : word_too_large[2] ?
          ({{3{word_data[15]}}, word_data[15:9]} | {9'd0, word_data[8]}) : word_too_large[1] ?
          {{2{word_data[15]}}, word_data[15:8]} : word_too_large[0] ? {word_data[15], word_data[15:8], 1'b0} :
          {word_data[15:8], 2'd0}), (word_too_large[3] ?
          ({{4{word_data[7]}}, word_data[7:2]} | {9'd0, (word_data[1] || word_data[0])}) : word_too_large[2] ?
          ({{3{word_data[7]}}, word_data[7:1]} | {9'd0, word_data[0]}) : word_too_large[1] ?
          {{2{word_data[7]}}, word_data[7:0]} : word_too_large[0] ? {word_data[7], word_data[7:0], 1'b0} :
          {word_data[7:0], 2'd0})};
    end
    if (resized_ready) begin
      clamped_filler_start <= halved_filler_start;
      clamped_filler_end <= halved_filler_end;
      clamped_last <= halved_last;
      clamped_last_llr <= halved_last_llr;
      clamped_data <= {(((halved_data[79:75] == 5'd0) || (~halved_data[79:75] == 5'd0)) ? halved_data[75:70] :
          {halved_data[79], {5{!halved_data[79]}}}),
          (((halved_data[69:65] == 5'd0) || (~halved_data[69:65] == 5'd0)) ? halved_data[65:60] :
          {halved_data[69], {5{!halved_data[69]}}}),
          (((halved_data[59:55] == 5'd0) || (~halved_data[59:55] == 5'd0)) ? halved_data[55:50] :
          {halved_data[59], {5{!halved_data[59]}}}),
          (((halved_data[49:45] == 5'd0) || (~halved_data[49:45] == 5'd0)) ? halved_data[45:40] :
          {halved_data[49], {5{!halved_data[49]}}}),
          (((halved_data[39:35] == 5'd0) || (~halved_data[39:35] == 5'd0)) ? halved_data[35:30] :
          {halved_data[39], {5{!halved_data[39]}}}),
          (((halved_data[29:25] == 5'd0) || (~halved_data[29:25] == 5'd0)) ? halved_data[25:20] :
          {halved_data[29], {5{!halved_data[29]}}}),
          (((halved_data[19:15] == 5'd0) || (~halved_data[19:15] == 5'd0)) ? halved_data[15:10] :
          {halved_data[19], {5{!halved_data[19]}}}),
          (((halved_data[9:5] == 5'd0) || (~halved_data[9:5] == 5'd0)) ? halved_data[5:0] :
          {halved_data[9], {5{!halved_data[9]}}})};
    end
    if (resized_ready) begin
      measured_last <= clamped_last;
      measured_last_llr <= clamped_last_llr;
      measured_data <= clamped_data;
      measured_to_start <= {1'b0, clamped_filler_start} - place;
      measured_to_end <= {1'b0, clamped_filler_end} - place;
    end
    if (resized_ready) begin
      found_last <= measured_last;
      found_last_llr <= measured_last_llr;
      found_data <= measured_data;
      found_fillers <= (!measured_to_end[15] ? found_fillers_term : 8'd0) &
          ~(!measured_to_start[15] ? found_fillers_term_2 : 8'd0);
    end
    if (marked_skid_empty) begin
      marked_skid_held_last <= found_last;
      marked_skid_held_last_llr <= found_last_llr;
      marked_skid_held_data <= marked_skid_held_data_term;
    end
    if (marked_skid_ready) begin
      marked_last <= marked_skid_last;
      marked_last_llr <= marked_skid_last_llr;
      marked_data <= marked_skid_data;
    end
    if (beat_skid_empty) begin
      beat_skid_held_data <= part ? marked_data[47:24] : marked_data[23:0];
      beat_skid_held_last <= marked_last && part_is_final;
    end
    if (beat_skid_ready) begin
      beat_data <= beat_skid_data;
      beat_last <= beat_skid_last;
    end
  end

  wire [14:0] unused_bits = {marked_last_llr[15:3], marked_last_llr[1:0]};
endmodule

// The layered min-sum decoder.
// Described in EngineDealer.java, LdpcDecoder.java, DecoderEngine.java.
module harqgen_nr_sch_rx_decoder (
  input  wire        clk,
  input  wire        rst,
  // columns_job_*
  input  wire        columns_job_valid,
  input  wire        columns_job_bg,
  input  wire [5:0]  columns_job_iterations,
  input  wire        columns_job_early,
  input  wire [8:0]  columns_job_zc,
  input  wire [6:0]  columns_job_columns,
  input  wire [13:0] columns_job_last_bit,
  // decoder_job_*
  input  wire        decoder_job_taken,
  output wire        decoder_job_ready,
  // feeder_beat_*
  input  wire        feeder_beat_valid,
  output wire        feeder_beat_ready,
  input  wire [23:0] feeder_beat_data,
  input  wire        feeder_beat_last,
  // unloader_job_*
  output wire        unloader_job_valid,
  output wire [13:0] unloader_job_last_bit,
  output wire        unloader_job_tie,
  // unloader_finish_*
  output wire        unloader_finish_taken,
  // unloader_bits_*
  output wire        unloader_bits_valid,
  output wire [3:0]  unloader_bits_data,
  output wire        unloader_bits_last,
  // unloader_result_*
  input  wire        unloader_result_ready
);

  wire        dealer_ends0;
  reg         dealer_turn;
  reg         dealer_open;
  wire        dealer_taken_ready;
  reg  [1:0]  dealer_residents0;
  reg         dealer_any_idle;
  reg         dealer_dealt_valid;
  wire        dealer_dealt_ready;
  reg         dealer_dealt_bg;
  reg  [5:0]  dealer_dealt_iterations;
  reg         dealer_dealt_early;
  reg  [5:0]  dealer_dealt_size;
  reg  [6:0]  dealer_dealt_columns;
  reg  [13:0] dealer_dealt_last_bit;
  wire        loader_finish_taken;
  wire        loader_tested_valid;
  wire [23:0] loader_tested_data;
  wire [10:0] loader_tested_address;
  wire [1:0]  loader_tested_tile;
  wire [41:0] loader_received;
  wire        loader_stored_valid;
  wire        loader_loaded_ready;
  wire [5:0]  loader_last_row;
  wire        loader_misfit;
  wire [10:0] decision_address;
  wire        decision_moves;
  wire        engine0_job_ready;
  wire        engine0_ends;
  wire        engine0_result_valid;
  wire        engine0_result_ready;
  wire        engine0_result_bg;
  wire        engine0_result_bad;
  wire [5:0]  engine0_result_size;
  wire [13:0] engine0_result_last_bit;
  wire        engine0_result_tie;
  wire [20:0] engine0_decisions;
  wire        dealer_open_term;
  wire        dealer_open_term_2;

  harqgen_nr_sch_rx_decoder_loader loader (
    .clk                  (clk),
    .rst                  (rst),
    .feeder_beat_valid    (feeder_beat_valid),
    .feeder_beat_ready    (feeder_beat_ready),
    .feeder_beat_data     (feeder_beat_data),
    .feeder_beat_last     (feeder_beat_last),
    .dealer_dealt_valid   (dealer_dealt_valid),
    .dealer_dealt_ready   (dealer_dealt_ready),
    .dealer_dealt_bg      (dealer_dealt_bg),
    .dealer_dealt_size    (dealer_dealt_size),
    .dealer_dealt_columns (dealer_dealt_columns),
    .finish_taken         (loader_finish_taken),
    .tested_valid         (loader_tested_valid),
    .tested_data          (loader_tested_data),
    .tested_address       (loader_tested_address),
    .tested_tile          (loader_tested_tile),
    .stored_valid         (loader_stored_valid),
    .loaded_ready         (loader_loaded_ready),
    .received             (loader_received),
    .last_row             (loader_last_row),
    .misfit               (loader_misfit)
  );

  harqgen_nr_sch_rx_decoder_engine0 engine0 (
    .clk             (clk),
    .rst             (rst),
    .job_valid       (dealer_dealt_valid && !loader_finish_taken && loader_stored_valid),
    .job_ready       (engine0_job_ready),
    .job_bg          (dealer_dealt_bg),
    .job_iterations  (dealer_dealt_iterations),
    .job_early       (dealer_dealt_early),
    .job_bad         (loader_misfit),
    .job_size        (dealer_dealt_size),
    .job_columns     (dealer_dealt_columns),
    .job_last_bit    (dealer_dealt_last_bit),
    .job_last_row    (loader_last_row),
    .job_received    (loader_received),
    .load_valid      (loader_tested_valid),
    .load_address    (loader_tested_address),
    .load_tile       (loader_tested_tile),
    .load_data       (loader_tested_data),
    .reader_address  (decision_address),
    .reader_moves    (decision_moves),
    .result_valid    (engine0_result_valid),
    .result_ready    (engine0_result_ready),
    .result_bg       (engine0_result_bg),
    .result_bad      (engine0_result_bad),
    .result_size     (engine0_result_size),
    .result_last_bit (engine0_result_last_bit),
    .result_tie      (engine0_result_tie),
    .ends            (engine0_ends),
    .decisions       (engine0_decisions)
  );

  harqgen_nr_sch_rx_decoder_unloader unloader (
    .clk                     (clk),
    .rst                     (rst),
    .engine0_result_valid    (engine0_result_valid),
    .engine0_result_ready    (engine0_result_ready),
    .engine0_result_bg       (engine0_result_bg),
    .engine0_result_bad      (engine0_result_bad),
    .engine0_result_size     (engine0_result_size),
    .engine0_result_last_bit (engine0_result_last_bit),
    .engine0_result_tie      (engine0_result_tie),
    .job_valid               (unloader_job_valid),
    .job_last_bit            (unloader_job_last_bit),
    .job_tie                 (unloader_job_tie),
    .finish_taken            (unloader_finish_taken),
    .bits_valid              (unloader_bits_valid),
    .bits_data               (unloader_bits_data),
    .bits_last               (unloader_bits_last),
    .result_ready            (unloader_result_ready),
    .decision_address        (decision_address),
    .decision_moves          (decision_moves),
    .engine0_decisions       (engine0_decisions)
  );

  assign decoder_job_ready = dealer_taken_ready && dealer_open;
  assign dealer_open_term = columns_job_valid && !decoder_job_taken && dealer_taken_ready && !dealer_open;
  assign dealer_open_term_2 = (dealer_residents0 == 2'd0) || ((dealer_residents0 == 2'd0) && !dealer_any_idle);
  assign dealer_taken_ready = !dealer_dealt_valid;
  assign loader_loaded_ready = engine0_job_ready;
  assign dealer_ends0 = engine0_ends;

  always @(posedge clk) begin
    if (rst) begin
      dealer_residents0 <= 2'd0;
      dealer_open <= 1'b0;
      dealer_turn <= 1'b0;
      dealer_dealt_valid <= 1'b0;
    end else begin
      dealer_residents0 <= dealer_residents0 +
          {1'b0, (columns_job_valid && !decoder_job_taken && dealer_open && dealer_taken_ready && !dealer_turn)} -
          {1'b0, dealer_ends0};
      dealer_open <= dealer_open_term && dealer_open_term_2;
      if (dealer_open || (dealer_open_term && !dealer_open_term_2)) dealer_turn <= dealer_turn && !dealer_turn;
      dealer_dealt_valid <= dealer_dealt_valid ? !dealer_dealt_ready :
          (columns_job_valid && !decoder_job_taken && dealer_open);
    end
  end

  always @(posedge clk) begin
    dealer_any_idle <= dealer_residents0 == 2'd0;
    if (!dealer_dealt_valid) begin
      dealer_dealt_bg <= columns_job_bg;
      dealer_dealt_iterations <= columns_job_iterations;
      dealer_dealt_early <= columns_job_early;
      dealer_dealt_size <= columns_job_zc[8] ? {3'd6, columns_job_zc[7:5]} : columns_job_zc[7] ?
          {3'd5, columns_job_zc[6:4]} : columns_job_zc[6] ? {3'd4, columns_job_zc[5:3]} : columns_job_zc[5] ?
          {3'd3, columns_job_zc[4:2]} : columns_job_zc[4] ? {3'd2, columns_job_zc[3:1]} : {2'd0, columns_job_zc[3:0]};
      dealer_dealt_columns <= columns_job_columns;
      dealer_dealt_last_bit <= columns_job_last_bit;
    end
  end
endmodule

// Puts each LLR into the word and the lane of its bit.
// Described in TileWalk.java, LlrAligner.java, LlrLoader.java, CornerTurn.java, LdpcShape.java, SizeTables.java.
module harqgen_nr_sch_rx_decoder_loader (
  input  wire        clk,
  input  wire        rst,
  // feeder_beat_*
  input  wire        feeder_beat_valid,
  output wire        feeder_beat_ready,
  input  wire [23:0] feeder_beat_data,
  input  wire        feeder_beat_last,
  // dealer_dealt_*
  input  wire        dealer_dealt_valid,
  output wire        dealer_dealt_ready,
  input  wire        dealer_dealt_bg,
  input  wire [5:0]  dealer_dealt_size,
  input  wire [6:0]  dealer_dealt_columns,
  // finish_*
  output reg         finish_taken,
  // tested_*
  output reg         tested_valid,
  output reg  [23:0] tested_data,
  output reg  [10:0] tested_address,
  output reg  [1:0]  tested_tile,
  // stored_*
  output reg         stored_valid,
  // loaded_*
  input  wire        loaded_ready,
  // single signals
  output reg  [41:0] received,
  output reg  [5:0]  last_row,
  output reg         misfit
);

  reg          start_taken;
  wire         start_ready;
  reg          begun_valid;
  wire         begun_ready;
  wire         finish_ready;
  reg  [4:0]   last_word_of_size;
  reg  [4:0]   last_word;
  reg          column_busy;
  reg          column_done;
  wire         column_ready;
  wire         column_moves;
  reg  [6:0]   column_left;
  reg          tile_busy;
  reg          tile_done;
  wire         tile_ready;
  wire         tile_moves;
  reg          tile_job_final_column;
  reg  [2:0]   tiles_of_size;
  reg  [2:0]   tiles;
  reg  [2:0]   tile_left;
  reg          tiles_skid_empty;
  wire         tiles_skid_valid;
  wire         tiles_skid_ready;
  reg          tiles_skid_held_final_column;
  reg          tiles_skid_held_final_tile;
  wire         tiles_skid_final_column;
  wire         tiles_skid_final_tile;
  reg          tiles_valid;
  wire         tiles_ready;
  reg          tiles_final_column;
  reg          tiles_final_tile;
  reg          beat_busy;
  reg          beat_done;
  wire         beat_ready;
  wire         beat_moves;
  reg          beat_job_final_column;
  reg          beat_job_final_tile;
  reg  [4:0]   beat_job_word_top;
  reg  [4:0]   beat_next;
  reg  [4:0]   beat_word;
  reg  [6:0]   last_piece_of_size;
  reg  [6:0]   last_piece;
  reg  [2:0]   last_count_of_size;
  reg  [2:0]   last_count;
  reg  [6:0]   piece;
  reg          numbered_valid;
  reg          numbered_last;
  reg          numbered_final_column;
  reg          numbered_final_tile;
  reg  [4:0]   numbered_word;
  reg          numbered_ends_tile;
  reg          numbered_final_piece;
  reg          spent;
  reg          counted_valid;
  reg          counted_last;
  reg          counted_final_column;
  reg          counted_final_tile;
  reg  [4:0]   counted_word;
  reg          counted_ends_tile;
  reg  [2:0]   counted_count;
  reg  [1:0]   aligner_spare;
  reg          aligner_planned_skid_empty;
  wire         aligner_planned_skid_valid;
  wire         aligner_planned_skid_ready;
  reg          aligner_planned_skid_held_last;
  reg          aligner_planned_skid_held_final_column;
  reg          aligner_planned_skid_held_final_tile;
  reg  [4:0]   aligner_planned_skid_held_word;
  reg          aligner_planned_skid_held_ends_tile;
  reg  [2:0]   aligner_planned_skid_held_count;
  reg  [1:0]   aligner_planned_skid_held_spare;
  reg          aligner_planned_skid_held_takes;
  wire         aligner_planned_skid_last;
  wire         aligner_planned_skid_final_column;
  wire         aligner_planned_skid_final_tile;
  wire [4:0]   aligner_planned_skid_word;
  wire         aligner_planned_skid_ends_tile;
  wire [2:0]   aligner_planned_skid_count;
  wire [1:0]   aligner_planned_skid_spare;
  wire         aligner_planned_skid_takes;
  reg          aligner_planned_valid;
  wire         aligner_planned_ready;
  reg          aligner_planned_last;
  reg          aligner_planned_final_column;
  reg          aligner_planned_final_tile;
  reg  [4:0]   aligner_planned_word;
  reg          aligner_planned_ends_tile;
  reg  [2:0]   aligner_planned_count;
  reg  [1:0]   aligner_planned_spare;
  reg          aligner_planned_takes;
  reg          aligner_supplied_ended;
  reg          aligner_supplied_misfit;
  wire         aligner_supplied_listens;
  wire         aligner_supplied_fault;
  reg  [23:0]  aligner_latest;
  reg  [23:0]  aligner_earlier;
  reg          aligner_paired_valid;
  reg          aligner_paired_final_column;
  reg          aligner_paired_final_tile;
  reg  [4:0]   aligner_paired_word;
  reg          aligner_paired_ends_tile;
  reg  [2:0]   aligner_paired_count;
  reg  [1:0]   aligner_paired_spare;
  reg          aligner_paired_bad;
  reg          aligner_shifted0_valid;
  reg          aligner_shifted0_final_column;
  reg          aligner_shifted0_final_tile;
  reg  [4:0]   aligner_shifted0_word;
  reg          aligner_shifted0_ends_tile;
  reg  [47:0]  aligner_shifted0_data;
  reg          aligner_shifted0_bad;
  reg  [3:0]   aligner_shifted0_in_use;
  reg  [23:0]  turn_piece0;
  reg  [23:0]  turn_piece1;
  reg  [23:0]  turn_piece2;
  reg  [23:0]  turn_piece3;
  reg  [23:0]  turn_piece4;
  reg  [23:0]  turn_piece5;
  reg  [23:0]  turn_piece6;
  reg  [23:0]  turn_piece7;
  reg  [23:0]  turn_piece8;
  reg  [23:0]  turn_piece9;
  reg  [23:0]  turn_piece10;
  reg  [23:0]  turn_piece11;
  reg  [23:0]  turn_piece12;
  reg  [23:0]  turn_piece13;
  reg  [23:0]  turn_piece14;
  reg  [23:0]  turn_piece15;
  reg  [23:0]  turn_piece16;
  reg  [23:0]  turn_piece17;
  reg  [23:0]  turn_piece18;
  reg  [23:0]  turn_piece19;
  reg  [23:0]  turn_piece20;
  reg  [23:0]  turn_piece21;
  reg  [23:0]  turn_piece22;
  reg  [23:0]  turn_piece23;
  reg          turn_gathered_valid;
  wire         turn_gathered_ready;
  reg          turn_gathered_final_column;
  reg          turn_gathered_final_tile;
  reg          turn_gathered_bad;
  wire         assertion;
  reg  [575:0] turn_items;
  reg  [4:0]   turn_stride_of_size;
  reg  [4:0]   turn_stride;
  reg          turn_turned_busy;
  reg          turn_turned_done;
  reg          turn_turned_job_final_column;
  reg          turn_turned_job_final_tile;
  reg  [4:0]   turn_turned_job_word_top;
  reg          turn_turned_job_bad;
  reg  [4:0]   turn_turned_next;
  reg  [4:0]   turn_turned_word;
  reg  [10:0]  base;
  reg  [1:0]   tile_number;
  reg          placed_valid;
  reg          placed_last;
  reg          placed_final_tile;
  reg          placed_ends_tile;
  reg  [23:0]  placed_data;
  reg          placed_bad;
  reg  [10:0]  placed_address;
  reg  [1:0]   placed_tile;
  reg          tested_last;
  reg          tested_final_tile;
  reg          tested_ends_tile;
  reg          tested_bad;
  reg          tested_heard;
  reg          seen;
  reg          column_end_valid;
  reg          column_end_last;
  reg          column_end_bad;
  reg          column_end_heard;
  reg  [6:0]   row;
  wire         aligner_planned_ready_term;
  wire [23:0]  turn_piece0_term;
  reg  [5:0]   placed_data_choice;
  reg  [5:0]   placed_data_choice_2;
  reg  [5:0]   placed_data_choice_3;

  assign start_ready = !begun_valid;
  assign dealer_dealt_ready = (start_taken || start_ready) && (finish_taken || finish_ready);

  always @(*) begin
    case (dealer_dealt_size)
      6'd0: last_word_of_size = 5'd0;
      6'd1: last_word_of_size = 5'd0;
      6'd2: last_word_of_size = 5'd0;
      6'd3: last_word_of_size = 5'd0;
      6'd4: last_word_of_size = 5'd0;
      6'd5: last_word_of_size = 5'd0;
      6'd6: last_word_of_size = 5'd0;
      6'd7: last_word_of_size = 5'd0;
      6'd8: last_word_of_size = 5'd0;
      6'd9: last_word_of_size = 5'd0;
      6'd10: last_word_of_size = 5'd0;
      6'd11: last_word_of_size = 5'd0;
      6'd12: last_word_of_size = 5'd0;
      6'd13: last_word_of_size = 5'd0;
      6'd14: last_word_of_size = 5'd0;
      6'd15: last_word_of_size = 5'd0;
      6'd16: last_word_of_size = 5'd0;
      6'd17: last_word_of_size = 5'd1;
      6'd18: last_word_of_size = 5'd1;
      6'd19: last_word_of_size = 5'd1;
      6'd20: last_word_of_size = 5'd1;
      6'd21: last_word_of_size = 5'd1;
      6'd22: last_word_of_size = 5'd1;
      6'd23: last_word_of_size = 5'd1;
      6'd24: last_word_of_size = 5'd1;
      6'd25: last_word_of_size = 5'd2;
      6'd26: last_word_of_size = 5'd3;
      6'd27: last_word_of_size = 5'd3;
      6'd28: last_word_of_size = 5'd2;
      6'd29: last_word_of_size = 5'd3;
      6'd30: last_word_of_size = 5'd3;
      6'd31: last_word_of_size = 5'd3;
      6'd32: last_word_of_size = 5'd3;
      6'd33: last_word_of_size = 5'd5;
      6'd34: last_word_of_size = 5'd4;
      6'd35: last_word_of_size = 5'd7;
      6'd36: last_word_of_size = 5'd5;
      6'd37: last_word_of_size = 5'd7;
      6'd38: last_word_of_size = 5'd6;
      6'd39: last_word_of_size = 5'd7;
      6'd40: last_word_of_size = 5'd7;
      6'd41: last_word_of_size = 5'd8;
      6'd42: last_word_of_size = 5'd9;
      6'd43: last_word_of_size = 5'd10;
      6'd44: last_word_of_size = 5'd11;
      6'd45: last_word_of_size = 5'd12;
      6'd46: last_word_of_size = 5'd13;
      6'd47: last_word_of_size = 5'd14;
      6'd48: last_word_of_size = 5'd15;
      6'd49: last_word_of_size = 5'd17;
      6'd50: last_word_of_size = 5'd19;
      6'd51: last_word_of_size = 5'd21;
      default: last_word_of_size = 5'd23;
    endcase
  end

  assign column_moves = column_ready || !column_busy;
  assign begun_ready = column_moves && column_done;
  assign tile_moves = tile_ready || !tile_busy;
  assign column_ready = tile_moves && tile_done;

  always @(*) begin
    case (dealer_dealt_size)
      6'd0: tiles_of_size = 3'd1;
      6'd1: tiles_of_size = 3'd1;
      6'd2: tiles_of_size = 3'd1;
      6'd3: tiles_of_size = 3'd1;
      6'd4: tiles_of_size = 3'd1;
      6'd5: tiles_of_size = 3'd2;
      6'd6: tiles_of_size = 3'd2;
      6'd7: tiles_of_size = 3'd2;
      6'd8: tiles_of_size = 3'd2;
      6'd9: tiles_of_size = 3'd3;
      6'd10: tiles_of_size = 3'd3;
      6'd11: tiles_of_size = 3'd3;
      6'd12: tiles_of_size = 3'd3;
      6'd17: tiles_of_size = 3'd3;
      6'd18: tiles_of_size = 3'd3;
      6'd19: tiles_of_size = 3'd3;
      6'd20: tiles_of_size = 3'd3;
      6'd25: tiles_of_size = 3'd3;
      6'd26: tiles_of_size = 3'd3;
      6'd27: tiles_of_size = 3'd3;
      6'd33: tiles_of_size = 3'd3;
      6'd35: tiles_of_size = 3'd3;
      default: tiles_of_size = 3'd4;
    endcase
  end

  assign tile_ready = tiles_skid_empty;
  assign tiles_skid_valid = tile_busy || !tiles_skid_empty;
  assign tiles_skid_final_column = tiles_skid_empty ? tile_job_final_column : tiles_skid_held_final_column;
  assign tiles_skid_final_tile = tiles_skid_empty ? tile_done : tiles_skid_held_final_tile;
  assign tiles_skid_ready = tiles_ready || !tiles_valid;
  assign beat_moves = beat_ready || !beat_busy;
  assign tiles_ready = beat_moves && beat_done;

  always @(*) begin
    case (dealer_dealt_size)
      6'd0: last_piece_of_size = 7'd0;
      6'd1: last_piece_of_size = 7'd0;
      6'd2: last_piece_of_size = 7'd0;
      6'd3: last_piece_of_size = 7'd0;
      6'd4: last_piece_of_size = 7'd0;
      6'd5: last_piece_of_size = 7'd1;
      6'd6: last_piece_of_size = 7'd1;
      6'd7: last_piece_of_size = 7'd1;
      6'd8: last_piece_of_size = 7'd1;
      6'd9: last_piece_of_size = 7'd2;
      6'd10: last_piece_of_size = 7'd2;
      6'd11: last_piece_of_size = 7'd2;
      6'd12: last_piece_of_size = 7'd2;
      6'd13: last_piece_of_size = 7'd3;
      6'd14: last_piece_of_size = 7'd3;
      6'd15: last_piece_of_size = 7'd3;
      6'd16: last_piece_of_size = 7'd3;
      6'd17: last_piece_of_size = 7'd4;
      6'd18: last_piece_of_size = 7'd4;
      6'd19: last_piece_of_size = 7'd5;
      6'd20: last_piece_of_size = 7'd5;
      6'd21: last_piece_of_size = 7'd6;
      6'd22: last_piece_of_size = 7'd6;
      6'd23: last_piece_of_size = 7'd7;
      6'd24: last_piece_of_size = 7'd7;
      6'd25: last_piece_of_size = 7'd8;
      6'd26: last_piece_of_size = 7'd9;
      6'd27: last_piece_of_size = 7'd10;
      6'd28: last_piece_of_size = 7'd11;
      6'd29: last_piece_of_size = 7'd12;
      6'd30: last_piece_of_size = 7'd13;
      6'd31: last_piece_of_size = 7'd14;
      6'd32: last_piece_of_size = 7'd15;
      6'd33: last_piece_of_size = 7'd17;
      6'd34: last_piece_of_size = 7'd19;
      6'd35: last_piece_of_size = 7'd21;
      6'd36: last_piece_of_size = 7'd23;
      6'd37: last_piece_of_size = 7'd25;
      6'd38: last_piece_of_size = 7'd27;
      6'd39: last_piece_of_size = 7'd29;
      6'd40: last_piece_of_size = 7'd31;
      6'd41: last_piece_of_size = 7'd35;
      6'd42: last_piece_of_size = 7'd39;
      6'd43: last_piece_of_size = 7'd43;
      6'd44: last_piece_of_size = 7'd47;
      6'd45: last_piece_of_size = 7'd51;
      6'd46: last_piece_of_size = 7'd55;
      6'd47: last_piece_of_size = 7'd59;
      6'd48: last_piece_of_size = 7'd63;
      6'd49: last_piece_of_size = 7'd71;
      6'd50: last_piece_of_size = 7'd79;
      6'd51: last_piece_of_size = 7'd87;
      default: last_piece_of_size = 7'd95;
    endcase
  end

  always @(*) begin
    case (dealer_dealt_size)
      6'd0: last_count_of_size = 3'd2;
      6'd1: last_count_of_size = 3'd2;
      6'd2: last_count_of_size = 3'd2;
      6'd3: last_count_of_size = 3'd3;
      6'd5: last_count_of_size = 3'd1;
      6'd6: last_count_of_size = 3'd2;
      6'd7: last_count_of_size = 3'd3;
      6'd9: last_count_of_size = 3'd1;
      6'd10: last_count_of_size = 3'd2;
      6'd11: last_count_of_size = 3'd3;
      6'd13: last_count_of_size = 3'd1;
      6'd14: last_count_of_size = 3'd2;
      6'd15: last_count_of_size = 3'd3;
      6'd17: last_count_of_size = 3'd2;
      6'd19: last_count_of_size = 3'd2;
      6'd21: last_count_of_size = 3'd2;
      6'd23: last_count_of_size = 3'd2;
      default: last_count_of_size = 3'd4;
    endcase
  end

  assign beat_ready = aligner_planned_skid_empty;
  assign aligner_planned_skid_valid = counted_valid || !aligner_planned_skid_empty;
  assign aligner_planned_skid_last = aligner_planned_skid_empty ? counted_last : aligner_planned_skid_held_last;
  assign aligner_planned_skid_final_column = aligner_planned_skid_empty ? counted_final_column :
      aligner_planned_skid_held_final_column;
  assign aligner_planned_skid_final_tile = aligner_planned_skid_empty ? counted_final_tile :
      aligner_planned_skid_held_final_tile;
  assign aligner_planned_skid_word = aligner_planned_skid_empty ? counted_word : aligner_planned_skid_held_word;
  assign aligner_planned_skid_ends_tile = aligner_planned_skid_empty ? counted_ends_tile :
      aligner_planned_skid_held_ends_tile;
  assign aligner_planned_skid_count = aligner_planned_skid_empty ? counted_count : aligner_planned_skid_held_count;
  assign aligner_planned_skid_spare = aligner_planned_skid_empty ? aligner_spare : aligner_planned_skid_held_spare;
  assign aligner_planned_skid_takes = aligner_planned_skid_empty ? ({1'b0, aligner_spare} < counted_count) :
      aligner_planned_skid_held_takes;
  assign aligner_planned_skid_ready = aligner_planned_ready || !aligner_planned_valid;
  assign aligner_supplied_listens = !aligner_supplied_ended && (aligner_planned_takes || aligner_planned_last);
  assign aligner_planned_ready_term = !aligner_supplied_listens ||
      (feeder_beat_valid && !(aligner_planned_last && !feeder_beat_last));
  assign aligner_planned_ready = aligner_planned_ready_term;
  assign feeder_beat_ready = aligner_planned_valid && aligner_supplied_listens;
  assign aligner_supplied_fault = aligner_supplied_misfit ||
      (aligner_supplied_listens ? (feeder_beat_valid &&
      (!aligner_planned_takes || (aligner_planned_last && !feeder_beat_last))) : aligner_planned_takes);
  assign turn_piece0_term = {(aligner_shifted0_in_use[3] ? aligner_shifted0_data[47:42] : 6'd0),
      (aligner_shifted0_in_use[2] ? aligner_shifted0_data[41:36] : 6'd0),
      (aligner_shifted0_in_use[1] ? aligner_shifted0_data[35:30] : 6'd0),
      (aligner_shifted0_in_use[0] ? aligner_shifted0_data[29:24] : 6'd0)};
  assign assertion = !turn_gathered_valid || turn_gathered_ready;

  always @(*) begin
    case (dealer_dealt_size)
      6'd0: turn_stride_of_size = 5'd0;
      6'd1: turn_stride_of_size = 5'd0;
      6'd2: turn_stride_of_size = 5'd0;
      6'd3: turn_stride_of_size = 5'd0;
      6'd4: turn_stride_of_size = 5'd0;
      6'd5: turn_stride_of_size = 5'd0;
      6'd6: turn_stride_of_size = 5'd0;
      6'd7: turn_stride_of_size = 5'd0;
      6'd8: turn_stride_of_size = 5'd0;
      6'd9: turn_stride_of_size = 5'd0;
      6'd10: turn_stride_of_size = 5'd0;
      6'd11: turn_stride_of_size = 5'd0;
      6'd12: turn_stride_of_size = 5'd0;
      6'd13: turn_stride_of_size = 5'd0;
      6'd14: turn_stride_of_size = 5'd0;
      6'd15: turn_stride_of_size = 5'd0;
      6'd16: turn_stride_of_size = 5'd0;
      6'd17: turn_stride_of_size = 5'd1;
      6'd18: turn_stride_of_size = 5'd1;
      6'd19: turn_stride_of_size = 5'd1;
      6'd20: turn_stride_of_size = 5'd1;
      6'd21: turn_stride_of_size = 5'd1;
      6'd22: turn_stride_of_size = 5'd1;
      6'd23: turn_stride_of_size = 5'd1;
      6'd24: turn_stride_of_size = 5'd1;
      6'd25: turn_stride_of_size = 5'd2;
      6'd26: turn_stride_of_size = 5'd3;
      6'd27: turn_stride_of_size = 5'd3;
      6'd28: turn_stride_of_size = 5'd2;
      6'd29: turn_stride_of_size = 5'd3;
      6'd30: turn_stride_of_size = 5'd3;
      6'd31: turn_stride_of_size = 5'd3;
      6'd32: turn_stride_of_size = 5'd3;
      6'd33: turn_stride_of_size = 5'd5;
      6'd34: turn_stride_of_size = 5'd4;
      6'd35: turn_stride_of_size = 5'd7;
      6'd36: turn_stride_of_size = 5'd5;
      6'd37: turn_stride_of_size = 5'd7;
      6'd38: turn_stride_of_size = 5'd6;
      6'd39: turn_stride_of_size = 5'd7;
      6'd40: turn_stride_of_size = 5'd7;
      6'd41: turn_stride_of_size = 5'd8;
      6'd42: turn_stride_of_size = 5'd9;
      6'd43: turn_stride_of_size = 5'd10;
      6'd44: turn_stride_of_size = 5'd11;
      6'd45: turn_stride_of_size = 5'd12;
      6'd46: turn_stride_of_size = 5'd13;
      6'd47: turn_stride_of_size = 5'd14;
      6'd48: turn_stride_of_size = 5'd15;
      6'd49: turn_stride_of_size = 5'd16;
      6'd50: turn_stride_of_size = 5'd17;
      6'd51: turn_stride_of_size = 5'd18;
      default: turn_stride_of_size = 5'd19;
    endcase
  end

  assign turn_gathered_ready = turn_turned_done;

  always @(*) begin
    case (turn_stride)
      5'd0: placed_data_choice = turn_items[11:6];
      5'd1: placed_data_choice = turn_items[17:12];
      5'd2: placed_data_choice = turn_items[23:18];
      5'd3: placed_data_choice = turn_items[29:24];
      5'd4: placed_data_choice = turn_items[35:30];
      5'd5: placed_data_choice = turn_items[41:36];
      5'd6: placed_data_choice = turn_items[47:42];
      5'd7: placed_data_choice = turn_items[53:48];
      5'd8: placed_data_choice = turn_items[59:54];
      5'd9: placed_data_choice = turn_items[65:60];
      5'd10: placed_data_choice = turn_items[71:66];
      5'd11: placed_data_choice = turn_items[77:72];
      5'd12: placed_data_choice = turn_items[83:78];
      5'd13: placed_data_choice = turn_items[89:84];
      5'd14: placed_data_choice = turn_items[95:90];
      5'd15: placed_data_choice = turn_items[101:96];
      5'd16: placed_data_choice = turn_items[113:108];
      5'd17: placed_data_choice = turn_items[125:120];
      5'd18: placed_data_choice = turn_items[137:132];
      default: placed_data_choice = turn_items[149:144];
    endcase
  end

  always @(*) begin
    case (turn_stride)
      5'd0: placed_data_choice_2 = turn_items[17:12];
      5'd1: placed_data_choice_2 = turn_items[29:24];
      5'd2: placed_data_choice_2 = turn_items[41:36];
      5'd3: placed_data_choice_2 = turn_items[53:48];
      5'd4: placed_data_choice_2 = turn_items[65:60];
      5'd5: placed_data_choice_2 = turn_items[77:72];
      5'd6: placed_data_choice_2 = turn_items[89:84];
      5'd7: placed_data_choice_2 = turn_items[101:96];
      5'd8: placed_data_choice_2 = turn_items[113:108];
      5'd9: placed_data_choice_2 = turn_items[125:120];
      5'd10: placed_data_choice_2 = turn_items[137:132];
      5'd11: placed_data_choice_2 = turn_items[149:144];
      5'd12: placed_data_choice_2 = turn_items[161:156];
      5'd13: placed_data_choice_2 = turn_items[173:168];
      5'd14: placed_data_choice_2 = turn_items[185:180];
      5'd15: placed_data_choice_2 = turn_items[197:192];
      5'd16: placed_data_choice_2 = turn_items[221:216];
      5'd17: placed_data_choice_2 = turn_items[245:240];
      5'd18: placed_data_choice_2 = turn_items[269:264];
      default: placed_data_choice_2 = turn_items[293:288];
    endcase
  end

  always @(*) begin
    case (turn_stride)
      5'd0: placed_data_choice_3 = turn_items[23:18];
      5'd1: placed_data_choice_3 = turn_items[41:36];
      5'd2: placed_data_choice_3 = turn_items[59:54];
      5'd3: placed_data_choice_3 = turn_items[77:72];
      5'd4: placed_data_choice_3 = turn_items[95:90];
      5'd5: placed_data_choice_3 = turn_items[113:108];
      5'd6: placed_data_choice_3 = turn_items[131:126];
      5'd7: placed_data_choice_3 = turn_items[149:144];
      5'd8: placed_data_choice_3 = turn_items[167:162];
      5'd9: placed_data_choice_3 = turn_items[185:180];
      5'd10: placed_data_choice_3 = turn_items[203:198];
      5'd11: placed_data_choice_3 = turn_items[221:216];
      5'd12: placed_data_choice_3 = turn_items[239:234];
      5'd13: placed_data_choice_3 = turn_items[257:252];
      5'd14: placed_data_choice_3 = turn_items[275:270];
      5'd15: placed_data_choice_3 = turn_items[293:288];
      5'd16: placed_data_choice_3 = turn_items[329:324];
      5'd17: placed_data_choice_3 = turn_items[365:360];
      5'd18: placed_data_choice_3 = turn_items[401:396];
      default: placed_data_choice_3 = turn_items[437:432];
    endcase
  end

  assign finish_ready = loaded_ready && stored_valid;

  always @(posedge clk) begin
    if (rst) begin
      start_taken <= 1'b0;
      begun_valid <= 1'b0;
      finish_taken <= 1'b0;
      column_busy <= 1'b0;
      column_done <= 1'b1;
      tile_busy <= 1'b0;
      tile_done <= 1'b1;
      tiles_skid_empty <= 1'b1;
      tiles_valid <= 1'b0;
      beat_busy <= 1'b0;
      beat_done <= 1'b1;
      piece <= 7'd0;
      numbered_valid <= 1'b0;
      spent <= 1'b0;
      counted_valid <= 1'b0;
      aligner_spare <= 2'd0;
      aligner_planned_skid_empty <= 1'b1;
      aligner_planned_valid <= 1'b0;
      aligner_supplied_misfit <= 1'b0;
      aligner_supplied_ended <= 1'b0;
      aligner_paired_valid <= 1'b0;
      aligner_shifted0_valid <= 1'b0;
      turn_gathered_valid <= 1'b0;
      turn_turned_busy <= 1'b0;
      turn_turned_done <= 1'b1;
      base <= 11'd48;
      tile_number <= 2'd0;
      placed_valid <= 1'b0;
      tested_valid <= 1'b0;
      seen <= 1'b0;
      column_end_valid <= 1'b0;
      stored_valid <= 1'b0;
    end else begin
      start_taken <= dealer_dealt_valid && (start_taken || start_ready) && !dealer_dealt_ready;
      begun_valid <= begun_valid ? !begun_ready : (dealer_dealt_valid && !start_taken);
      finish_taken <= dealer_dealt_valid && (finish_taken || finish_ready) && !dealer_dealt_ready;
      if (column_moves) begin
        if (column_done) begin
          column_busy <= begun_valid;
          column_done <= !begun_valid || (dealer_dealt_columns[6:1] == 6'd0);
        end else begin
          column_done <= column_left == 7'd2;
        end
      end
      if (tile_moves) begin
        if (tile_done) begin
          tile_busy <= column_busy;
          tile_done <= !column_busy || (tiles[2:1] == 2'd0);
        end else begin
          tile_done <= tile_left == 3'd2;
        end
      end
      tiles_skid_empty <= tiles_skid_ready || !tiles_skid_valid;
      if (tiles_skid_ready) tiles_valid <= tiles_skid_valid;
      if (beat_moves) begin
        if (beat_done) begin
          beat_busy <= tiles_valid;
          beat_done <= !tiles_valid || (last_word == 5'd0);
        end else begin
          beat_done <= beat_next == beat_job_word_top;
        end
      end
      if (beat_busy && beat_ready) piece <= !(beat_done && beat_job_final_tile) ? (piece + 7'd1) : 7'd0;
      if (beat_ready) numbered_valid <= beat_busy;
      if (numbered_valid && beat_ready) begin
        spent <= !(numbered_ends_tile && numbered_final_tile) && (spent || numbered_final_piece);
      end
      if (beat_ready) counted_valid <= numbered_valid;
      if (counted_valid && beat_ready) begin
        aligner_spare <= !counted_last ? (aligner_spare + (2'd0 - counted_count[1:0])) : 2'd0;
      end
      aligner_planned_skid_empty <= aligner_planned_skid_ready || !aligner_planned_skid_valid;
      if (aligner_planned_skid_ready) aligner_planned_valid <= aligner_planned_skid_valid;
      if (aligner_planned_valid) aligner_supplied_misfit <= aligner_supplied_fault;
      if (feeder_beat_valid && feeder_beat_ready) aligner_supplied_ended <= feeder_beat_last;
      if (aligner_planned_valid && aligner_planned_ready_term && aligner_planned_last) begin
        aligner_supplied_ended <= 1'b0;
        aligner_supplied_misfit <= 1'b0;
      end
      aligner_paired_valid <= aligner_planned_valid && aligner_planned_ready_term;
      aligner_shifted0_valid <= aligner_paired_valid;
      turn_gathered_valid <= aligner_shifted0_valid && aligner_shifted0_ends_tile;
      if (turn_turned_done) begin
        turn_turned_busy <= turn_gathered_valid;
        turn_turned_done <= !turn_gathered_valid || (last_word == 5'd0);
      end else begin
        turn_turned_done <= turn_turned_next == turn_turned_job_word_top;
      end
      if (turn_turned_busy && turn_turned_done && turn_turned_job_final_tile) begin
        base <= (turn_turned_done && turn_turned_job_final_tile && turn_turned_job_final_column) ? 11'd48 :
            (base + 11'd24);
      end
      if (turn_turned_busy) begin
        tile_number <= !(turn_turned_done && turn_turned_job_final_tile) ? (tile_number + {1'b0, turn_turned_done}) :
            2'd0;
      end
      placed_valid <= turn_turned_busy;
      tested_valid <= placed_valid;
      if (tested_valid) seen <= !(tested_ends_tile && tested_final_tile) && (seen || tested_heard);
      column_end_valid <= tested_valid && tested_ends_tile && tested_final_tile;
      stored_valid <= column_end_valid && column_end_last;
    end
  end

  always @(posedge clk) begin
    last_word <= last_word_of_size;
    if (column_moves) begin
      if (column_done) begin
        column_left <= dealer_dealt_columns;
      end else begin
        column_left <= column_left - 7'd1;
      end
    end
    if (column_ready) tile_job_final_column <= column_done;
    tiles <= tiles_of_size;
    if (tile_moves) begin
      if (tile_done) begin
        tile_left <= tiles;
      end else begin
        tile_left <= tile_left - 3'd1;
      end
    end
    if (tiles_skid_empty) begin
      tiles_skid_held_final_column <= tile_job_final_column;
      tiles_skid_held_final_tile <= tile_done;
    end
    if (tiles_skid_ready) begin
      tiles_final_column <= tiles_skid_final_column;
      tiles_final_tile <= tiles_skid_final_tile;
    end
    if (tiles_ready) begin
      beat_job_final_column <= tiles_final_column;
      beat_job_final_tile <= tiles_final_tile;
      beat_job_word_top <= last_word;
    end
    if (beat_moves) begin
      if (beat_done) begin
        beat_next <= 5'd1;
        beat_word <= 5'd0;
      end else begin
        beat_next <= beat_next + 5'd1;
        beat_word <= beat_next;
      end
    end
    last_piece <= last_piece_of_size;
    last_count <= last_count_of_size;
    if (beat_ready) begin
      numbered_last <= beat_done && beat_job_final_tile && beat_job_final_column;
      numbered_final_column <= beat_job_final_column;
      numbered_final_tile <= beat_job_final_tile;
      numbered_word <= beat_word;
      numbered_ends_tile <= beat_done;
      numbered_final_piece <= piece == last_piece;
    end
    if (beat_ready) begin
      counted_last <= numbered_last;
      counted_final_column <= numbered_final_column;
      counted_final_tile <= numbered_final_tile;
      counted_word <= numbered_word;
      counted_ends_tile <= numbered_ends_tile;
      counted_count <= !spent ? (numbered_final_piece ? last_count : 3'd4) : 3'd0;
    end
    if (aligner_planned_skid_empty) begin
      aligner_planned_skid_held_last <= counted_last;
      aligner_planned_skid_held_final_column <= counted_final_column;
      aligner_planned_skid_held_final_tile <= counted_final_tile;
      aligner_planned_skid_held_word <= counted_word;
      aligner_planned_skid_held_ends_tile <= counted_ends_tile;
      aligner_planned_skid_held_count <= counted_count;
      aligner_planned_skid_held_spare <= aligner_spare;
      aligner_planned_skid_held_takes <= {1'b0, aligner_spare} < counted_count;
    end
    if (aligner_planned_skid_ready) begin
      aligner_planned_last <= aligner_planned_skid_last;
      aligner_planned_final_column <= aligner_planned_skid_final_column;
      aligner_planned_final_tile <= aligner_planned_skid_final_tile;
      aligner_planned_word <= aligner_planned_skid_word;
      aligner_planned_ends_tile <= aligner_planned_skid_ends_tile;
      aligner_planned_count <= aligner_planned_skid_count;
      aligner_planned_spare <= aligner_planned_skid_spare;
      aligner_planned_takes <= aligner_planned_skid_takes;
    end
    if (aligner_planned_valid && aligner_planned_ready_term) aligner_earlier <= aligner_latest;
    if (aligner_planned_valid && aligner_planned_ready_term && aligner_planned_takes) begin
      aligner_latest <= feeder_beat_data;
    end
    aligner_paired_final_column <= aligner_planned_final_column;
    aligner_paired_final_tile <= aligner_planned_final_tile;
    aligner_paired_word <= aligner_planned_word;
    aligner_paired_ends_tile <= aligner_planned_ends_tile;
    aligner_paired_count <= aligner_planned_count;
    aligner_paired_spare <= aligner_planned_spare;
    aligner_paired_bad <= aligner_supplied_fault;
    aligner_shifted0_final_column <= aligner_paired_final_column;
    aligner_shifted0_final_tile <= aligner_paired_final_tile;
    aligner_shifted0_word <= aligner_paired_word;
    aligner_shifted0_ends_tile <= aligner_paired_ends_tile;
    aligner_shifted0_data <= {(aligner_paired_spare[1] ?
        (aligner_paired_spare[0] ? aligner_latest[5:0] : aligner_latest[11:6]) : aligner_paired_spare[0] ?
        aligner_latest[17:12] : aligner_latest[23:18]),
        (aligner_paired_spare[1] ? (aligner_paired_spare[0] ? aligner_earlier[23:18] : aligner_latest[5:0]) :
        aligner_paired_spare[0] ? aligner_latest[11:6] : aligner_latest[17:12]),
        (aligner_paired_spare[1] ? (aligner_paired_spare[0] ? aligner_earlier[17:12] : aligner_earlier[23:18]) :
        aligner_paired_spare[0] ? aligner_latest[5:0] : aligner_latest[11:6]),
        (aligner_paired_spare[1] ? (aligner_paired_spare[0] ? aligner_earlier[11:6] : aligner_earlier[17:12]) :
        aligner_paired_spare[0] ? aligner_earlier[23:18] : aligner_latest[5:0]),
        (aligner_paired_spare[1] ? (aligner_paired_spare[0] ? aligner_earlier[5:0] : aligner_earlier[11:6]) :
        aligner_paired_spare[0] ? aligner_earlier[17:12] : aligner_earlier[23:18]),
        (aligner_paired_spare[1] ? aligner_earlier[5:0] : aligner_paired_spare[0] ? aligner_earlier[11:6] :
        aligner_earlier[17:12]), (aligner_paired_spare[0] ? aligner_earlier[5:0] : aligner_earlier[11:6]),
        aligner_earlier[5:0]};
    aligner_shifted0_bad <= aligner_paired_bad;
    aligner_shifted0_in_use <= {aligner_paired_count[2],
        !(!aligner_paired_count[2] && (aligner_paired_count[1:0] < 2'd3)), (aligner_paired_count[2:1] != 2'd0),
        (aligner_paired_count != 3'd0)};
    if ((aligner_shifted0_word == 5'd0) && aligner_shifted0_valid) turn_piece0 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd1) && aligner_shifted0_valid) turn_piece1 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd2) && aligner_shifted0_valid) turn_piece2 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd3) && aligner_shifted0_valid) turn_piece3 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd4) && aligner_shifted0_valid) turn_piece4 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd5) && aligner_shifted0_valid) turn_piece5 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd6) && aligner_shifted0_valid) turn_piece6 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd7) && aligner_shifted0_valid) turn_piece7 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd8) && aligner_shifted0_valid) turn_piece8 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd9) && aligner_shifted0_valid) turn_piece9 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd10) && aligner_shifted0_valid) turn_piece10 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd11) && aligner_shifted0_valid) turn_piece11 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd12) && aligner_shifted0_valid) turn_piece12 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd13) && aligner_shifted0_valid) turn_piece13 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd14) && aligner_shifted0_valid) turn_piece14 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd15) && aligner_shifted0_valid) turn_piece15 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd16) && aligner_shifted0_valid) turn_piece16 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd17) && aligner_shifted0_valid) turn_piece17 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd18) && aligner_shifted0_valid) turn_piece18 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd19) && aligner_shifted0_valid) turn_piece19 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd20) && aligner_shifted0_valid) turn_piece20 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd21) && aligner_shifted0_valid) turn_piece21 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd22) && aligner_shifted0_valid) turn_piece22 <= turn_piece0_term;
    if ((aligner_shifted0_word == 5'd23) && aligner_shifted0_valid) turn_piece23 <= turn_piece0_term;
    turn_gathered_final_column <= aligner_shifted0_final_column;
    turn_gathered_final_tile <= aligner_shifted0_final_tile;
    turn_gathered_bad <= aligner_shifted0_bad;
    turn_items <= turn_gathered_ready ? {turn_piece23, turn_piece22, turn_piece21, turn_piece20, turn_piece19,
        turn_piece18, turn_piece17, turn_piece16, turn_piece15, turn_piece14, turn_piece13, turn_piece12, turn_piece11,
        turn_piece10, turn_piece9, turn_piece8, turn_piece7, turn_piece6, turn_piece5, turn_piece4, turn_piece3,
        turn_piece2, turn_piece1, turn_piece0} : {6'd0, turn_items[575:6]};
    turn_stride <= turn_stride_of_size;
    if (turn_gathered_ready) begin
      turn_turned_job_final_column <= turn_gathered_final_column;
      turn_turned_job_final_tile <= turn_gathered_final_tile;
      turn_turned_job_word_top <= last_word;
      turn_turned_job_bad <= turn_gathered_bad;
    end
    if (turn_turned_done) begin
      turn_turned_next <= 5'd1;
      turn_turned_word <= 5'd0;
    end else begin
      turn_turned_next <= turn_turned_next + 5'd1;
      turn_turned_word <= turn_turned_next;
    end
    placed_last <= turn_turned_done && turn_turned_job_final_tile && turn_turned_job_final_column;
    placed_final_tile <= turn_turned_job_final_tile;
    placed_ends_tile <= turn_turned_done;
    placed_data <= {placed_data_choice_3, placed_data_choice_2, placed_data_choice, turn_items[5:0]};
    placed_bad <= turn_turned_job_bad;
    placed_address <= base + {6'd0, turn_turned_word};
    placed_tile <= tile_number;
    tested_last <= placed_last;
    tested_final_tile <= placed_final_tile;
    tested_ends_tile <= placed_ends_tile;
    tested_data <= placed_data;
    tested_bad <= placed_bad;
    tested_address <= placed_address;
    tested_tile <= placed_tile;
    tested_heard <= placed_data != 24'h0;
    column_end_last <= tested_last;
    column_end_bad <= tested_bad;
    column_end_heard <= tested_heard || seen;
    if (column_end_valid) received <= {received[40:0], column_end_heard};
    if (column_end_valid) begin
      row <= row + 7'd1;
      if (column_end_heard && ($signed(row) >= $signed(7'd4))) last_row <= row[5:0];
    end
    if (begun_valid) begin
      row <= dealer_dealt_bg ? 7'd120 : 7'd108;
      last_row <= 6'd3;
    end
    misfit <= column_end_bad;
  end

  wire [24:0] unused_bits = {assertion, aligner_shifted0_data[23:0]};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at CornerTurn.java:31: a tile leaves as fast as the next arrives");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Decodes one block at a time.
// Described in MessageStore.java, DecoderEngine.java, TotalStore.java, TotalUpdater.java, RestQueue.java,
// TotalAdder.java, GradeJoiner.java, LdpcShape.java, SizeTables.java.
module harqgen_nr_sch_rx_decoder_engine0 (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  output wire        job_ready,
  input  wire        job_bg,
  input  wire [5:0]  job_iterations,
  input  wire        job_early,
  input  wire        job_bad,
  input  wire [5:0]  job_size,
  input  wire [6:0]  job_columns,
  input  wire [13:0] job_last_bit,
  input  wire [5:0]  job_last_row,
  input  wire [41:0] job_received,
  // load_*
  input  wire        load_valid,
  input  wire [10:0] load_address,
  input  wire [1:0]  load_tile,
  input  wire [23:0] load_data,
  // reader_*
  input  wire [10:0] reader_address,
  input  wire        reader_moves,
  // result_*
  output wire        result_valid,
  input  wire        result_ready,
  output wire        result_bg,
  output wire        result_bad,
  output wire [5:0]  result_size,
  output wire [13:0] result_last_bit,
  output wire        result_tie,
  // single signals
  output reg         ends,
  output wire [20:0] decisions
);

  reg          job_waiting1_valid;
  wire         job_waiting1_ready;
  reg          job_waiting1_bg;
  reg  [5:0]   job_waiting1_iterations;
  reg          job_waiting1_early;
  reg          job_waiting1_bad;
  reg  [5:0]   job_waiting1_size;
  reg  [6:0]   job_waiting1_columns;
  reg  [13:0]  job_waiting1_last_bit;
  reg  [5:0]   job_waiting1_last_row;
  reg  [41:0]  job_waiting1_received;
  wire         landing;
  wire [3:0]   finding;
  wire         controller_phase_idle;
  wire         controller_phase_report;
  wire         controller_epoch;
  wire         controller_tie;
  wire         controller_decoded_ready;
  wire         controller_passes_valid;
  wire         controller_passes_ready;
  wire         controller_passes_updates;
  wire         controller_passes_fresh;
  wire         controller_passes_epoch;
  wire [5:0]   controller_passes_last_row;
  wire         sequencer_entry_ready;
  wire         sequencer_located_valid;
  wire         sequencer_located_updates;
  wire         sequencer_located_fresh;
  wire         sequencer_located_epoch;
  wire         sequencer_located_last;
  wire         sequencer_located_ends_pass;
  wire         sequencer_located_own;
  wire         sequencer_located_closes;
  wire         sequencer_located_untouched;
  wire         sequencer_located_blank;
  wire [10:0]  sequencer_located_address;
  wire [4:0]   sequencer_located_rotation;
  wire         gate_entry_ready;
  wire         gate_cleared_valid;
  wire         gate_cleared_updates;
  wire         gate_cleared_fresh;
  wire         gate_cleared_epoch;
  wire         gate_cleared_last;
  wire         gate_cleared_ends_pass;
  wire         gate_cleared_own;
  wire         gate_cleared_closes;
  wire         gate_cleared_untouched;
  wire         gate_cleared_blank;
  wire [10:0]  gate_cleared_address;
  wire [4:0]   gate_cleared_rotation;
  wire [5:0]   gate_cleared_turn;
  wire [4:0]   gate_cleared_index;
  wire         gate_cleared_first;
  reg  [4:0]   lanes_of_size;
  reg  [4:0]   lanes;
  reg  [10:0]  totals_read_address;
  reg  [31:0]  totals_word0;
  reg  [31:0]  totals_fetched0;
  reg  [31:0]  totals_word1;
  reg  [31:0]  totals_fetched1;
  reg  [31:0]  totals_word2;
  reg  [31:0]  totals_fetched2;
  reg  [31:0]  totals_word3;
  reg  [31:0]  totals_fetched3;
  wire         rotator_rotated_valid;
  wire         rotator_rotated_updates;
  wire         rotator_rotated_epoch;
  wire         rotator_rotated_last;
  wire         rotator_rotated_ends_pass;
  wire         rotator_rotated_own;
  wire         rotator_rotated_closes;
  wire [10:0]  rotator_rotated_address;
  wire [4:0]   rotator_rotated_rotation;
  wire [4:0]   rotator_rotated_index;
  wire         rotator_rotated_first;
  wire [127:0] rotator_rotated_data;
  wire         messages_entry_valid;
  wire         messages_entry_updates;
  wire         messages_entry_fresh;
  wire         messages_entry_last;
  wire         messages_entry_ends_pass;
  wire         messages_entry_own;
  wire [4:0]   messages_entry_index;
  reg          messages_answers_reads;
  reg  [11:0]  messages_answers_read_address;
  reg          messages_answers_read_address_rewinds;
  reg  [63:0]  messages_answers_word0;
  reg  [63:0]  messages_answers_fetched0;
  reg  [63:0]  messages_answers_word1;
  reg  [63:0]  messages_answers_fetched1;
  reg          messages_answers_page;
  reg          messages_answers_fetched_page;
  reg          messages_choices_reads;
  reg  [12:0]  messages_choices_read_address;
  reg          messages_choices_read_address_rewinds;
  reg  [15:0]  messages_choices_word0;
  reg  [15:0]  messages_choices_fetched0;
  reg  [15:0]  messages_choices_word1;
  reg  [15:0]  messages_choices_fetched1;
  reg  [15:0]  messages_choices_word2;
  reg  [15:0]  messages_choices_fetched2;
  reg  [1:0]   messages_choices_page;
  reg  [1:0]   messages_choices_fetched_page;
  reg          messages_signs_reads;
  reg  [12:0]  messages_signs_read_address;
  reg          messages_signs_read_address_rewinds;
  reg  [15:0]  messages_signs_word0;
  reg  [15:0]  messages_signs_fetched0;
  reg  [15:0]  messages_signs_word1;
  reg  [15:0]  messages_signs_fetched1;
  reg  [15:0]  messages_signs_word2;
  reg  [15:0]  messages_signs_fetched2;
  reg  [15:0]  messages_signs_word3;
  reg  [15:0]  messages_signs_fetched3;
  reg  [1:0]   messages_signs_page;
  reg  [1:0]   messages_signs_fetched_page;
  reg          messages_fetched1_remembers;
  reg          messages_fetched1_leads;
  reg          messages_fetched2_remembers;
  reg          messages_fetched2_leads;
  reg          messages_fetched3_remembers;
  reg          messages_fetched3_leads;
  reg  [63:0]  messages_first_answers;
  reg  [63:0]  messages_old_grade;
  reg  [79:0]  messages_old_level;
  reg          messages_known1;
  reg          messages_known2;
  reg  [15:0]  messages_was_negative1;
  reg  [15:0]  messages_was_negative2;
  reg          messages_entry_early_valid;
  reg          messages_entry_early_updates;
  reg          messages_entry_early_fresh;
  reg          messages_entry_early_last;
  reg          messages_entry_early_ends_pass;
  reg          messages_entry_early_own;
  reg  [4:0]   messages_entry_early_index;
  wire         finder_rests_valid;
  wire         finder_rests_updates;
  wire         finder_rests_epoch;
  wire         finder_rests_last;
  wire         finder_rests_ends_pass;
  wire         finder_rests_closes;
  wire [10:0]  finder_rests_address;
  wire [4:0]   finder_rests_rotation;
  wire [4:0]   finder_rests_index;
  wire         finder_rests_first;
  wire [127:0] finder_rests_data;
  wire         finder_rests_queued;
  wire         finder_places_valid;
  wire [79:0]  finder_places_data;
  wire         finder_minima_valid;
  wire [63:0]  finder_minima_to_weakest;
  wire [63:0]  finder_minima_to_others;
  wire [15:0]  finder_minima_odd;
  wire         group_ready;
  wire         assertion;
  reg          edge_busy;
  reg          edge_done;
  reg          edge_job_updates;
  reg          edge_job_ends_pass;
  reg  [4:0]   edge_job_index_top;
  reg  [4:0]   edge_next;
  reg  [4:0]   edge_index;
  wire         queue_pop_valid;
  wire         queue_pop_updates;
  wire         queue_pushes;
  reg  [4:0]   queue_newest;
  reg  [4:0]   queue_oldest;
  wire         assertion_2;
  wire         queue_moves;
  wire         assertion_3;
  reg  [142:0] queue_word;
  reg  [142:0] queue_fetched;
  reg          queue_popped1_valid;
  reg          queue_popped1_updates;
  reg          queue_popped2_valid;
  reg          queue_popped2_updates;
  reg          queue_pop_early1_valid;
  reg          queue_pop_early1_updates;
  reg          queue_pop_early2_valid;
  reg          queue_pop_early2_updates;
  wire [63:0]  updater_stored_answers;
  wire [15:0]  updater_is_other;
  wire [15:0]  updater_negative;
  wire         updater_words_valid;
  wire         updater_words_updates;
  wire [9:0]   updater_words_address;
  wire [127:0] updater_words_data;
  wire         answered_valid;
  wire         answered_updates;
  wire         answered_last;
  wire         answered_ends_pass;
  wire [4:0]   answered_index;
  reg          answers_writes;
  reg  [11:0]  answers_write_address;
  reg          answers_write_address_rewinds;
  reg          answered_early1_valid;
  reg          answered_early1_updates;
  reg          answered_early1_last;
  reg          answered_early1_ends_pass;
  reg  [4:0]   answered_early1_index;
  reg          answered_early2_valid;
  reg          answered_early2_updates;
  reg          answered_early2_last;
  reg          answered_early2_ends_pass;
  reg  [4:0]   answered_early2_index;
  reg          choices_writes;
  reg  [12:0]  choices_write_address;
  reg          choices_write_address_rewinds;
  wire         signed_valid;
  wire         signed_updates;
  wire         signed_last;
  wire         signed_ends_pass;
  reg          signs_writes;
  reg  [12:0]  signs_write_address;
  reg          signs_write_address_rewinds;
  reg          signed_early1_valid;
  reg          signed_early1_updates;
  reg          signed_early1_last;
  reg          signed_early1_ends_pass;
  reg          signed_early2_valid;
  reg          signed_early2_updates;
  reg          signed_early2_last;
  reg          signed_early2_ends_pass;
  reg          signed_early3_valid;
  reg          signed_early3_updates;
  reg          signed_early3_last;
  reg          signed_early3_ends_pass;
  wire         assertion_4;
  wire         assertion_5;
  reg  [10:0]  totals_write_address;
  reg  [31:0]  totals_write_data0;
  reg          totals_writes0;
  reg  [31:0]  totals_write_data1;
  reg          totals_writes1;
  reg  [31:0]  totals_write_data2;
  reg          totals_writes2;
  reg  [31:0]  totals_write_data3;
  reg          totals_writes3;
  reg          landing1_valid;
  reg          landing2_valid;
  reg          landing3_valid;
  reg          landing4_valid;
  wire [3:0]   judge_finding;
  wire         totals_word0_enable;
  wire         messages_answers_reads_term;
  wire [10:0]  messages_answers_word0_address;
  wire [7:0]   messages_answers_word1_address;
  wire [10:0]  messages_choices_word0_address;
  wire [10:0]  messages_signs_word0_address;
  wire [8:0]   messages_signs_word3_address;
  reg          messages_old_grade_choice;
  reg          messages_old_grade_choice_2;
  reg          messages_old_grade_choice_3;
  reg          messages_old_grade_choice_4;
  reg          messages_old_grade_choice_5;
  reg          messages_old_grade_choice_6;
  reg          messages_old_grade_choice_7;
  reg          messages_old_grade_choice_8;
  reg          messages_old_grade_choice_9;
  reg          messages_old_grade_choice_10;
  reg          messages_old_grade_choice_11;
  reg          messages_old_grade_choice_12;
  reg          messages_old_grade_choice_13;
  reg          messages_old_grade_choice_14;
  reg          messages_old_grade_choice_15;
  reg          messages_old_grade_choice_16;
  wire [4:0]   messages_old_level_term;
  wire [4:0]   messages_old_level_term_2;
  wire [4:0]   messages_old_level_term_3;
  wire [4:0]   messages_old_level_term_4;
  wire [4:0]   messages_old_level_term_5;
  wire [4:0]   messages_old_level_term_6;
  wire [4:0]   messages_old_level_term_7;
  wire [4:0]   messages_old_level_term_8;
  wire [4:0]   messages_old_level_term_9;
  wire [4:0]   messages_old_level_term_10;
  wire [4:0]   messages_old_level_term_11;
  wire [4:0]   messages_old_level_term_12;
  wire [4:0]   messages_old_level_term_13;
  wire [4:0]   messages_old_level_term_14;
  wire [4:0]   messages_old_level_term_15;
  wire [4:0]   messages_old_level_term_16;
  wire [4:0]   messages_old_level_term_17;
  wire [4:0]   messages_old_level_term_18;
  wire [4:0]   messages_old_level_term_19;
  wire [4:0]   messages_old_level_term_20;
  wire [4:0]   messages_old_level_term_21;
  wire [4:0]   messages_old_level_term_22;
  wire [4:0]   messages_old_level_term_23;
  wire [4:0]   messages_old_level_term_24;
  wire [4:0]   messages_old_level_term_25;
  wire [4:0]   messages_old_level_term_26;
  wire [4:0]   messages_old_level_term_27;
  wire [4:0]   messages_old_level_term_28;
  wire [4:0]   messages_old_level_term_29;
  wire [4:0]   messages_old_level_term_30;
  wire [4:0]   messages_old_level_term_31;
  wire [4:0]   messages_old_level_term_32;
  wire [79:0]  old_levels_term;
  wire         queue_rests_write_enable;
  wire [10:0]  queue_rests_write_address;
  wire [142:0] queue_rests_write_data;
  wire [10:0]  queue_word_address;
  wire         messages_answers0_write_enable;
  wire [10:0]  messages_answers0_write_address;
  wire         messages_answers1_write_enable;
  wire [7:0]   messages_answers1_write_address;
  wire         messages_choices0_write_enable;
  wire [10:0]  messages_choices0_write_address;
  wire         messages_choices1_write_enable;
  wire         messages_choices2_write_enable;
  wire         messages_signs0_write_enable;
  wire [10:0]  messages_signs0_write_address;
  wire         messages_signs1_write_enable;
  wire         messages_signs2_write_enable;
  wire         messages_signs3_write_enable;
  wire [8:0]   messages_signs3_write_address;
  wire [31:0]  totals_write_data0_term;

  harqgen_nr_sch_rx_decoder_engine0_controller controller (
    .clk                     (clk),
    .rst                     (rst),
    .job_waiting1_valid      (job_waiting1_valid),
    .job_waiting1_ready      (job_waiting1_ready),
    .job_waiting1_iterations (job_waiting1_iterations),
    .job_waiting1_early      (job_waiting1_early),
    .job_waiting1_bad        (job_waiting1_bad),
    .job_waiting1_last_row   (job_waiting1_last_row),
    .decoded_ready           (controller_decoded_ready),
    .passes_valid            (controller_passes_valid),
    .passes_ready            (controller_passes_ready),
    .passes_updates          (controller_passes_updates),
    .passes_fresh            (controller_passes_fresh),
    .passes_epoch            (controller_passes_epoch),
    .passes_last_row         (controller_passes_last_row),
    .finding                 (finding),
    .phase_idle              (controller_phase_idle),
    .phase_report            (controller_phase_report),
    .epoch                   (controller_epoch),
    .tie                     (controller_tie)
  );

  harqgen_nr_sch_rx_decoder_engine0_sequencer sequencer (
    .clk                        (clk),
    .rst                        (rst),
    .job_waiting1_bg            (job_waiting1_bg),
    .job_waiting1_size          (job_waiting1_size),
    .job_waiting1_columns       (job_waiting1_columns),
    .job_waiting1_received      (job_waiting1_received),
    .controller_passes_valid    (controller_passes_valid),
    .controller_passes_ready    (controller_passes_ready),
    .controller_passes_updates  (controller_passes_updates),
    .controller_passes_fresh    (controller_passes_fresh),
    .controller_passes_epoch    (controller_passes_epoch),
    .controller_passes_last_row (controller_passes_last_row),
    .entry_ready                (sequencer_entry_ready),
    .located_valid              (sequencer_located_valid),
    .located_updates            (sequencer_located_updates),
    .located_fresh              (sequencer_located_fresh),
    .located_epoch              (sequencer_located_epoch),
    .located_last               (sequencer_located_last),
    .located_ends_pass          (sequencer_located_ends_pass),
    .located_own                (sequencer_located_own),
    .located_closes             (sequencer_located_closes),
    .located_untouched          (sequencer_located_untouched),
    .located_blank              (sequencer_located_blank),
    .located_address            (sequencer_located_address),
    .located_rotation           (sequencer_located_rotation),
    .controller_phase_idle      (controller_phase_idle),
    .controller_epoch           (controller_epoch)
  );

  harqgen_nr_sch_rx_decoder_engine0_gate gate (
    .clk               (clk),
    .rst               (rst),
    .entry_valid       (sequencer_located_valid),
    .entry_ready       (gate_entry_ready),
    .entry_updates     (sequencer_located_updates),
    .entry_fresh       (sequencer_located_fresh),
    .entry_epoch       (sequencer_located_epoch),
    .entry_last        (sequencer_located_last),
    .entry_ends_pass   (sequencer_located_ends_pass),
    .entry_own         (sequencer_located_own),
    .entry_closes      (sequencer_located_closes),
    .entry_untouched   (sequencer_located_untouched || (sequencer_located_epoch != controller_epoch)),
    .entry_blank       (sequencer_located_blank),
    .entry_address     (sequencer_located_address),
    .entry_rotation    (sequencer_located_rotation),
    .cleared_valid     (gate_cleared_valid),
    .cleared_updates   (gate_cleared_updates),
    .cleared_fresh     (gate_cleared_fresh),
    .cleared_epoch     (gate_cleared_epoch),
    .cleared_last      (gate_cleared_last),
    .cleared_ends_pass (gate_cleared_ends_pass),
    .cleared_own       (gate_cleared_own),
    .cleared_closes    (gate_cleared_closes),
    .cleared_untouched (gate_cleared_untouched),
    .cleared_blank     (gate_cleared_blank),
    .cleared_address   (gate_cleared_address),
    .cleared_rotation  (gate_cleared_rotation),
    .cleared_turn      (gate_cleared_turn),
    .cleared_index     (gate_cleared_index),
    .cleared_first     (gate_cleared_first),
    .landing           (landing)
  );

  harqgen_nr_sch_rx_decoder_engine0_rotator rotator (
    .clk               (clk),
    .rst               (rst),
    .entry_valid       (gate_cleared_valid),
    .entry_updates     (gate_cleared_updates),
    .entry_epoch       (gate_cleared_epoch),
    .entry_last        (gate_cleared_last),
    .entry_ends_pass   (gate_cleared_ends_pass),
    .entry_own         (gate_cleared_own),
    .entry_closes      (gate_cleared_closes),
    .entry_blank       (gate_cleared_blank),
    .entry_address     (gate_cleared_address),
    .entry_rotation    (gate_cleared_rotation),
    .entry_turn        (gate_cleared_turn),
    .entry_index       (gate_cleared_index),
    .entry_first       (gate_cleared_first),
    .rotated_valid     (rotator_rotated_valid),
    .rotated_updates   (rotator_rotated_updates),
    .rotated_epoch     (rotator_rotated_epoch),
    .rotated_last      (rotator_rotated_last),
    .rotated_ends_pass (rotator_rotated_ends_pass),
    .rotated_own       (rotator_rotated_own),
    .rotated_closes    (rotator_rotated_closes),
    .rotated_address   (rotator_rotated_address),
    .rotated_rotation  (rotator_rotated_rotation),
    .rotated_index     (rotator_rotated_index),
    .rotated_first     (rotator_rotated_first),
    .rotated_data      (rotator_rotated_data),
    .word              ({totals_fetched3, totals_fetched2, totals_fetched1, totals_fetched0}),
    .lanes             (lanes)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder finder (
    .clk               (clk),
    .rst               (rst),
    .entry_valid       (rotator_rotated_valid),
    .entry_updates     (rotator_rotated_updates),
    .entry_epoch       (rotator_rotated_epoch),
    .entry_last        (rotator_rotated_last),
    .entry_ends_pass   (rotator_rotated_ends_pass),
    .entry_own         (rotator_rotated_own),
    .entry_closes      (rotator_rotated_closes),
    .entry_address     (rotator_rotated_address),
    .entry_rotation    (rotator_rotated_rotation),
    .entry_index       (rotator_rotated_index),
    .entry_first       (rotator_rotated_first),
    .entry_data        (rotator_rotated_data),
    .old_levels        (old_levels_term),
    .old_negative      (messages_known2 ? ~messages_was_negative2 : 16'd0),
    .rests_valid       (finder_rests_valid),
    .rests_updates     (finder_rests_updates),
    .rests_epoch       (finder_rests_epoch),
    .rests_last        (finder_rests_last),
    .rests_ends_pass   (finder_rests_ends_pass),
    .rests_closes      (finder_rests_closes),
    .rests_address     (finder_rests_address),
    .rests_rotation    (finder_rests_rotation),
    .rests_index       (finder_rests_index),
    .rests_first       (finder_rests_first),
    .rests_data        (finder_rests_data),
    .rests_queued      (finder_rests_queued),
    .places_valid      (finder_places_valid),
    .places_data       (finder_places_data),
    .minima_valid      (finder_minima_valid),
    .minima_to_weakest (finder_minima_to_weakest),
    .minima_to_others  (finder_minima_to_others),
    .minima_odd        (finder_minima_odd)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater updater (
    .clk               (clk),
    .rst               (rst),
    .places_valid      (finder_places_valid),
    .places_data       (finder_places_data),
    .minima_valid      (finder_minima_valid),
    .minima_to_weakest (finder_minima_to_weakest),
    .minima_to_others  (finder_minima_to_others),
    .minima_odd        (finder_minima_odd),
    .edge_index        (edge_index),
    .rest_valid        (queue_popped2_valid),
    .rest_updates      (queue_popped2_updates),
    .rest_address      (queue_fetched[137:128]),
    .rest_data         (queue_fetched[127:0]),
    .words_valid       (updater_words_valid),
    .words_updates     (updater_words_updates),
    .words_address     (updater_words_address),
    .words_data        (updater_words_data),
    .stored_answers    (updater_stored_answers),
    .is_other          (updater_is_other),
    .negative          (updater_negative)
  );

  harqgen_nr_sch_rx_decoder_engine0_judge judge (
    .clk             (clk),
    .rst             (rst),
    .entry_valid     (finder_rests_valid),
    .entry_epoch     (finder_rests_epoch),
    .entry_last      (finder_rests_last),
    .entry_judges    (!finder_rests_updates),
    .entry_ends_pass (finder_rests_ends_pass),
    .entry_closes    (finder_rests_closes),
    .entry_first     (finder_rests_first),
    .entry_data      (finder_rests_data),
    .lanes           (lanes),
    .finding         (judge_finding)
  );

  assign job_ready = !job_waiting1_valid;
  assign sequencer_entry_ready = gate_entry_ready;

  always @(*) begin
    case (job_waiting1_size)
      6'd0: lanes_of_size = 5'd2;
      6'd1: lanes_of_size = 5'd2;
      6'd2: lanes_of_size = 5'd2;
      6'd3: lanes_of_size = 5'd3;
      6'd4: lanes_of_size = 5'd4;
      6'd5: lanes_of_size = 5'd5;
      6'd6: lanes_of_size = 5'd6;
      6'd7: lanes_of_size = 5'd7;
      6'd8: lanes_of_size = 5'd8;
      6'd9: lanes_of_size = 5'd9;
      6'd10: lanes_of_size = 5'd10;
      6'd11: lanes_of_size = 5'd11;
      6'd12: lanes_of_size = 5'd12;
      6'd13: lanes_of_size = 5'd13;
      6'd14: lanes_of_size = 5'd14;
      6'd15: lanes_of_size = 5'd15;
      6'd17: lanes_of_size = 5'd9;
      6'd18: lanes_of_size = 5'd10;
      6'd19: lanes_of_size = 5'd11;
      6'd20: lanes_of_size = 5'd12;
      6'd21: lanes_of_size = 5'd13;
      6'd22: lanes_of_size = 5'd14;
      6'd23: lanes_of_size = 5'd15;
      6'd25: lanes_of_size = 5'd12;
      6'd26: lanes_of_size = 5'd10;
      6'd27: lanes_of_size = 5'd11;
      6'd29: lanes_of_size = 5'd13;
      6'd30: lanes_of_size = 5'd14;
      6'd31: lanes_of_size = 5'd15;
      6'd33: lanes_of_size = 5'd12;
      6'd35: lanes_of_size = 5'd11;
      6'd37: lanes_of_size = 5'd13;
      6'd39: lanes_of_size = 5'd15;
      default: lanes_of_size = 5'd16;
    endcase
  end

  assign totals_word0_enable = 1'b1;
  assign messages_answers_reads_term = messages_entry_updates && !messages_entry_own && !messages_entry_fresh;
  assign messages_answers_word0_address = messages_answers_read_address[10:0];
  assign messages_answers_word1_address = messages_answers_read_address[7:0];
  assign messages_choices_word0_address = messages_choices_read_address[10:0];
  assign messages_signs_word0_address = messages_signs_read_address[10:0];
  assign messages_signs_word3_address = messages_signs_read_address[8:0];

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice = messages_choices_fetched0[0];
      2'd1: messages_old_grade_choice = messages_choices_fetched1[0];
      default: messages_old_grade_choice = messages_choices_fetched2[0];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_2 = messages_choices_fetched0[1];
      2'd1: messages_old_grade_choice_2 = messages_choices_fetched1[1];
      default: messages_old_grade_choice_2 = messages_choices_fetched2[1];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_3 = messages_choices_fetched0[2];
      2'd1: messages_old_grade_choice_3 = messages_choices_fetched1[2];
      default: messages_old_grade_choice_3 = messages_choices_fetched2[2];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_4 = messages_choices_fetched0[3];
      2'd1: messages_old_grade_choice_4 = messages_choices_fetched1[3];
      default: messages_old_grade_choice_4 = messages_choices_fetched2[3];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_5 = messages_choices_fetched0[4];
      2'd1: messages_old_grade_choice_5 = messages_choices_fetched1[4];
      default: messages_old_grade_choice_5 = messages_choices_fetched2[4];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_6 = messages_choices_fetched0[5];
      2'd1: messages_old_grade_choice_6 = messages_choices_fetched1[5];
      default: messages_old_grade_choice_6 = messages_choices_fetched2[5];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_7 = messages_choices_fetched0[6];
      2'd1: messages_old_grade_choice_7 = messages_choices_fetched1[6];
      default: messages_old_grade_choice_7 = messages_choices_fetched2[6];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_8 = messages_choices_fetched0[7];
      2'd1: messages_old_grade_choice_8 = messages_choices_fetched1[7];
      default: messages_old_grade_choice_8 = messages_choices_fetched2[7];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_9 = messages_choices_fetched0[8];
      2'd1: messages_old_grade_choice_9 = messages_choices_fetched1[8];
      default: messages_old_grade_choice_9 = messages_choices_fetched2[8];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_10 = messages_choices_fetched0[9];
      2'd1: messages_old_grade_choice_10 = messages_choices_fetched1[9];
      default: messages_old_grade_choice_10 = messages_choices_fetched2[9];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_11 = messages_choices_fetched0[10];
      2'd1: messages_old_grade_choice_11 = messages_choices_fetched1[10];
      default: messages_old_grade_choice_11 = messages_choices_fetched2[10];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_12 = messages_choices_fetched0[11];
      2'd1: messages_old_grade_choice_12 = messages_choices_fetched1[11];
      default: messages_old_grade_choice_12 = messages_choices_fetched2[11];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_13 = messages_choices_fetched0[12];
      2'd1: messages_old_grade_choice_13 = messages_choices_fetched1[12];
      default: messages_old_grade_choice_13 = messages_choices_fetched2[12];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_14 = messages_choices_fetched0[13];
      2'd1: messages_old_grade_choice_14 = messages_choices_fetched1[13];
      default: messages_old_grade_choice_14 = messages_choices_fetched2[13];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_15 = messages_choices_fetched0[14];
      2'd1: messages_old_grade_choice_15 = messages_choices_fetched1[14];
      default: messages_old_grade_choice_15 = messages_choices_fetched2[14];
    endcase
  end

  always @(*) begin
    case (messages_choices_fetched_page)
      2'd0: messages_old_grade_choice_16 = messages_choices_fetched0[15];
      2'd1: messages_old_grade_choice_16 = messages_choices_fetched1[15];
      default: messages_old_grade_choice_16 = messages_choices_fetched2[15];
    endcase
  end

  assign messages_old_level_term = (5'd1 & {5{messages_old_grade[3:0] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[3:0] == 4'd2}}) | (5'd2 & {5{messages_old_grade[3:0] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[3:0] == 4'd4}}) | (5'd3 & {5{messages_old_grade[3:0] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[3:0] == 4'd6}}) | (5'd5 & {5{messages_old_grade[3:0] == 4'd7}});
  assign messages_old_level_term_2 = messages_old_level_term | (5'd6 & {5{messages_old_grade[3:0] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[3:0] == 4'd9}}) | (5'd10 & {5{messages_old_grade[3:0] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[3:0] == 4'd11}}) | (5'd15 & {5{messages_old_grade[3:0] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[3:0] == 4'd13}}) | (5'd23 & {5{messages_old_grade[3:0] == 4'd14}});
  assign messages_old_level_term_3 = (5'd1 & {5{messages_old_grade[7:4] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[7:4] == 4'd2}}) | (5'd2 & {5{messages_old_grade[7:4] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[7:4] == 4'd4}}) | (5'd3 & {5{messages_old_grade[7:4] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[7:4] == 4'd6}}) | (5'd5 & {5{messages_old_grade[7:4] == 4'd7}});
  assign messages_old_level_term_4 = messages_old_level_term_3 | (5'd6 & {5{messages_old_grade[7:4] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[7:4] == 4'd9}}) | (5'd10 & {5{messages_old_grade[7:4] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[7:4] == 4'd11}}) | (5'd15 & {5{messages_old_grade[7:4] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[7:4] == 4'd13}}) | (5'd23 & {5{messages_old_grade[7:4] == 4'd14}});
  assign messages_old_level_term_5 = (5'd1 & {5{messages_old_grade[11:8] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[11:8] == 4'd2}}) | (5'd2 & {5{messages_old_grade[11:8] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[11:8] == 4'd4}}) | (5'd3 & {5{messages_old_grade[11:8] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[11:8] == 4'd6}}) | (5'd5 & {5{messages_old_grade[11:8] == 4'd7}});
  assign messages_old_level_term_6 = messages_old_level_term_5 | (5'd6 & {5{messages_old_grade[11:8] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[11:8] == 4'd9}}) | (5'd10 & {5{messages_old_grade[11:8] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[11:8] == 4'd11}}) | (5'd15 & {5{messages_old_grade[11:8] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[11:8] == 4'd13}}) | (5'd23 & {5{messages_old_grade[11:8] == 4'd14}});
  assign messages_old_level_term_7 = (5'd1 & {5{messages_old_grade[15:12] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[15:12] == 4'd2}}) | (5'd2 & {5{messages_old_grade[15:12] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[15:12] == 4'd4}}) | (5'd3 & {5{messages_old_grade[15:12] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[15:12] == 4'd6}}) | (5'd5 & {5{messages_old_grade[15:12] == 4'd7}});
  assign messages_old_level_term_8 = messages_old_level_term_7 | (5'd6 & {5{messages_old_grade[15:12] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[15:12] == 4'd9}}) | (5'd10 & {5{messages_old_grade[15:12] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[15:12] == 4'd11}}) | (5'd15 & {5{messages_old_grade[15:12] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[15:12] == 4'd13}}) | (5'd23 & {5{messages_old_grade[15:12] == 4'd14}});
  assign messages_old_level_term_9 = (5'd1 & {5{messages_old_grade[19:16] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[19:16] == 4'd2}}) | (5'd2 & {5{messages_old_grade[19:16] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[19:16] == 4'd4}}) | (5'd3 & {5{messages_old_grade[19:16] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[19:16] == 4'd6}}) | (5'd5 & {5{messages_old_grade[19:16] == 4'd7}});
  assign messages_old_level_term_10 = messages_old_level_term_9 | (5'd6 & {5{messages_old_grade[19:16] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[19:16] == 4'd9}}) | (5'd10 & {5{messages_old_grade[19:16] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[19:16] == 4'd11}}) | (5'd15 & {5{messages_old_grade[19:16] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[19:16] == 4'd13}}) | (5'd23 & {5{messages_old_grade[19:16] == 4'd14}});
  assign messages_old_level_term_11 = (5'd1 & {5{messages_old_grade[23:20] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[23:20] == 4'd2}}) | (5'd2 & {5{messages_old_grade[23:20] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[23:20] == 4'd4}}) | (5'd3 & {5{messages_old_grade[23:20] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[23:20] == 4'd6}}) | (5'd5 & {5{messages_old_grade[23:20] == 4'd7}});
  assign messages_old_level_term_12 = messages_old_level_term_11 | (5'd6 & {5{messages_old_grade[23:20] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[23:20] == 4'd9}}) | (5'd10 & {5{messages_old_grade[23:20] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[23:20] == 4'd11}}) | (5'd15 & {5{messages_old_grade[23:20] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[23:20] == 4'd13}}) | (5'd23 & {5{messages_old_grade[23:20] == 4'd14}});
  assign messages_old_level_term_13 = (5'd1 & {5{messages_old_grade[27:24] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[27:24] == 4'd2}}) | (5'd2 & {5{messages_old_grade[27:24] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[27:24] == 4'd4}}) | (5'd3 & {5{messages_old_grade[27:24] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[27:24] == 4'd6}}) | (5'd5 & {5{messages_old_grade[27:24] == 4'd7}});
  assign messages_old_level_term_14 = messages_old_level_term_13 | (5'd6 & {5{messages_old_grade[27:24] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[27:24] == 4'd9}}) | (5'd10 & {5{messages_old_grade[27:24] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[27:24] == 4'd11}}) | (5'd15 & {5{messages_old_grade[27:24] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[27:24] == 4'd13}}) | (5'd23 & {5{messages_old_grade[27:24] == 4'd14}});
  assign messages_old_level_term_15 = (5'd1 & {5{messages_old_grade[31:28] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[31:28] == 4'd2}}) | (5'd2 & {5{messages_old_grade[31:28] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[31:28] == 4'd4}}) | (5'd3 & {5{messages_old_grade[31:28] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[31:28] == 4'd6}}) | (5'd5 & {5{messages_old_grade[31:28] == 4'd7}});
  assign messages_old_level_term_16 = messages_old_level_term_15 | (5'd6 & {5{messages_old_grade[31:28] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[31:28] == 4'd9}}) | (5'd10 & {5{messages_old_grade[31:28] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[31:28] == 4'd11}}) | (5'd15 & {5{messages_old_grade[31:28] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[31:28] == 4'd13}}) | (5'd23 & {5{messages_old_grade[31:28] == 4'd14}});
  assign messages_old_level_term_17 = (5'd1 & {5{messages_old_grade[35:32] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[35:32] == 4'd2}}) | (5'd2 & {5{messages_old_grade[35:32] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[35:32] == 4'd4}}) | (5'd3 & {5{messages_old_grade[35:32] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[35:32] == 4'd6}}) | (5'd5 & {5{messages_old_grade[35:32] == 4'd7}});
  assign messages_old_level_term_18 = messages_old_level_term_17 | (5'd6 & {5{messages_old_grade[35:32] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[35:32] == 4'd9}}) | (5'd10 & {5{messages_old_grade[35:32] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[35:32] == 4'd11}}) | (5'd15 & {5{messages_old_grade[35:32] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[35:32] == 4'd13}}) | (5'd23 & {5{messages_old_grade[35:32] == 4'd14}});
  assign messages_old_level_term_19 = (5'd1 & {5{messages_old_grade[39:36] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[39:36] == 4'd2}}) | (5'd2 & {5{messages_old_grade[39:36] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[39:36] == 4'd4}}) | (5'd3 & {5{messages_old_grade[39:36] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[39:36] == 4'd6}}) | (5'd5 & {5{messages_old_grade[39:36] == 4'd7}});
  assign messages_old_level_term_20 = messages_old_level_term_19 | (5'd6 & {5{messages_old_grade[39:36] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[39:36] == 4'd9}}) | (5'd10 & {5{messages_old_grade[39:36] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[39:36] == 4'd11}}) | (5'd15 & {5{messages_old_grade[39:36] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[39:36] == 4'd13}}) | (5'd23 & {5{messages_old_grade[39:36] == 4'd14}});
  assign messages_old_level_term_21 = (5'd1 & {5{messages_old_grade[43:40] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[43:40] == 4'd2}}) | (5'd2 & {5{messages_old_grade[43:40] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[43:40] == 4'd4}}) | (5'd3 & {5{messages_old_grade[43:40] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[43:40] == 4'd6}}) | (5'd5 & {5{messages_old_grade[43:40] == 4'd7}});
  assign messages_old_level_term_22 = messages_old_level_term_21 | (5'd6 & {5{messages_old_grade[43:40] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[43:40] == 4'd9}}) | (5'd10 & {5{messages_old_grade[43:40] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[43:40] == 4'd11}}) | (5'd15 & {5{messages_old_grade[43:40] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[43:40] == 4'd13}}) | (5'd23 & {5{messages_old_grade[43:40] == 4'd14}});
  assign messages_old_level_term_23 = (5'd1 & {5{messages_old_grade[47:44] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[47:44] == 4'd2}}) | (5'd2 & {5{messages_old_grade[47:44] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[47:44] == 4'd4}}) | (5'd3 & {5{messages_old_grade[47:44] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[47:44] == 4'd6}}) | (5'd5 & {5{messages_old_grade[47:44] == 4'd7}});
  assign messages_old_level_term_24 = messages_old_level_term_23 | (5'd6 & {5{messages_old_grade[47:44] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[47:44] == 4'd9}}) | (5'd10 & {5{messages_old_grade[47:44] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[47:44] == 4'd11}}) | (5'd15 & {5{messages_old_grade[47:44] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[47:44] == 4'd13}}) | (5'd23 & {5{messages_old_grade[47:44] == 4'd14}});
  assign messages_old_level_term_25 = (5'd1 & {5{messages_old_grade[51:48] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[51:48] == 4'd2}}) | (5'd2 & {5{messages_old_grade[51:48] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[51:48] == 4'd4}}) | (5'd3 & {5{messages_old_grade[51:48] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[51:48] == 4'd6}}) | (5'd5 & {5{messages_old_grade[51:48] == 4'd7}});
  assign messages_old_level_term_26 = messages_old_level_term_25 | (5'd6 & {5{messages_old_grade[51:48] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[51:48] == 4'd9}}) | (5'd10 & {5{messages_old_grade[51:48] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[51:48] == 4'd11}}) | (5'd15 & {5{messages_old_grade[51:48] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[51:48] == 4'd13}}) | (5'd23 & {5{messages_old_grade[51:48] == 4'd14}});
  assign messages_old_level_term_27 = (5'd1 & {5{messages_old_grade[55:52] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[55:52] == 4'd2}}) | (5'd2 & {5{messages_old_grade[55:52] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[55:52] == 4'd4}}) | (5'd3 & {5{messages_old_grade[55:52] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[55:52] == 4'd6}}) | (5'd5 & {5{messages_old_grade[55:52] == 4'd7}});
  assign messages_old_level_term_28 = messages_old_level_term_27 | (5'd6 & {5{messages_old_grade[55:52] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[55:52] == 4'd9}}) | (5'd10 & {5{messages_old_grade[55:52] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[55:52] == 4'd11}}) | (5'd15 & {5{messages_old_grade[55:52] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[55:52] == 4'd13}}) | (5'd23 & {5{messages_old_grade[55:52] == 4'd14}});
  assign messages_old_level_term_29 = (5'd1 & {5{messages_old_grade[59:56] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[59:56] == 4'd2}}) | (5'd2 & {5{messages_old_grade[59:56] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[59:56] == 4'd4}}) | (5'd3 & {5{messages_old_grade[59:56] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[59:56] == 4'd6}}) | (5'd5 & {5{messages_old_grade[59:56] == 4'd7}});
  assign messages_old_level_term_30 = messages_old_level_term_29 | (5'd6 & {5{messages_old_grade[59:56] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[59:56] == 4'd9}}) | (5'd10 & {5{messages_old_grade[59:56] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[59:56] == 4'd11}}) | (5'd15 & {5{messages_old_grade[59:56] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[59:56] == 4'd13}}) | (5'd23 & {5{messages_old_grade[59:56] == 4'd14}});
  assign messages_old_level_term_31 = (5'd1 & {5{messages_old_grade[63:60] == 4'd1}}) |
      (5'd1 & {5{messages_old_grade[63:60] == 4'd2}}) | (5'd2 & {5{messages_old_grade[63:60] == 4'd3}}) |
      (5'd2 & {5{messages_old_grade[63:60] == 4'd4}}) | (5'd3 & {5{messages_old_grade[63:60] == 4'd5}}) |
      (5'd4 & {5{messages_old_grade[63:60] == 4'd6}}) | (5'd5 & {5{messages_old_grade[63:60] == 4'd7}});
  assign messages_old_level_term_32 = messages_old_level_term_31 | (5'd6 & {5{messages_old_grade[63:60] == 4'd8}}) |
      (5'd8 & {5{messages_old_grade[63:60] == 4'd9}}) | (5'd10 & {5{messages_old_grade[63:60] == 4'd10}}) |
      (5'd12 & {5{messages_old_grade[63:60] == 4'd11}}) | (5'd15 & {5{messages_old_grade[63:60] == 4'd12}}) |
      (5'd19 & {5{messages_old_grade[63:60] == 4'd13}}) | (5'd23 & {5{messages_old_grade[63:60] == 4'd14}});
  assign old_levels_term = {(messages_known2 ? (messages_old_level[79:75] ^ {5{!messages_was_negative2[15]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[74:70] ^ {5{!messages_was_negative2[14]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[69:65] ^ {5{!messages_was_negative2[13]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[64:60] ^ {5{!messages_was_negative2[12]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[59:55] ^ {5{!messages_was_negative2[11]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[54:50] ^ {5{!messages_was_negative2[10]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[49:45] ^ {5{!messages_was_negative2[9]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[44:40] ^ {5{!messages_was_negative2[8]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[39:35] ^ {5{!messages_was_negative2[7]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[34:30] ^ {5{!messages_was_negative2[6]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[29:25] ^ {5{!messages_was_negative2[5]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[24:20] ^ {5{!messages_was_negative2[4]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[19:15] ^ {5{!messages_was_negative2[3]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[14:10] ^ {5{!messages_was_negative2[2]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[9:5] ^ {5{!messages_was_negative2[1]}}) : 5'd0),
      (messages_known2 ? (messages_old_level[4:0] ^ {5{!messages_was_negative2[0]}}) : 5'd0)};
  assign messages_entry_valid = messages_entry_early_valid;
  assign messages_entry_updates = messages_entry_early_updates;
  assign messages_entry_fresh = messages_entry_early_fresh;
  assign messages_entry_last = messages_entry_early_last;
  assign messages_entry_ends_pass = messages_entry_early_ends_pass;
  assign messages_entry_own = messages_entry_early_own;
  assign messages_entry_index = messages_entry_early_index;
  assign assertion = group_ready || !(finder_rests_valid && finder_rests_last && finder_rests_updates);
  assign group_ready = edge_done;
  assign queue_pushes = finder_rests_valid && finder_rests_queued;
  assign assertion_2 = !queue_pushes || ((queue_newest + 5'd1) != queue_oldest);
  assign queue_moves = reader_moves || controller_decoded_ready;
  assign assertion_3 = !(!controller_decoded_ready && queue_pop_valid);
  assign queue_rests_write_enable = queue_pushes ||
      (finder_rests_valid && !finder_rests_updates && finder_rests_closes);
  assign queue_rests_write_address = {(finder_rests_valid && !finder_rests_updates && finder_rests_closes),
      ((finder_rests_valid && !finder_rests_updates && finder_rests_closes) ? finder_rests_address[9:0] :
      {5'd0, queue_newest})};
  assign queue_rests_write_data = {finder_rests_rotation, finder_rests_address[9:0], finder_rests_data};
  assign queue_word_address = {!controller_decoded_ready,
      (!controller_decoded_ready ? reader_address[9:0] : {5'd0, queue_oldest})};
  assign queue_pop_valid = queue_pop_early2_valid;
  assign queue_pop_updates = queue_pop_early2_updates;
  assign answered_valid = answered_early2_valid;
  assign answered_updates = answered_early2_updates;
  assign answered_last = answered_early2_last;
  assign answered_ends_pass = answered_early2_ends_pass;
  assign answered_index = answered_early2_index;
  assign messages_answers0_write_enable = answers_writes && !answers_write_address[11];
  assign messages_answers0_write_address = answers_write_address[10:0];
  assign messages_answers1_write_enable = answers_writes && answers_write_address[11];
  assign messages_answers1_write_address = answers_write_address[7:0];
  assign messages_choices0_write_enable = choices_writes && (choices_write_address[12:11] == 2'd0);
  assign messages_choices0_write_address = choices_write_address[10:0];
  assign messages_choices1_write_enable = choices_writes && (choices_write_address[12:11] == 2'd1);
  assign messages_choices2_write_enable = choices_writes && (choices_write_address[12:11] == 2'd2);
  assign signed_valid = signed_early3_valid;
  assign signed_updates = signed_early3_updates;
  assign signed_last = signed_early3_last;
  assign signed_ends_pass = signed_early3_ends_pass;
  assign messages_signs0_write_enable = signs_writes && (signs_write_address[12:11] == 2'd0);
  assign messages_signs0_write_address = signs_write_address[10:0];
  assign messages_signs1_write_enable = signs_writes && (signs_write_address[12:11] == 2'd1);
  assign messages_signs2_write_enable = signs_writes && (signs_write_address[12:11] == 2'd2);
  assign messages_signs3_write_enable = signs_writes && (signs_write_address[12:11] == 2'd3);
  assign messages_signs3_write_address = signs_write_address[8:0];
  assign assertion_4 = !(({1'b0, updater_words_address} == gate_cleared_address) && gate_cleared_valid &&
      !gate_cleared_untouched && updater_words_valid && updater_words_updates);
  assign assertion_5 = !(load_valid && updater_words_valid && updater_words_updates);
  assign totals_write_data0_term = {{2{load_data[23]}}, load_data[23:17], load_data[17], load_data[17:11],
      load_data[11], load_data[11:5], load_data[5], load_data[5:0]};
  assign landing = landing4_valid;
  assign finding = judge_finding;
  assign result_valid = job_waiting1_valid && controller_phase_report;
  assign controller_decoded_ready = result_ready;
  assign result_bg = job_waiting1_bg;
  assign result_bad = job_waiting1_bad;
  assign result_size = job_waiting1_size;
  assign result_last_bit = job_waiting1_last_bit;
  assign result_tie = controller_tie;
  assign decisions = {queue_fetched[142:138], queue_fetched[127], queue_fetched[119], queue_fetched[111],
      queue_fetched[103], queue_fetched[95], queue_fetched[87], queue_fetched[79], queue_fetched[71], queue_fetched[63],
      queue_fetched[55], queue_fetched[47], queue_fetched[39], queue_fetched[31], queue_fetched[23], queue_fetched[15],
      queue_fetched[7]};

  always @(posedge clk) begin
    if (rst) begin
      job_waiting1_valid <= 1'b0;
      messages_entry_early_valid <= 1'b0;
      edge_busy <= 1'b0;
      edge_done <= 1'b1;
      queue_newest <= 5'd0;
      queue_oldest <= 5'd0;
      queue_popped1_valid <= 1'b0;
      queue_popped2_valid <= 1'b0;
      queue_pop_early1_valid <= 1'b0;
      queue_pop_early2_valid <= 1'b0;
      answered_early1_valid <= 1'b0;
      answered_early2_valid <= 1'b0;
      signed_early1_valid <= 1'b0;
      signed_early2_valid <= 1'b0;
      signed_early3_valid <= 1'b0;
      totals_writes0 <= 1'b0;
      totals_writes1 <= 1'b0;
      totals_writes2 <= 1'b0;
      totals_writes3 <= 1'b0;
      landing1_valid <= 1'b0;
      landing2_valid <= 1'b0;
      landing3_valid <= 1'b0;
      landing4_valid <= 1'b0;
      ends <= 1'b0;
    end else begin
      job_waiting1_valid <= job_waiting1_valid ? !job_waiting1_ready : job_valid;
      messages_entry_early_valid <= gate_cleared_valid;
      if (edge_done) begin
        edge_busy <= finder_rests_valid && finder_rests_last && finder_rests_updates;
        edge_done <= !(finder_rests_valid && finder_rests_last && finder_rests_updates);
      end else begin
        edge_done <= edge_next == edge_job_index_top;
      end
      if (queue_pushes) queue_newest <= queue_newest + 5'd1;
      if (queue_pop_valid) queue_oldest <= queue_oldest + 5'd1;
      queue_popped1_valid <= queue_pop_valid;
      queue_popped2_valid <= queue_popped1_valid;
      queue_pop_early1_valid <= edge_busy;
      queue_pop_early2_valid <= queue_pop_early1_valid;
      answered_early1_valid <= edge_busy;
      answered_early2_valid <= answered_early1_valid;
      signed_early1_valid <= edge_busy;
      signed_early2_valid <= signed_early1_valid;
      signed_early3_valid <= signed_early2_valid;
      totals_writes0 <= (updater_words_valid && updater_words_updates) || (load_valid && (load_tile == 2'd0));
      totals_writes1 <= (updater_words_valid && updater_words_updates) || (load_valid && (load_tile == 2'd1));
      totals_writes2 <= (updater_words_valid && updater_words_updates) || (load_valid && (load_tile == 2'd2));
      totals_writes3 <= (updater_words_valid && updater_words_updates) || (load_valid && (load_tile == 2'd3));
      landing1_valid <= edge_busy;
      landing2_valid <= landing1_valid;
      landing3_valid <= landing2_valid;
      landing4_valid <= landing3_valid;
      ends <= job_waiting1_valid && controller_phase_report && controller_decoded_ready;
    end
  end

  always @(posedge clk) begin
    if (!job_waiting1_valid) begin
      job_waiting1_bg <= job_bg;
      job_waiting1_iterations <= job_iterations;
      job_waiting1_early <= job_early;
      job_waiting1_bad <= job_bad;
      job_waiting1_size <= job_size;
      job_waiting1_columns <= job_columns;
      job_waiting1_last_bit <= job_last_bit;
      job_waiting1_last_row <= job_last_row;
      job_waiting1_received <= job_received;
    end
    lanes <= lanes_of_size;
    totals_read_address <= gate_cleared_address;
    totals_fetched0 <= totals_word0;
    totals_fetched1 <= totals_word1;
    totals_fetched2 <= totals_word2;
    totals_fetched3 <= totals_word3;
    messages_answers_reads <= messages_entry_valid && messages_entry_updates && messages_answers_reads_term &&
        (messages_entry_index[4:1] == 4'd0);
    messages_answers_read_address_rewinds <=
        (messages_entry_valid && messages_entry_updates && messages_entry_last && messages_entry_ends_pass) ||
        controller_phase_idle;
    if (messages_answers_read_address_rewinds) begin
      messages_answers_read_address <= 12'd0;
    end else if (messages_answers_reads) begin
      messages_answers_read_address <= messages_answers_read_address + 12'd1;
    end
    messages_answers_fetched0 <= messages_answers_word0;
    messages_answers_fetched1 <= messages_answers_word1;
    if (messages_answers_reads) messages_answers_page <= messages_answers_read_address[11];
    messages_answers_fetched_page <= messages_answers_page;
    messages_choices_reads <= messages_entry_valid && messages_entry_updates && messages_answers_reads_term &&
        (messages_entry_index != 5'd0);
    messages_choices_read_address_rewinds <=
        (messages_entry_valid && messages_entry_updates && messages_entry_last && messages_entry_ends_pass) ||
        controller_phase_idle;
    if (messages_choices_read_address_rewinds) begin
      messages_choices_read_address <= 13'd0;
    end else if (messages_choices_reads) begin
      messages_choices_read_address <= messages_choices_read_address + 13'd1;
    end
    messages_choices_fetched0 <= messages_choices_word0;
    messages_choices_fetched1 <= messages_choices_word1;
    messages_choices_fetched2 <= messages_choices_word2;
    if (messages_choices_reads) messages_choices_page <= messages_choices_read_address[12:11];
    messages_choices_fetched_page <= messages_choices_page;
    messages_signs_reads <= messages_entry_valid && messages_entry_updates && messages_answers_reads_term;
    messages_signs_read_address_rewinds <= (messages_entry_valid && messages_entry_updates && messages_entry_last &&
        messages_entry_ends_pass) || controller_phase_idle;
    if (messages_signs_read_address_rewinds) begin
      messages_signs_read_address <= 13'd0;
    end else if (messages_signs_reads) begin
      messages_signs_read_address <= messages_signs_read_address + 13'd1;
    end
    messages_signs_fetched0 <= messages_signs_word0;
    messages_signs_fetched1 <= messages_signs_word1;
    messages_signs_fetched2 <= messages_signs_word2;
    messages_signs_fetched3 <= messages_signs_word3;
    if (messages_signs_reads) messages_signs_page <= messages_signs_read_address[12:11];
    messages_signs_fetched_page <= messages_signs_page;
    messages_fetched1_remembers <= messages_answers_reads_term;
    messages_fetched1_leads <= messages_entry_index == 5'd0;
    messages_fetched2_remembers <= messages_fetched1_remembers;
    messages_fetched2_leads <= messages_fetched1_leads;
    messages_fetched3_remembers <= messages_fetched2_remembers;
    messages_fetched3_leads <= messages_fetched2_leads;
    if (messages_fetched3_leads) begin
      messages_first_answers <= messages_answers_fetched_page ? messages_answers_fetched1 : messages_answers_fetched0;
    end
    messages_old_grade <= {((messages_fetched3_leads || messages_old_grade_choice_16) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[63:60] : messages_answers_fetched0[63:60]) :
        messages_first_answers[63:60]), ((messages_fetched3_leads || messages_old_grade_choice_15) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[59:56] : messages_answers_fetched0[59:56]) :
        messages_first_answers[59:56]), ((messages_fetched3_leads || messages_old_grade_choice_14) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[55:52] : messages_answers_fetched0[55:52]) :
        messages_first_answers[55:52]), ((messages_fetched3_leads || messages_old_grade_choice_13) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[51:48] : messages_answers_fetched0[51:48]) :
        messages_first_answers[51:48]), ((messages_fetched3_leads || messages_old_grade_choice_12) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[47:44] : messages_answers_fetched0[47:44]) :
        messages_first_answers[47:44]), ((messages_fetched3_leads || messages_old_grade_choice_11) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[43:40] : messages_answers_fetched0[43:40]) :
        messages_first_answers[43:40]), ((messages_fetched3_leads || messages_old_grade_choice_10) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[39:36] : messages_answers_fetched0[39:36]) :
        messages_first_answers[39:36]), ((messages_fetched3_leads || messages_old_grade_choice_9) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[35:32] : messages_answers_fetched0[35:32]) :
        messages_first_answers[35:32]), ((messages_fetched3_leads || messages_old_grade_choice_8) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[31:28] : messages_answers_fetched0[31:28]) :
        messages_first_answers[31:28]), ((messages_fetched3_leads || messages_old_grade_choice_7) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[27:24] : messages_answers_fetched0[27:24]) :
        messages_first_answers[27:24]), ((messages_fetched3_leads || messages_old_grade_choice_6) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[23:20] : messages_answers_fetched0[23:20]) :
        messages_first_answers[23:20]), ((messages_fetched3_leads || messages_old_grade_choice_5) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[19:16] : messages_answers_fetched0[19:16]) :
        messages_first_answers[19:16]), ((messages_fetched3_leads || messages_old_grade_choice_4) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[15:12] : messages_answers_fetched0[15:12]) :
        messages_first_answers[15:12]), ((messages_fetched3_leads || messages_old_grade_choice_3) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[11:8] : messages_answers_fetched0[11:8]) :
        messages_first_answers[11:8]), ((messages_fetched3_leads || messages_old_grade_choice_2) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[7:4] : messages_answers_fetched0[7:4]) :
        messages_first_answers[7:4]), ((messages_fetched3_leads || messages_old_grade_choice) ?
        (messages_answers_fetched_page ? messages_answers_fetched1[3:0] : messages_answers_fetched0[3:0]) :
        messages_first_answers[3:0])};
    messages_old_level <= {(messages_old_level_term_32 | (5'd27 & {5{messages_old_grade[63:60] == 4'd15}})),
        (messages_old_level_term_30 | (5'd27 & {5{messages_old_grade[59:56] == 4'd15}})),
        (messages_old_level_term_28 | (5'd27 & {5{messages_old_grade[55:52] == 4'd15}})),
        (messages_old_level_term_26 | (5'd27 & {5{messages_old_grade[51:48] == 4'd15}})),
        (messages_old_level_term_24 | (5'd27 & {5{messages_old_grade[47:44] == 4'd15}})),
        (messages_old_level_term_22 | (5'd27 & {5{messages_old_grade[43:40] == 4'd15}})),
        (messages_old_level_term_20 | (5'd27 & {5{messages_old_grade[39:36] == 4'd15}})),
        (messages_old_level_term_18 | (5'd27 & {5{messages_old_grade[35:32] == 4'd15}})),
        (messages_old_level_term_16 | (5'd27 & {5{messages_old_grade[31:28] == 4'd15}})),
        (messages_old_level_term_14 | (5'd27 & {5{messages_old_grade[27:24] == 4'd15}})),
        (messages_old_level_term_12 | (5'd27 & {5{messages_old_grade[23:20] == 4'd15}})),
        (messages_old_level_term_10 | (5'd27 & {5{messages_old_grade[19:16] == 4'd15}})),
        (messages_old_level_term_8 | (5'd27 & {5{messages_old_grade[15:12] == 4'd15}})),
        (messages_old_level_term_6 | (5'd27 & {5{messages_old_grade[11:8] == 4'd15}})),
        (messages_old_level_term_4 | (5'd27 & {5{messages_old_grade[7:4] == 4'd15}})),
        (messages_old_level_term_2 | (5'd27 & {5{messages_old_grade[3:0] == 4'd15}}))};
    messages_known1 <= messages_fetched3_remembers;
    messages_known2 <= messages_known1;
    case (messages_signs_fetched_page)
      2'd0: messages_was_negative1 <= messages_signs_fetched0;
      2'd1: messages_was_negative1 <= messages_signs_fetched1;
      2'd2: messages_was_negative1 <= messages_signs_fetched2;
      default: messages_was_negative1 <= messages_signs_fetched3;
    endcase
    messages_was_negative2 <= messages_was_negative1;
    messages_entry_early_updates <= gate_cleared_updates;
    messages_entry_early_fresh <= gate_cleared_fresh;
    messages_entry_early_last <= gate_cleared_last;
    messages_entry_early_ends_pass <= gate_cleared_ends_pass;
    messages_entry_early_own <= gate_cleared_own;
    messages_entry_early_index <= gate_cleared_index;
    if (group_ready) begin
      edge_job_updates <= finder_rests_updates;
      edge_job_ends_pass <= finder_rests_ends_pass;
      edge_job_index_top <= finder_rests_index;
    end
    if (edge_done) begin
      edge_next <= 5'd1;
      edge_index <= 5'd0;
    end else begin
      edge_next <= edge_next + 5'd1;
      edge_index <= edge_next;
    end
    if (queue_moves) queue_fetched <= queue_word;
    queue_popped1_updates <= queue_pop_updates;
    queue_popped2_updates <= queue_popped1_updates;
    queue_pop_early1_updates <= edge_job_updates;
    queue_pop_early2_updates <= queue_pop_early1_updates;
    answers_writes <= answered_valid && answered_updates && (answered_index[4:1] == 4'd0);
    answers_write_address_rewinds <= (answered_valid && answered_updates && answered_last && answered_ends_pass) ||
        controller_phase_idle;
    if (answers_write_address_rewinds) begin
      answers_write_address <= 12'd0;
    end else if (answers_writes) begin
      answers_write_address <= answers_write_address + 12'd1;
    end
    answered_early1_updates <= edge_job_updates;
    answered_early1_last <= edge_done;
    answered_early1_ends_pass <= edge_job_ends_pass;
    answered_early1_index <= edge_index;
    answered_early2_updates <= answered_early1_updates;
    answered_early2_last <= answered_early1_last;
    answered_early2_ends_pass <= answered_early1_ends_pass;
    answered_early2_index <= answered_early1_index;
    choices_writes <= answered_valid && answered_updates && (answered_index != 5'd0);
    choices_write_address_rewinds <= (answered_valid && answered_updates && answered_last && answered_ends_pass) ||
        controller_phase_idle;
    if (choices_write_address_rewinds) begin
      choices_write_address <= 13'd0;
    end else if (choices_writes) begin
      choices_write_address <= choices_write_address + 13'd1;
    end
    signs_writes <= signed_valid && signed_updates;
    signs_write_address_rewinds <= (signed_valid && signed_updates && signed_last && signed_ends_pass) ||
        controller_phase_idle;
    if (signs_write_address_rewinds) begin
      signs_write_address <= 13'd0;
    end else if (signs_writes) begin
      signs_write_address <= signs_write_address + 13'd1;
    end
    signed_early1_updates <= edge_job_updates;
    signed_early1_last <= edge_done;
    signed_early1_ends_pass <= edge_job_ends_pass;
    signed_early2_updates <= signed_early1_updates;
    signed_early2_last <= signed_early1_last;
    signed_early2_ends_pass <= signed_early1_ends_pass;
    signed_early3_updates <= signed_early2_updates;
    signed_early3_last <= signed_early2_last;
    signed_early3_ends_pass <= signed_early2_ends_pass;
    totals_write_address <= load_valid ? load_address : {1'b0, updater_words_address};
    totals_write_data0 <= load_valid ? totals_write_data0_term : updater_words_data[31:0];
    totals_write_data1 <= load_valid ? totals_write_data0_term : updater_words_data[63:32];
    totals_write_data2 <= load_valid ? totals_write_data0_term : updater_words_data[95:64];
    totals_write_data3 <= load_valid ? totals_write_data0_term : updater_words_data[127:96];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] totals_tile0 [0:1631];

  always @(posedge clk) begin
    if (totals_writes0) totals_tile0[totals_write_address] <= totals_write_data0;
  end

  always @(posedge clk) begin
    if (totals_word0_enable) totals_word0 <= totals_tile0[totals_read_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] totals_tile1 [0:1631];

  always @(posedge clk) begin
    if (totals_writes1) totals_tile1[totals_write_address] <= totals_write_data1;
  end

  always @(posedge clk) begin
    if (totals_word0_enable) totals_word1 <= totals_tile1[totals_read_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] totals_tile2 [0:1631];

  always @(posedge clk) begin
    if (totals_writes2) totals_tile2[totals_write_address] <= totals_write_data2;
  end

  always @(posedge clk) begin
    if (totals_word0_enable) totals_word2 <= totals_tile2[totals_read_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] totals_tile3 [0:1631];

  always @(posedge clk) begin
    if (totals_writes3) totals_tile3[totals_write_address] <= totals_write_data3;
  end

  always @(posedge clk) begin
    if (totals_word0_enable) totals_word3 <= totals_tile3[totals_read_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [63:0] messages_answers0 [0:2047];

  always @(posedge clk) begin
    if (messages_answers0_write_enable) messages_answers0[messages_answers0_write_address] <= updater_stored_answers;
  end

  always @(posedge clk) begin
    if (messages_answers_reads) messages_answers_word0 <= messages_answers0[messages_answers_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [63:0] messages_answers1 [0:159];

  always @(posedge clk) begin
    if (messages_answers1_write_enable) messages_answers1[messages_answers1_write_address] <= updater_stored_answers;
  end

  always @(posedge clk) begin
    if (messages_answers_reads) messages_answers_word1 <= messages_answers1[messages_answers_word1_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] messages_choices0 [0:2047];

  always @(posedge clk) begin
    if (messages_choices0_write_enable) messages_choices0[messages_choices0_write_address] <= updater_is_other;
  end

  always @(posedge clk) begin
    if (messages_choices_reads) messages_choices_word0 <= messages_choices0[messages_choices_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] messages_choices1 [0:2047];

  always @(posedge clk) begin
    if (messages_choices1_write_enable) messages_choices1[messages_choices0_write_address] <= updater_is_other;
  end

  always @(posedge clk) begin
    if (messages_choices_reads) messages_choices_word1 <= messages_choices1[messages_choices_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] messages_choices2 [0:1375];

  always @(posedge clk) begin
    if (messages_choices2_write_enable) messages_choices2[messages_choices0_write_address] <= updater_is_other;
  end

  always @(posedge clk) begin
    if (messages_choices_reads) messages_choices_word2 <= messages_choices2[messages_choices_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] messages_signs0 [0:2047];

  always @(posedge clk) begin
    if (messages_signs0_write_enable) messages_signs0[messages_signs0_write_address] <= updater_negative;
  end

  always @(posedge clk) begin
    if (messages_signs_reads) messages_signs_word0 <= messages_signs0[messages_signs_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] messages_signs1 [0:2047];

  always @(posedge clk) begin
    if (messages_signs1_write_enable) messages_signs1[messages_signs0_write_address] <= updater_negative;
  end

  always @(posedge clk) begin
    if (messages_signs_reads) messages_signs_word1 <= messages_signs1[messages_signs_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] messages_signs2 [0:2047];

  always @(posedge clk) begin
    if (messages_signs2_write_enable) messages_signs2[messages_signs0_write_address] <= updater_negative;
  end

  always @(posedge clk) begin
    if (messages_signs_reads) messages_signs_word2 <= messages_signs2[messages_signs_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] messages_signs3 [0:431];

  always @(posedge clk) begin
    if (messages_signs3_write_enable) messages_signs3[messages_signs3_write_address] <= updater_negative;
  end

  always @(posedge clk) begin
    if (messages_signs_reads) messages_signs_word3 <= messages_signs3[messages_signs_word3_address];
  end

  (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *) reg [142:0] queue_rests [0:2047];

  always @(posedge clk) begin
    if (queue_rests_write_enable) queue_rests[queue_rests_write_address] <= queue_rests_write_data;
  end

  always @(posedge clk) begin
    if (queue_moves) queue_word <= queue_rests[queue_word_address];
  end

  wire [6:0] unused_bits = {assertion_5, assertion_4, assertion_3, assertion_2, assertion, finder_rests_address[10],
      reader_address[10]};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at TotalUpdater.java:34: 'group' never has to wait");
    $stop;
  end
  always @(posedge clk) if (!rst && !assertion_2) begin
    $display("assertion failed at RestQueue.java:41: the queue of rests has room");
    $stop;
  end
  always @(posedge clk) if (!rst && !assertion_3) begin
    $display("assertion failed at RestQueue.java:56: nothing is decoded while the queue holds a block");
    $stop;
  end
  always @(posedge clk) if (!rst && !assertion_4) begin
    $display("assertion failed at TotalStore.java:64: no word is read while it is written back");
    $stop;
  end
  always @(posedge clk) if (!rst && !assertion_5) begin
    $display("assertion failed at TotalStore.java:74: no block loads while one is decoded");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  always @(*) if (!rst) assert (assertion_2);
  always @(*) if (!rst) assert (assertion_3);
  always @(*) if (!rst) assert (assertion_4);
  always @(*) if (!rst) assert (assertion_5);
  `endif
endmodule

// Iterates until the block is good, or time is up.
// Described in PassController.java.
module harqgen_nr_sch_rx_decoder_engine0_controller (
  input  wire       clk,
  input  wire       rst,
  // job_waiting1_*
  input  wire       job_waiting1_valid,
  output wire       job_waiting1_ready,
  input  wire [5:0] job_waiting1_iterations,
  input  wire       job_waiting1_early,
  input  wire       job_waiting1_bad,
  input  wire [5:0] job_waiting1_last_row,
  // decoded_*
  input  wire       decoded_ready,
  // passes_*
  output reg        passes_valid,
  input  wire       passes_ready,
  output reg        passes_updates,
  output reg        passes_fresh,
  output reg        passes_epoch,
  output reg  [5:0] passes_last_row,
  // single signals
  input  wire [3:0] finding,
  output reg        phase_idle,
  output reg        phase_report,
  output reg        epoch,
  output reg        tie
);

  reg        phase_iterate;
  reg        phase_decide;
  reg        phase_test;
  reg        phase_judge;
  reg  [5:0] begun;
  reg        faulty;
  wire       pass_ready;
  wire       exhausted;
  wire       fault;
  wire       complete;
  reg        is_last;
  wire       good;
  wire       stops;
  wire       goes_on;

  assign job_waiting1_ready = decoded_ready && phase_report;
  assign exhausted = begun == job_waiting1_iterations;
  assign fault = (finding[3] == epoch) && finding[0];
  assign complete = (finding[3] == epoch) && finding[2];
  assign good = !(faulty || fault);
  assign stops = complete && (is_last || (job_waiting1_early && good));
  assign goes_on = fault && !is_last && !stops;
  assign pass_ready = !passes_valid;

  always @(posedge clk) begin
    if (rst) begin
      epoch <= 1'b0;
      phase_idle <= 1'b1;
      phase_iterate <= 1'b0;
      phase_report <= 1'b0;
      phase_decide <= 1'b0;
      phase_test <= 1'b0;
      phase_judge <= 1'b0;
      passes_valid <= 1'b0;
    end else begin
      if (stops || goes_on) epoch <= !epoch;
      if (phase_idle) begin
        if (job_waiting1_valid && decoded_ready) begin
          phase_idle <= 1'b0;
          phase_iterate <= 1'b1;
        end
        if (job_waiting1_valid && decoded_ready && job_waiting1_bad) begin
          phase_idle <= 1'b0;
          phase_iterate <= 1'b0;
          phase_report <= 1'b1;
        end
      end
      if (phase_iterate) begin
        if (pass_ready) begin
          phase_iterate <= 1'b0;
          phase_decide <= 1'b1;
        end
        if (stops) begin
          phase_iterate <= 1'b0;
          phase_decide <= 1'b0;
          phase_report <= 1'b1;
        end
      end
      if (phase_decide) begin
        phase_decide <= 1'b0;
        phase_iterate <= 1'b1;
        if (exhausted || job_waiting1_early) begin
          phase_iterate <= 1'b0;
          phase_decide <= 1'b0;
          phase_test <= 1'b1;
        end
        if (stops) begin
          phase_iterate <= 1'b0;
          phase_decide <= 1'b0;
          phase_test <= 1'b0;
          phase_report <= 1'b1;
        end
      end
      if (phase_test) begin
        if (pass_ready) begin
          phase_test <= 1'b0;
          phase_judge <= 1'b1;
        end
      end
      if (phase_judge) begin
        if (goes_on && !exhausted) begin
          phase_judge <= 1'b0;
          phase_iterate <= 1'b1;
        end
        if (stops) begin
          phase_iterate <= 1'b0;
          phase_judge <= 1'b0;
          phase_report <= 1'b1;
        end
      end
      if (phase_report) begin
        if (decoded_ready) begin
          phase_report <= 1'b0;
          phase_idle <= 1'b1;
        end
      end
      passes_valid <= passes_valid ? !passes_ready : (phase_iterate || phase_test);
    end
  end

  always @(posedge clk) begin
    is_last <= begun == job_waiting1_iterations;
    faulty <= !good;
    tie <= tie || ((finding[3] == epoch) && finding[1]);
    if (goes_on || phase_idle) begin
      faulty <= 1'b0;
      tie <= 1'b0;
    end
    if (phase_idle) begun <= 6'd0;
    if (phase_iterate) begin
      if (pass_ready) begun <= begun + 6'd1;
    end
    if (!passes_valid) begin
      passes_updates <= phase_iterate;
      passes_fresh <= begun == 6'd0;
      passes_epoch <= epoch;
      passes_last_row <= phase_iterate ? job_waiting1_last_row : 6'd3;
    end
  end
endmodule

// The words of each row of the graph, and their rotations.
// Described in EntrySequencer.java, ShiftTable.java, SizeTables.java, LdpcShape.java.
module harqgen_nr_sch_rx_decoder_engine0_sequencer (
  input  wire        clk,
  input  wire        rst,
  // job_waiting1_*
  input  wire        job_waiting1_bg,
  input  wire [5:0]  job_waiting1_size,
  input  wire [6:0]  job_waiting1_columns,
  input  wire [41:0] job_waiting1_received,
  // controller_passes_*
  input  wire        controller_passes_valid,
  output wire        controller_passes_ready,
  input  wire        controller_passes_updates,
  input  wire        controller_passes_fresh,
  input  wire        controller_passes_epoch,
  input  wire [5:0]  controller_passes_last_row,
  // entry_*
  input  wire        entry_ready,
  // located_*
  output reg         located_valid,
  output reg         located_updates,
  output reg         located_fresh,
  output reg         located_epoch,
  output reg         located_last,
  output reg         located_ends_pass,
  output reg         located_own,
  output reg         located_closes,
  output reg         located_untouched,
  output reg         located_blank,
  output reg  [10:0] located_address,
  output reg  [4:0]  located_rotation,
  // single signals
  input  wire        controller_phase_idle,
  input  wire        controller_epoch
);

  reg         row_busy;
  reg         row_done;
  wire        row_ready;
  wire        row_moves;
  reg         row_job_updates;
  reg         row_job_fresh;
  reg         row_job_epoch;
  reg  [5:0]  row_job_place_top;
  reg  [5:0]  row_next;
  reg  [5:0]  row_place;
  reg  [5:0]  last_loaded_row;
  reg         aged_valid;
  reg         aged_updates;
  reg         aged_fresh;
  reg         aged_epoch;
  reg         aged_last;
  reg  [5:0]  aged_place;
  reg  [5:0]  aged_row;
  reg  [5:0]  aged_age;
  reg         aged_has_own;
  reg         near_valid;
  reg         near_updates;
  reg         near_fresh;
  reg         near_epoch;
  reg         near_last;
  reg  [5:0]  near_place;
  reg  [5:0]  near_row;
  reg  [5:0]  near_age;
  reg         near_has_own;
  reg  [3:0]  near_neighbours;
  reg         found_valid;
  reg         found_updates;
  reg         found_fresh;
  reg         found_epoch;
  reg         found_last;
  reg  [5:0]  found_place;
  reg  [5:0]  found_row;
  reg         found_has_own;
  reg         found_in_use;
  reg  [8:0]  start_in_graph2;
  reg  [8:0]  start_in_graph1;
  reg  [4:0]  last_index_in_graph2;
  reg  [4:0]  last_index_in_graph1;
  reg         rows_valid;
  wire        rows_ready;
  reg         rows_updates;
  reg         rows_fresh;
  reg         rows_epoch;
  reg  [5:0]  rows_row;
  reg         rows_has_own;
  reg  [8:0]  rows_entry;
  reg  [4:0]  rows_last_index;
  reg         rows_ends_pass;
  reg  [4:0]  last_word_of_size;
  reg  [4:0]  last_word;
  reg         group_busy;
  reg         group_done;
  wire        group_ready;
  wire        group_moves;
  reg         group_job_updates;
  reg         group_job_fresh;
  reg         group_job_epoch;
  reg  [5:0]  group_job_row;
  reg         group_job_has_own;
  reg  [8:0]  group_job_entry;
  reg  [4:0]  group_job_last_index;
  reg         group_job_ends_pass;
  reg  [4:0]  group_job_word_top;
  reg  [4:0]  group_next;
  reg  [4:0]  group_word;
  reg  [2:0]  set;
  reg         groups_valid;
  wire        groups_ready;
  reg         groups_updates;
  reg         groups_fresh;
  reg         groups_epoch;
  reg  [5:0]  groups_row;
  reg         groups_has_own;
  reg  [8:0]  groups_entry;
  reg  [4:0]  groups_last_index;
  reg         groups_ends_pass;
  reg  [4:0]  groups_word;
  reg         groups_ends_row;
  reg  [5:0]  groups_size;
  reg  [2:0]  groups_set;
  reg         entry_busy;
  reg         entry_done;
  wire        entry_moves;
  reg         entry_job_updates;
  reg         entry_job_fresh;
  reg         entry_job_epoch;
  reg  [5:0]  entry_job_row;
  reg         entry_job_ends_pass;
  reg  [4:0]  entry_job_word;
  reg         entry_job_ends_row;
  reg  [5:0]  entry_job_size;
  reg  [2:0]  entry_job_set;
  reg  [8:0]  entry_number;
  reg  [4:0]  entry_left;
  reg         entry_own;
  reg  [8:0]  shift;
  reg         read_valid;
  reg         read_updates;
  reg         read_fresh;
  reg         read_epoch;
  reg         read_last;
  reg  [5:0]  read_row;
  reg         read_ends_pass;
  reg  [4:0]  read_word;
  reg         read_ends_row;
  reg  [5:0]  read_size;
  reg         read_own;
  reg  [5:0]  listed_in_page0;
  reg  [5:0]  listed_in_page1;
  reg  [5:0]  listed_in_page2;
  reg  [5:0]  listed_in_page3;
  reg  [5:0]  listed;
  reg  [8:0]  zc;
  reg         fetched_valid;
  reg         fetched_updates;
  reg         fetched_fresh;
  reg         fetched_epoch;
  reg         fetched_last;
  reg  [5:0]  fetched_row;
  reg         fetched_ends_pass;
  reg  [4:0]  fetched_word;
  reg         fetched_ends_row;
  reg         fetched_own;
  reg  [8:0]  fetched_shift;
  reg  [4:0]  fetched_column;
  reg         fetched_closes;
  reg  [8:0]  fetched_divisor;
  wire [9:0]  reduce0_trial;
  reg         reduce0_valid;
  reg         reduce0_updates;
  reg         reduce0_fresh;
  reg         reduce0_epoch;
  reg         reduce0_last;
  reg  [5:0]  reduce0_row;
  reg         reduce0_ends_pass;
  reg  [4:0]  reduce0_word;
  reg         reduce0_ends_row;
  reg         reduce0_own;
  reg  [4:0]  reduce0_column;
  reg         reduce0_closes;
  reg  [8:0]  reduce0_divisor;
  reg  [6:0]  reduce0_quotient;
  reg  [8:0]  reduce0_remainder;
  wire [9:0]  reduce1_trial;
  reg         reduce1_valid;
  reg         reduce1_updates;
  reg         reduce1_fresh;
  reg         reduce1_epoch;
  reg         reduce1_last;
  reg  [5:0]  reduce1_row;
  reg         reduce1_ends_pass;
  reg  [4:0]  reduce1_word;
  reg         reduce1_ends_row;
  reg         reduce1_own;
  reg  [4:0]  reduce1_column;
  reg         reduce1_closes;
  reg  [8:0]  reduce1_divisor;
  reg  [6:0]  reduce1_quotient;
  reg  [8:0]  reduce1_remainder;
  wire [9:0]  reduce2_trial;
  reg         reduce2_valid;
  reg         reduce2_updates;
  reg         reduce2_fresh;
  reg         reduce2_epoch;
  reg         reduce2_last;
  reg  [5:0]  reduce2_row;
  reg         reduce2_ends_pass;
  reg  [4:0]  reduce2_word;
  reg         reduce2_ends_row;
  reg         reduce2_own;
  reg  [4:0]  reduce2_column;
  reg         reduce2_closes;
  reg  [8:0]  reduce2_divisor;
  reg  [6:0]  reduce2_quotient;
  reg  [8:0]  reduce2_remainder;
  wire [9:0]  reduce3_trial;
  reg         reduce3_valid;
  reg         reduce3_updates;
  reg         reduce3_fresh;
  reg         reduce3_epoch;
  reg         reduce3_last;
  reg  [5:0]  reduce3_row;
  reg         reduce3_ends_pass;
  reg  [4:0]  reduce3_word;
  reg         reduce3_ends_row;
  reg         reduce3_own;
  reg  [4:0]  reduce3_column;
  reg         reduce3_closes;
  reg  [8:0]  reduce3_divisor;
  reg  [6:0]  reduce3_quotient;
  reg  [8:0]  reduce3_remainder;
  wire [9:0]  reduce4_trial;
  reg         reduce4_valid;
  reg         reduce4_updates;
  reg         reduce4_fresh;
  reg         reduce4_epoch;
  reg         reduce4_last;
  reg  [5:0]  reduce4_row;
  reg         reduce4_ends_pass;
  reg  [4:0]  reduce4_word;
  reg         reduce4_ends_row;
  reg         reduce4_own;
  reg  [4:0]  reduce4_column;
  reg         reduce4_closes;
  reg  [8:0]  reduce4_divisor;
  reg  [6:0]  reduce4_quotient;
  reg  [8:0]  reduce4_remainder;
  wire [9:0]  reduce5_trial;
  reg         reduce5_valid;
  reg         reduce5_updates;
  reg         reduce5_fresh;
  reg         reduce5_epoch;
  reg         reduce5_last;
  reg  [5:0]  reduce5_row;
  reg         reduce5_ends_pass;
  reg  [4:0]  reduce5_word;
  reg         reduce5_ends_row;
  reg         reduce5_own;
  reg  [4:0]  reduce5_column;
  reg         reduce5_closes;
  reg  [8:0]  reduce5_divisor;
  reg  [6:0]  reduce5_quotient;
  reg  [8:0]  reduce5_remainder;
  wire [9:0]  reduce6_trial;
  reg         reduce6_valid;
  reg         reduce6_updates;
  reg         reduce6_fresh;
  reg         reduce6_epoch;
  reg         reduce6_last;
  reg  [5:0]  reduce6_row;
  reg         reduce6_ends_pass;
  reg  [4:0]  reduce6_word;
  reg         reduce6_ends_row;
  reg         reduce6_own;
  reg  [4:0]  reduce6_column;
  reg         reduce6_closes;
  reg  [8:0]  reduce6_remainder;
  wire        touches;
  reg  [25:0] touched;
  reg         completed_valid;
  reg         completed_updates;
  reg         completed_fresh;
  reg         completed_epoch;
  reg         completed_last;
  reg         completed_ends_pass;
  reg  [4:0]  completed_word;
  reg         completed_own;
  reg  [8:0]  completed_shift;
  reg  [6:0]  completed_column;
  reg         completed_closes;
  reg         completed_untouched;
  reg  [6:0]  last_loaded;
  reg  [4:0]  words_of_size;
  reg  [4:0]  words;
  reg         offset_valid;
  reg         offset_updates;
  reg         offset_fresh;
  reg         offset_epoch;
  reg         offset_last;
  reg         offset_ends_pass;
  reg         offset_own;
  reg  [9:0]  offset_shift;
  reg         offset_closes;
  reg         offset_untouched;
  reg         offset_blank;
  reg  [10:0] offset_address;
  reg  [4:0]  offset_words;
  wire [5:0]  split0_trial;
  reg         split0_valid;
  reg         split0_updates;
  reg         split0_fresh;
  reg         split0_epoch;
  reg         split0_last;
  reg         split0_ends_pass;
  reg         split0_own;
  reg         split0_closes;
  reg  [4:0]  split0_quotient;
  reg  [4:0]  split0_remainder;
  reg         split0_untouched;
  reg         split0_blank;
  reg  [10:0] split0_address;
  reg  [4:0]  split0_words;
  wire [5:0]  split1_trial;
  reg         split1_valid;
  reg         split1_updates;
  reg         split1_fresh;
  reg         split1_epoch;
  reg         split1_last;
  reg         split1_ends_pass;
  reg         split1_own;
  reg         split1_closes;
  reg  [4:0]  split1_quotient;
  reg  [4:0]  split1_remainder;
  reg         split1_untouched;
  reg         split1_blank;
  reg  [10:0] split1_address;
  reg  [4:0]  split1_words;
  wire [5:0]  split2_trial;
  reg         split2_valid;
  reg         split2_updates;
  reg         split2_fresh;
  reg         split2_epoch;
  reg         split2_last;
  reg         split2_ends_pass;
  reg         split2_own;
  reg         split2_closes;
  reg  [4:0]  split2_quotient;
  reg  [4:0]  split2_remainder;
  reg         split2_untouched;
  reg         split2_blank;
  reg  [10:0] split2_address;
  reg  [4:0]  split2_words;
  wire [5:0]  split3_trial;
  reg         split3_valid;
  reg         split3_updates;
  reg         split3_fresh;
  reg         split3_epoch;
  reg         split3_last;
  reg         split3_ends_pass;
  reg         split3_own;
  reg         split3_closes;
  reg  [4:0]  split3_quotient;
  reg  [4:0]  split3_remainder;
  reg         split3_untouched;
  reg         split3_blank;
  reg  [10:0] split3_address;
  reg  [4:0]  split3_words;
  wire [5:0]  split4_trial;
  reg         split4_valid;
  reg         split4_updates;
  reg         split4_fresh;
  reg         split4_epoch;
  reg         split4_last;
  reg         split4_ends_pass;
  reg         split4_own;
  reg         split4_closes;
  reg  [4:0]  split4_quotient;
  reg  [4:0]  split4_remainder;
  reg         split4_untouched;
  reg         split4_blank;
  reg  [10:0] split4_address;
  reg         found_in_use_choice;
  wire [11:0] shift_address;
  wire [25:0] touched_term;
  reg         completed_untouched_choice;

  assign row_moves = row_ready || !row_busy;
  assign controller_passes_ready = row_moves && row_done;

  always @(*) begin
    case (near_age[1:0])
      2'd0: found_in_use_choice = near_neighbours[0];
      2'd1: found_in_use_choice = near_neighbours[1];
      2'd2: found_in_use_choice = near_neighbours[2];
      default: found_in_use_choice = near_neighbours[3];
    endcase
  end

  always @(*) begin
    case (found_place)
      6'd0: start_in_graph2 = 9'd274;
      6'd1: start_in_graph2 = 9'd282;
      6'd2: start_in_graph2 = 9'd292;
      6'd3: start_in_graph2 = 9'd300;
      6'd4: start_in_graph2 = 9'd309;
      6'd5: start_in_graph2 = 9'd312;
      6'd6: start_in_graph2 = 9'd317;
      6'd7: start_in_graph2 = 9'd322;
      6'd8: start_in_graph2 = 9'd327;
      6'd9: start_in_graph2 = 9'd330;
      6'd10: start_in_graph2 = 9'd334;
      6'd11: start_in_graph2 = 9'd338;
      6'd12: start_in_graph2 = 9'd342;
      6'd13: start_in_graph2 = 9'd345;
      6'd14: start_in_graph2 = 9'd349;
      6'd15: start_in_graph2 = 9'd353;
      6'd16: start_in_graph2 = 9'd356;
      6'd17: start_in_graph2 = 9'd360;
      6'd18: start_in_graph2 = 9'd364;
      6'd19: start_in_graph2 = 9'd367;
      6'd20: start_in_graph2 = 9'd370;
      6'd21: start_in_graph2 = 9'd373;
      6'd22: start_in_graph2 = 9'd376;
      6'd23: start_in_graph2 = 9'd378;
      6'd24: start_in_graph2 = 9'd381;
      6'd25: start_in_graph2 = 9'd384;
      6'd26: start_in_graph2 = 9'd386;
      6'd27: start_in_graph2 = 9'd390;
      6'd28: start_in_graph2 = 9'd392;
      6'd29: start_in_graph2 = 9'd395;
      6'd30: start_in_graph2 = 9'd397;
      6'd31: start_in_graph2 = 9'd401;
      6'd32: start_in_graph2 = 9'd403;
      6'd33: start_in_graph2 = 9'd406;
      6'd34: start_in_graph2 = 9'd409;
      6'd35: start_in_graph2 = 9'd412;
      6'd36: start_in_graph2 = 9'd415;
      6'd37: start_in_graph2 = 9'd418;
      6'd38: start_in_graph2 = 9'd420;
      6'd39: start_in_graph2 = 9'd423;
      6'd40: start_in_graph2 = 9'd426;
      default: start_in_graph2 = 9'd429;
    endcase
  end

  always @(*) begin
    case (found_place)
      6'd0: start_in_graph1 = 9'd0;
      6'd1: start_in_graph1 = 9'd19;
      6'd2: start_in_graph1 = 9'd38;
      6'd3: start_in_graph1 = 9'd57;
      6'd4: start_in_graph1 = 9'd75;
      6'd5: start_in_graph1 = 9'd77;
      6'd6: start_in_graph1 = 9'd84;
      6'd7: start_in_graph1 = 9'd92;
      6'd8: start_in_graph1 = 9'd98;
      6'd9: start_in_graph1 = 9'd107;
      6'd10: start_in_graph1 = 9'd115;
      6'd11: start_in_graph1 = 9'd121;
      6'd12: start_in_graph1 = 9'd128;
      6'd13: start_in_graph1 = 9'd134;
      6'd14: start_in_graph1 = 9'd139;
      6'd15: start_in_graph1 = 9'd145;
      6'd16: start_in_graph1 = 9'd151;
      6'd17: start_in_graph1 = 9'd156;
      6'd18: start_in_graph1 = 9'd161;
      6'd19: start_in_graph1 = 9'd166;
      6'd20: start_in_graph1 = 9'd171;
      6'd21: start_in_graph1 = 9'd176;
      6'd22: start_in_graph1 = 9'd181;
      6'd23: start_in_graph1 = 9'd185;
      6'd24: start_in_graph1 = 9'd189;
      6'd25: start_in_graph1 = 9'd194;
      6'd26: start_in_graph1 = 9'd198;
      6'd27: start_in_graph1 = 9'd202;
      6'd28: start_in_graph1 = 9'd205;
      6'd29: start_in_graph1 = 9'd209;
      6'd30: start_in_graph1 = 9'd213;
      6'd31: start_in_graph1 = 9'd217;
      6'd32: start_in_graph1 = 9'd221;
      6'd33: start_in_graph1 = 9'd225;
      6'd34: start_in_graph1 = 9'd229;
      6'd35: start_in_graph1 = 9'd233;
      6'd36: start_in_graph1 = 9'd237;
      6'd37: start_in_graph1 = 9'd241;
      6'd38: start_in_graph1 = 9'd244;
      6'd39: start_in_graph1 = 9'd248;
      6'd40: start_in_graph1 = 9'd252;
      6'd41: start_in_graph1 = 9'd255;
      6'd42: start_in_graph1 = 9'd259;
      6'd43: start_in_graph1 = 9'd262;
      6'd44: start_in_graph1 = 9'd266;
      default: start_in_graph1 = 9'd270;
    endcase
  end

  always @(*) begin
    case (found_place)
      6'd0: last_index_in_graph2 = 5'd7;
      6'd1: last_index_in_graph2 = 5'd9;
      6'd2: last_index_in_graph2 = 5'd7;
      6'd3: last_index_in_graph2 = 5'd9;
      6'd5: last_index_in_graph2 = 5'd5;
      6'd6: last_index_in_graph2 = 5'd5;
      6'd7: last_index_in_graph2 = 5'd5;
      6'd9: last_index_in_graph2 = 5'd4;
      6'd10: last_index_in_graph2 = 5'd4;
      6'd11: last_index_in_graph2 = 5'd4;
      6'd13: last_index_in_graph2 = 5'd4;
      6'd14: last_index_in_graph2 = 5'd4;
      6'd16: last_index_in_graph2 = 5'd4;
      6'd17: last_index_in_graph2 = 5'd4;
      6'd22: last_index_in_graph2 = 5'd2;
      6'd25: last_index_in_graph2 = 5'd2;
      6'd26: last_index_in_graph2 = 5'd4;
      6'd27: last_index_in_graph2 = 5'd2;
      6'd29: last_index_in_graph2 = 5'd2;
      6'd30: last_index_in_graph2 = 5'd4;
      6'd31: last_index_in_graph2 = 5'd2;
      6'd37: last_index_in_graph2 = 5'd2;
      default: last_index_in_graph2 = 5'd3;
    endcase
  end

  always @(*) begin
    case (found_place)
      6'd0: last_index_in_graph1 = 5'd18;
      6'd1: last_index_in_graph1 = 5'd18;
      6'd2: last_index_in_graph1 = 5'd18;
      6'd3: last_index_in_graph1 = 5'd18;
      6'd4: last_index_in_graph1 = 5'd2;
      6'd5: last_index_in_graph1 = 5'd7;
      6'd6: last_index_in_graph1 = 5'd8;
      6'd7: last_index_in_graph1 = 5'd6;
      6'd8: last_index_in_graph1 = 5'd9;
      6'd9: last_index_in_graph1 = 5'd8;
      6'd10: last_index_in_graph1 = 5'd6;
      6'd11: last_index_in_graph1 = 5'd7;
      6'd12: last_index_in_graph1 = 5'd6;
      6'd13: last_index_in_graph1 = 5'd5;
      6'd14: last_index_in_graph1 = 5'd6;
      6'd15: last_index_in_graph1 = 5'd6;
      6'd16: last_index_in_graph1 = 5'd5;
      6'd17: last_index_in_graph1 = 5'd5;
      6'd18: last_index_in_graph1 = 5'd5;
      6'd19: last_index_in_graph1 = 5'd5;
      6'd20: last_index_in_graph1 = 5'd5;
      6'd21: last_index_in_graph1 = 5'd5;
      6'd22: last_index_in_graph1 = 5'd4;
      6'd23: last_index_in_graph1 = 5'd4;
      6'd24: last_index_in_graph1 = 5'd5;
      6'd25: last_index_in_graph1 = 5'd4;
      6'd26: last_index_in_graph1 = 5'd4;
      6'd28: last_index_in_graph1 = 5'd4;
      6'd29: last_index_in_graph1 = 5'd4;
      6'd30: last_index_in_graph1 = 5'd4;
      6'd31: last_index_in_graph1 = 5'd4;
      6'd32: last_index_in_graph1 = 5'd4;
      6'd33: last_index_in_graph1 = 5'd4;
      6'd34: last_index_in_graph1 = 5'd4;
      6'd35: last_index_in_graph1 = 5'd4;
      6'd36: last_index_in_graph1 = 5'd4;
      6'd38: last_index_in_graph1 = 5'd4;
      6'd39: last_index_in_graph1 = 5'd4;
      6'd41: last_index_in_graph1 = 5'd4;
      6'd43: last_index_in_graph1 = 5'd4;
      6'd44: last_index_in_graph1 = 5'd4;
      default: last_index_in_graph1 = 5'd3;
    endcase
  end

  assign row_ready = !rows_valid;

  always @(*) begin
    case (job_waiting1_size)
      6'd0: last_word_of_size = 5'd0;
      6'd1: last_word_of_size = 5'd0;
      6'd2: last_word_of_size = 5'd0;
      6'd3: last_word_of_size = 5'd0;
      6'd4: last_word_of_size = 5'd0;
      6'd5: last_word_of_size = 5'd0;
      6'd6: last_word_of_size = 5'd0;
      6'd7: last_word_of_size = 5'd0;
      6'd8: last_word_of_size = 5'd0;
      6'd9: last_word_of_size = 5'd0;
      6'd10: last_word_of_size = 5'd0;
      6'd11: last_word_of_size = 5'd0;
      6'd12: last_word_of_size = 5'd0;
      6'd13: last_word_of_size = 5'd0;
      6'd14: last_word_of_size = 5'd0;
      6'd15: last_word_of_size = 5'd0;
      6'd16: last_word_of_size = 5'd0;
      6'd17: last_word_of_size = 5'd1;
      6'd18: last_word_of_size = 5'd1;
      6'd19: last_word_of_size = 5'd1;
      6'd20: last_word_of_size = 5'd1;
      6'd21: last_word_of_size = 5'd1;
      6'd22: last_word_of_size = 5'd1;
      6'd23: last_word_of_size = 5'd1;
      6'd24: last_word_of_size = 5'd1;
      6'd25: last_word_of_size = 5'd2;
      6'd26: last_word_of_size = 5'd3;
      6'd27: last_word_of_size = 5'd3;
      6'd28: last_word_of_size = 5'd2;
      6'd29: last_word_of_size = 5'd3;
      6'd30: last_word_of_size = 5'd3;
      6'd31: last_word_of_size = 5'd3;
      6'd32: last_word_of_size = 5'd3;
      6'd33: last_word_of_size = 5'd5;
      6'd34: last_word_of_size = 5'd4;
      6'd35: last_word_of_size = 5'd7;
      6'd36: last_word_of_size = 5'd5;
      6'd37: last_word_of_size = 5'd7;
      6'd38: last_word_of_size = 5'd6;
      6'd39: last_word_of_size = 5'd7;
      6'd40: last_word_of_size = 5'd7;
      6'd41: last_word_of_size = 5'd8;
      6'd42: last_word_of_size = 5'd9;
      6'd43: last_word_of_size = 5'd10;
      6'd44: last_word_of_size = 5'd11;
      6'd45: last_word_of_size = 5'd12;
      6'd46: last_word_of_size = 5'd13;
      6'd47: last_word_of_size = 5'd14;
      6'd48: last_word_of_size = 5'd15;
      6'd49: last_word_of_size = 5'd17;
      6'd50: last_word_of_size = 5'd19;
      6'd51: last_word_of_size = 5'd21;
      default: last_word_of_size = 5'd23;
    endcase
  end

  assign group_moves = group_ready || !group_busy;
  assign rows_ready = group_moves && group_done;

  always @(*) begin
    case (job_waiting1_size)
      6'd0: set = 3'd0;
      6'd1: set = 3'd0;
      6'd2: set = 3'd0;
      6'd4: set = 3'd0;
      6'd5: set = 3'd2;
      6'd7: set = 3'd3;
      6'd8: set = 3'd0;
      6'd9: set = 3'd4;
      6'd10: set = 3'd2;
      6'd11: set = 3'd5;
      6'd13: set = 3'd6;
      6'd14: set = 3'd3;
      6'd15: set = 3'd7;
      6'd16: set = 3'd0;
      6'd17: set = 3'd4;
      6'd18: set = 3'd2;
      6'd19: set = 3'd5;
      6'd21: set = 3'd6;
      6'd22: set = 3'd3;
      6'd23: set = 3'd7;
      6'd24: set = 3'd0;
      6'd25: set = 3'd4;
      6'd26: set = 3'd2;
      6'd27: set = 3'd5;
      6'd29: set = 3'd6;
      6'd30: set = 3'd3;
      6'd31: set = 3'd7;
      6'd32: set = 3'd0;
      6'd33: set = 3'd4;
      6'd34: set = 3'd2;
      6'd35: set = 3'd5;
      6'd37: set = 3'd6;
      6'd38: set = 3'd3;
      6'd39: set = 3'd7;
      6'd40: set = 3'd0;
      6'd41: set = 3'd4;
      6'd42: set = 3'd2;
      6'd43: set = 3'd5;
      6'd45: set = 3'd6;
      6'd46: set = 3'd3;
      6'd47: set = 3'd7;
      6'd48: set = 3'd0;
      6'd49: set = 3'd4;
      6'd50: set = 3'd2;
      6'd51: set = 3'd5;
      default: set = 3'd1;
    endcase
  end

  assign group_ready = !groups_valid;
  assign entry_moves = entry_ready || !entry_busy;
  assign groups_ready = entry_moves && entry_done;
  assign shift_address = {(entry_own ? 9'd18 : entry_number), entry_job_set};

  always @(*) begin
    case (entry_number[6:0])
      7'd0: listed_in_page0 = 6'd0;
      7'd1: listed_in_page0 = 6'd2;
      7'd2: listed_in_page0 = 6'd4;
      7'd3: listed_in_page0 = 6'd6;
      7'd4: listed_in_page0 = 6'd10;
      7'd5: listed_in_page0 = 6'd12;
      7'd6: listed_in_page0 = 6'd18;
      7'd7: listed_in_page0 = 6'd20;
      7'd8: listed_in_page0 = 6'd22;
      7'd9: listed_in_page0 = 6'd24;
      7'd10: listed_in_page0 = 6'd26;
      7'd11: listed_in_page0 = 6'd30;
      7'd12: listed_in_page0 = 6'd32;
      7'd13: listed_in_page0 = 6'd36;
      7'd14: listed_in_page0 = 6'd38;
      7'd15: listed_in_page0 = 6'd40;
      7'd16: listed_in_page0 = 6'd42;
      7'd18: listed_in_page0 = 6'd46;
      7'd19: listed_in_page0 = 6'd0;
      7'd20: listed_in_page0 = 6'd4;
      7'd21: listed_in_page0 = 6'd6;
      7'd22: listed_in_page0 = 6'd8;
      7'd23: listed_in_page0 = 6'd10;
      7'd24: listed_in_page0 = 6'd14;
      7'd25: listed_in_page0 = 6'd16;
      7'd26: listed_in_page0 = 6'd18;
      7'd27: listed_in_page0 = 6'd22;
      7'd28: listed_in_page0 = 6'd24;
      7'd29: listed_in_page0 = 6'd28;
      7'd30: listed_in_page0 = 6'd30;
      7'd31: listed_in_page0 = 6'd32;
      7'd32: listed_in_page0 = 6'd34;
      7'd33: listed_in_page0 = 6'd38;
      7'd34: listed_in_page0 = 6'd42;
      7'd36: listed_in_page0 = 6'd46;
      7'd37: listed_in_page0 = 6'd48;
      7'd38: listed_in_page0 = 6'd0;
      7'd39: listed_in_page0 = 6'd2;
      7'd40: listed_in_page0 = 6'd5;
      7'd41: listed_in_page0 = 6'd8;
      7'd42: listed_in_page0 = 6'd11;
      7'd43: listed_in_page0 = 6'd12;
      7'd44: listed_in_page0 = 6'd14;
      7'd45: listed_in_page0 = 6'd16;
      7'd46: listed_in_page0 = 6'd19;
      7'd47: listed_in_page0 = 6'd20;
      7'd48: listed_in_page0 = 6'd26;
      7'd49: listed_in_page0 = 6'd28;
      7'd50: listed_in_page0 = 6'd31;
      7'd51: listed_in_page0 = 6'd34;
      7'd52: listed_in_page0 = 6'd36;
      7'd53: listed_in_page0 = 6'd39;
      7'd54: listed_in_page0 = 6'd40;
      7'd55: listed_in_page0 = 6'd48;
      7'd56: listed_in_page0 = 6'd50;
      7'd57: listed_in_page0 = 6'd1;
      7'd58: listed_in_page0 = 6'd3;
      7'd59: listed_in_page0 = 6'd7;
      7'd60: listed_in_page0 = 6'd9;
      7'd61: listed_in_page0 = 6'd13;
      7'd62: listed_in_page0 = 6'd15;
      7'd63: listed_in_page0 = 6'd17;
      7'd64: listed_in_page0 = 6'd21;
      7'd65: listed_in_page0 = 6'd23;
      7'd66: listed_in_page0 = 6'd25;
      7'd67: listed_in_page0 = 6'd27;
      7'd68: listed_in_page0 = 6'd29;
      7'd69: listed_in_page0 = 6'd33;
      7'd70: listed_in_page0 = 6'd35;
      7'd71: listed_in_page0 = 6'd37;
      7'd72: listed_in_page0 = 6'd41;
      7'd73: listed_in_page0 = 6'd43;
      7'd75: listed_in_page0 = 6'd50;
      7'd76: listed_in_page0 = 6'd0;
      7'd77: listed_in_page0 = 6'd2;
      7'd78: listed_in_page0 = 6'd0;
      7'd79: listed_in_page0 = 6'd2;
      7'd80: listed_in_page0 = 6'd6;
      7'd81: listed_in_page0 = 6'd24;
      7'd82: listed_in_page0 = 6'd32;
      7'd83: listed_in_page0 = 6'd42;
      7'd85: listed_in_page0 = 6'd0;
      7'd86: listed_in_page0 = 6'd12;
      7'd87: listed_in_page0 = 6'd20;
      7'd88: listed_in_page0 = 6'd22;
      7'd89: listed_in_page0 = 6'd26;
      7'd90: listed_in_page0 = 6'd34;
      7'd91: listed_in_page0 = 6'd36;
      7'd92: listed_in_page0 = 6'd40;
      7'd93: listed_in_page0 = 6'd0;
      7'd94: listed_in_page0 = 6'd2;
      7'd95: listed_in_page0 = 6'd8;
      7'd96: listed_in_page0 = 6'd14;
      7'd97: listed_in_page0 = 6'd16;
      7'd98: listed_in_page0 = 6'd28;
      7'd99: listed_in_page0 = 6'd0;
      7'd100: listed_in_page0 = 6'd2;
      7'd101: listed_in_page0 = 6'd6;
      7'd102: listed_in_page0 = 6'd24;
      7'd103: listed_in_page0 = 6'd32;
      7'd104: listed_in_page0 = 6'd38;
      7'd105: listed_in_page0 = 6'd42;
      7'd107: listed_in_page0 = 6'd48;
      7'd108: listed_in_page0 = 6'd0;
      7'd109: listed_in_page0 = 6'd2;
      7'd110: listed_in_page0 = 6'd20;
      7'd111: listed_in_page0 = 6'd22;
      7'd112: listed_in_page0 = 6'd26;
      7'd113: listed_in_page0 = 6'd34;
      7'd114: listed_in_page0 = 6'd36;
      7'd115: listed_in_page0 = 6'd40;
      7'd116: listed_in_page0 = 6'd2;
      7'd117: listed_in_page0 = 6'd4;
      7'd118: listed_in_page0 = 6'd8;
      7'd119: listed_in_page0 = 6'd14;
      7'd120: listed_in_page0 = 6'd16;
      7'd121: listed_in_page0 = 6'd28;
      7'd122: listed_in_page0 = 6'd0;
      7'd123: listed_in_page0 = 6'd2;
      7'd124: listed_in_page0 = 6'd24;
      7'd125: listed_in_page0 = 6'd32;
      7'd126: listed_in_page0 = 6'd42;
      default: listed_in_page0 = 6'd44;
    endcase
  end

  always @(*) begin
    case (entry_number[6:0])
      7'd0: listed_in_page1 = 6'd46;
      7'd1: listed_in_page1 = 6'd0;
      7'd2: listed_in_page1 = 6'd2;
      7'd3: listed_in_page1 = 6'd20;
      7'd4: listed_in_page1 = 6'd22;
      7'd5: listed_in_page1 = 6'd26;
      7'd6: listed_in_page1 = 6'd36;
      7'd7: listed_in_page1 = 6'd0;
      7'd8: listed_in_page1 = 6'd6;
      7'd9: listed_in_page1 = 6'd14;
      7'd10: listed_in_page1 = 6'd40;
      7'd11: listed_in_page1 = 6'd46;
      7'd12: listed_in_page1 = 6'd0;
      7'd13: listed_in_page1 = 6'd24;
      7'd14: listed_in_page1 = 6'd30;
      7'd15: listed_in_page1 = 6'd32;
      7'd17: listed_in_page1 = 6'd42;
      7'd18: listed_in_page1 = 6'd0;
      7'd19: listed_in_page1 = 6'd2;
      7'd20: listed_in_page1 = 6'd20;
      7'd21: listed_in_page1 = 6'd26;
      7'd22: listed_in_page1 = 6'd36;
      7'd23: listed_in_page1 = 6'd50;
      7'd24: listed_in_page1 = 6'd2;
      7'd25: listed_in_page1 = 6'd6;
      7'd26: listed_in_page1 = 6'd22;
      7'd27: listed_in_page1 = 6'd40;
      7'd28: listed_in_page1 = 6'd44;
      7'd29: listed_in_page1 = 6'd0;
      7'd30: listed_in_page1 = 6'd28;
      7'd31: listed_in_page1 = 6'd32;
      7'd33: listed_in_page1 = 6'd42;
      7'd34: listed_in_page1 = 6'd2;
      7'd35: listed_in_page1 = 6'd24;
      7'd36: listed_in_page1 = 6'd26;
      7'd37: listed_in_page1 = 6'd36;
      7'd38: listed_in_page1 = 6'd38;
      7'd39: listed_in_page1 = 6'd0;
      7'd40: listed_in_page1 = 6'd2;
      7'd41: listed_in_page1 = 6'd14;
      7'd42: listed_in_page1 = 6'd16;
      7'd43: listed_in_page1 = 6'd20;
      7'd44: listed_in_page1 = 6'd0;
      7'd45: listed_in_page1 = 6'd6;
      7'd46: listed_in_page1 = 6'd18;
      7'd47: listed_in_page1 = 6'd22;
      7'd48: listed_in_page1 = 6'd44;
      7'd49: listed_in_page1 = 6'd2;
      7'd50: listed_in_page1 = 6'd10;
      7'd51: listed_in_page1 = 6'd32;
      7'd52: listed_in_page1 = 6'd40;
      7'd53: listed_in_page1 = 6'd42;
      7'd54: listed_in_page1 = 6'd0;
      7'd55: listed_in_page1 = 6'd24;
      7'd56: listed_in_page1 = 6'd26;
      7'd58: listed_in_page1 = 6'd2;
      7'd59: listed_in_page1 = 6'd4;
      7'd60: listed_in_page1 = 6'd20;
      7'd61: listed_in_page1 = 6'd36;
      7'd62: listed_in_page1 = 6'd0;
      7'd63: listed_in_page1 = 6'd6;
      7'd64: listed_in_page1 = 6'd8;
      7'd65: listed_in_page1 = 6'd22;
      7'd66: listed_in_page1 = 6'd44;
      7'd67: listed_in_page1 = 6'd2;
      7'd68: listed_in_page1 = 6'd12;
      7'd69: listed_in_page1 = 6'd14;
      7'd70: listed_in_page1 = 6'd28;
      7'd71: listed_in_page1 = 6'd0;
      7'd72: listed_in_page1 = 6'd4;
      7'd73: listed_in_page1 = 6'd8;
      7'd74: listed_in_page1 = 6'd30;
      7'd75: listed_in_page1 = 6'd2;
      7'd76: listed_in_page1 = 6'd12;
      7'd77: listed_in_page1 = 6'd16;
      7'd78: listed_in_page1 = 6'd0;
      7'd79: listed_in_page1 = 6'd8;
      7'd80: listed_in_page1 = 6'd38;
      7'd81: listed_in_page1 = 6'd42;
      7'd82: listed_in_page1 = 6'd2;
      7'd83: listed_in_page1 = 6'd28;
      7'd84: listed_in_page1 = 6'd36;
      7'd85: listed_in_page1 = 6'd50;
      7'd86: listed_in_page1 = 6'd0;
      7'd87: listed_in_page1 = 6'd20;
      7'd88: listed_in_page1 = 6'd26;
      7'd89: listed_in_page1 = 6'd48;
      7'd90: listed_in_page1 = 6'd2;
      7'd91: listed_in_page1 = 6'd14;
      7'd92: listed_in_page1 = 6'd44;
      7'd93: listed_in_page1 = 6'd50;
      7'd94: listed_in_page1 = 6'd0;
      7'd95: listed_in_page1 = 6'd24;
      7'd96: listed_in_page1 = 6'd28;
      7'd97: listed_in_page1 = 6'd48;
      7'd98: listed_in_page1 = 6'd2;
      7'd99: listed_in_page1 = 6'd4;
      7'd100: listed_in_page1 = 6'd22;
      7'd101: listed_in_page1 = 6'd42;
      7'd102: listed_in_page1 = 6'd0;
      7'd103: listed_in_page1 = 6'd14;
      7'd104: listed_in_page1 = 6'd30;
      7'd106: listed_in_page1 = 6'd2;
      7'd107: listed_in_page1 = 6'd12;
      7'd108: listed_in_page1 = 6'd24;
      7'd109: listed_in_page1 = 6'd44;
      7'd110: listed_in_page1 = 6'd0;
      7'd111: listed_in_page1 = 6'd28;
      7'd112: listed_in_page1 = 6'd30;
      7'd113: listed_in_page1 = 6'd36;
      7'd114: listed_in_page1 = 6'd2;
      7'd115: listed_in_page1 = 6'd26;
      7'd116: listed_in_page1 = 6'd46;
      7'd117: listed_in_page1 = 6'd0;
      7'd118: listed_in_page1 = 6'd18;
      7'd119: listed_in_page1 = 6'd20;
      7'd120: listed_in_page1 = 6'd24;
      7'd121: listed_in_page1 = 6'd2;
      7'd122: listed_in_page1 = 6'd6;
      7'd123: listed_in_page1 = 6'd14;
      7'd124: listed_in_page1 = 6'd38;
      7'd125: listed_in_page1 = 6'd0;
      7'd126: listed_in_page1 = 6'd16;
      default: listed_in_page1 = 6'd34;
    endcase
  end

  always @(*) begin
    case (entry_number[6:0])
      7'd0: listed_in_page2 = 6'd2;
      7'd1: listed_in_page2 = 6'd6;
      7'd2: listed_in_page2 = 6'd18;
      7'd3: listed_in_page2 = 6'd36;
      7'd4: listed_in_page2 = 6'd0;
      7'd5: listed_in_page2 = 6'd8;
      7'd6: listed_in_page2 = 6'd48;
      7'd7: listed_in_page2 = 6'd2;
      7'd8: listed_in_page2 = 6'd32;
      7'd9: listed_in_page2 = 6'd36;
      7'd10: listed_in_page2 = 6'd50;
      7'd11: listed_in_page2 = 6'd0;
      7'd12: listed_in_page2 = 6'd14;
      7'd13: listed_in_page2 = 6'd18;
      7'd14: listed_in_page2 = 6'd44;
      7'd15: listed_in_page2 = 6'd2;
      7'd16: listed_in_page2 = 6'd12;
      7'd17: listed_in_page2 = 6'd20;
      7'd18: listed_in_page2 = 6'd0;
      7'd19: listed_in_page2 = 6'd2;
      7'd21: listed_in_page2 = 6'd6;
      7'd22: listed_in_page2 = 6'd12;
      7'd23: listed_in_page2 = 6'd18;
      7'd24: listed_in_page2 = 6'd20;
      7'd25: listed_in_page2 = 6'd22;
      7'd26: listed_in_page2 = 6'd0;
      7'd27: listed_in_page2 = 6'd6;
      7'd28: listed_in_page2 = 6'd8;
      7'd29: listed_in_page2 = 6'd10;
      7'd30: listed_in_page2 = 6'd12;
      7'd31: listed_in_page2 = 6'd14;
      7'd32: listed_in_page2 = 6'd16;
      7'd33: listed_in_page2 = 6'd18;
      7'd34: listed_in_page2 = 6'd22;
      7'd35: listed_in_page2 = 6'd24;
      7'd36: listed_in_page2 = 6'd1;
      7'd37: listed_in_page2 = 6'd2;
      7'd38: listed_in_page2 = 6'd7;
      7'd39: listed_in_page2 = 6'd8;
      7'd40: listed_in_page2 = 6'd16;
      7'd41: listed_in_page2 = 6'd20;
      7'd42: listed_in_page2 = 6'd24;
      7'd43: listed_in_page2 = 6'd26;
      7'd44: listed_in_page2 = 6'd3;
      7'd45: listed_in_page2 = 6'd5;
      7'd46: listed_in_page2 = 6'd9;
      7'd47: listed_in_page2 = 6'd11;
      7'd48: listed_in_page2 = 6'd13;
      7'd49: listed_in_page2 = 6'd15;
      7'd50: listed_in_page2 = 6'd17;
      7'd51: listed_in_page2 = 6'd19;
      7'd52: listed_in_page2 = 6'd20;
      7'd53: listed_in_page2 = 6'd26;
      7'd54: listed_in_page2 = 6'd0;
      7'd55: listed_in_page2 = 6'd2;
      7'd56: listed_in_page2 = 6'd22;
      7'd57: listed_in_page2 = 6'd0;
      7'd58: listed_in_page2 = 6'd2;
      7'd59: listed_in_page2 = 6'd10;
      7'd60: listed_in_page2 = 6'd14;
      7'd61: listed_in_page2 = 6'd22;
      7'd62: listed_in_page2 = 6'd0;
      7'd63: listed_in_page2 = 6'd10;
      7'd64: listed_in_page2 = 6'd14;
      7'd65: listed_in_page2 = 6'd18;
      7'd66: listed_in_page2 = 6'd22;
      7'd67: listed_in_page2 = 6'd2;
      7'd68: listed_in_page2 = 6'd10;
      7'd69: listed_in_page2 = 6'd14;
      7'd70: listed_in_page2 = 6'd22;
      7'd71: listed_in_page2 = 6'd26;
      7'd72: listed_in_page2 = 6'd0;
      7'd73: listed_in_page2 = 6'd2;
      7'd74: listed_in_page2 = 6'd24;
      7'd75: listed_in_page2 = 6'd2;
      7'd76: listed_in_page2 = 6'd16;
      7'd77: listed_in_page2 = 6'd20;
      7'd78: listed_in_page2 = 6'd22;
      7'd79: listed_in_page2 = 6'd0;
      7'd80: listed_in_page2 = 6'd2;
      7'd81: listed_in_page2 = 6'd12;
      7'd82: listed_in_page2 = 6'd14;
      7'd83: listed_in_page2 = 6'd0;
      7'd84: listed_in_page2 = 6'd14;
      7'd85: listed_in_page2 = 6'd18;
      7'd86: listed_in_page2 = 6'd26;
      7'd87: listed_in_page2 = 6'd2;
      7'd88: listed_in_page2 = 6'd6;
      7'd89: listed_in_page2 = 6'd22;
      7'd90: listed_in_page2 = 6'd0;
      7'd91: listed_in_page2 = 6'd2;
      7'd92: listed_in_page2 = 6'd16;
      7'd93: listed_in_page2 = 6'd26;
      7'd94: listed_in_page2 = 6'd2;
      7'd95: listed_in_page2 = 6'd12;
      7'd96: listed_in_page2 = 6'd22;
      7'd97: listed_in_page2 = 6'd26;
      7'd98: listed_in_page2 = 6'd0;
      7'd99: listed_in_page2 = 6'd20;
      7'd100: listed_in_page2 = 6'd22;
      7'd101: listed_in_page2 = 6'd2;
      7'd102: listed_in_page2 = 6'd18;
      7'd103: listed_in_page2 = 6'd22;
      7'd104: listed_in_page2 = 6'd24;
      7'd105: listed_in_page2 = 6'd2;
      7'd106: listed_in_page2 = 6'd10;
      7'd107: listed_in_page2 = 6'd22;
      7'd108: listed_in_page2 = 6'd24;
      7'd109: listed_in_page2 = 6'd0;
      7'd110: listed_in_page2 = 6'd12;
      7'd111: listed_in_page2 = 6'd14;
      7'd112: listed_in_page2 = 6'd0;
      7'd113: listed_in_page2 = 6'd2;
      7'd114: listed_in_page2 = 6'd20;
      7'd115: listed_in_page2 = 6'd2;
      7'd116: listed_in_page2 = 6'd8;
      7'd117: listed_in_page2 = 6'd22;
      7'd118: listed_in_page2 = 6'd0;
      7'd119: listed_in_page2 = 6'd16;
      7'd120: listed_in_page2 = 6'd26;
      7'd121: listed_in_page2 = 6'd2;
      7'd123: listed_in_page2 = 6'd0;
      7'd124: listed_in_page2 = 6'd6;
      7'd125: listed_in_page2 = 6'd10;
      7'd126: listed_in_page2 = 6'd2;
      default: listed_in_page2 = 6'd4;
    endcase
  end

  always @(*) begin
    case (entry_number[6:0])
      7'd0: listed_in_page3 = 6'd18;
      7'd1: listed_in_page3 = 6'd0;
      7'd2: listed_in_page3 = 6'd10;
      7'd3: listed_in_page3 = 6'd4;
      7'd4: listed_in_page3 = 6'd14;
      7'd5: listed_in_page3 = 6'd24;
      7'd6: listed_in_page3 = 6'd26;
      7'd7: listed_in_page3 = 6'd0;
      7'd8: listed_in_page3 = 6'd12;
      7'd9: listed_in_page3 = 6'd2;
      7'd10: listed_in_page3 = 6'd4;
      7'd11: listed_in_page3 = 6'd10;
      7'd12: listed_in_page3 = 6'd0;
      7'd13: listed_in_page3 = 6'd8;
      7'd14: listed_in_page3 = 6'd4;
      7'd15: listed_in_page3 = 6'd10;
      7'd16: listed_in_page3 = 6'd14;
      7'd17: listed_in_page3 = 6'd18;
      7'd18: listed_in_page3 = 6'd2;
      7'd19: listed_in_page3 = 6'd26;
      7'd20: listed_in_page3 = 6'd0;
      7'd21: listed_in_page3 = 6'd10;
      7'd22: listed_in_page3 = 6'd24;
      7'd23: listed_in_page3 = 6'd4;
      7'd24: listed_in_page3 = 6'd14;
      7'd25: listed_in_page3 = 6'd20;
      7'd26: listed_in_page3 = 6'd0;
      7'd27: listed_in_page3 = 6'd24;
      7'd28: listed_in_page3 = 6'd26;
      7'd29: listed_in_page3 = 6'd2;
      7'd30: listed_in_page3 = 6'd10;
      7'd32: listed_in_page3 = 6'd0;
      7'd33: listed_in_page3 = 6'd4;
      7'd34: listed_in_page3 = 6'd14;
      7'd35: listed_in_page3 = 6'd20;
      7'd36: listed_in_page3 = 6'd26;
      7'd37: listed_in_page3 = 6'd2;
      7'd38: listed_in_page3 = 6'd10;
      7'd40: listed_in_page3 = 6'd0;
      7'd41: listed_in_page3 = 6'd14;
      7'd42: listed_in_page3 = 6'd24;
      7'd43: listed_in_page3 = 6'd4;
      7'd44: listed_in_page3 = 6'd20;
      7'd45: listed_in_page3 = 6'd26;
      7'd46: listed_in_page3 = 6'd2;
      7'd47: listed_in_page3 = 6'd10;
      default: listed_in_page3 = 6'd22;
    endcase
  end

  always @(*) begin
    case (read_size)
      6'd0: zc = 9'd2;
      6'd1: zc = 9'd2;
      6'd2: zc = 9'd2;
      6'd3: zc = 9'd3;
      6'd4: zc = 9'd4;
      6'd5: zc = 9'd5;
      6'd6: zc = 9'd6;
      6'd7: zc = 9'd7;
      6'd8: zc = 9'd8;
      6'd9: zc = 9'd9;
      6'd10: zc = 9'd10;
      6'd11: zc = 9'd11;
      6'd12: zc = 9'd12;
      6'd13: zc = 9'd13;
      6'd14: zc = 9'd14;
      6'd15: zc = 9'd15;
      6'd16: zc = 9'd16;
      6'd17: zc = 9'd18;
      6'd18: zc = 9'd20;
      6'd19: zc = 9'd22;
      6'd20: zc = 9'd24;
      6'd21: zc = 9'd26;
      6'd22: zc = 9'd28;
      6'd23: zc = 9'd30;
      6'd24: zc = 9'd32;
      6'd25: zc = 9'd36;
      6'd26: zc = 9'd40;
      6'd27: zc = 9'd44;
      6'd28: zc = 9'd48;
      6'd29: zc = 9'd52;
      6'd30: zc = 9'd56;
      6'd31: zc = 9'd60;
      6'd32: zc = 9'd64;
      6'd33: zc = 9'd72;
      6'd34: zc = 9'd80;
      6'd35: zc = 9'd88;
      6'd36: zc = 9'd96;
      6'd37: zc = 9'd104;
      6'd38: zc = 9'd112;
      6'd39: zc = 9'd120;
      6'd40: zc = 9'd128;
      6'd41: zc = 9'd144;
      6'd42: zc = 9'd160;
      6'd43: zc = 9'd176;
      6'd44: zc = 9'd192;
      6'd45: zc = 9'd208;
      6'd46: zc = 9'd224;
      6'd47: zc = 9'd240;
      6'd48: zc = 9'd256;
      6'd49: zc = 9'd288;
      6'd50: zc = 9'd320;
      6'd51: zc = 9'd352;
      default: zc = 9'd384;
    endcase
  end

  assign reduce0_trial = {7'd0, fetched_shift[8:6]} - {1'b0, fetched_divisor};
  assign reduce1_trial = {reduce0_remainder, reduce0_quotient[6]} - {1'b0, reduce0_divisor};
  assign reduce2_trial = {reduce1_remainder, reduce1_quotient[6]} - {1'b0, reduce1_divisor};
  assign reduce3_trial = {reduce2_remainder, reduce2_quotient[6]} - {1'b0, reduce2_divisor};
  assign reduce4_trial = {reduce3_remainder, reduce3_quotient[6]} - {1'b0, reduce3_divisor};
  assign reduce5_trial = {reduce4_remainder, reduce4_quotient[6]} - {1'b0, reduce4_divisor};
  assign reduce6_trial = {reduce5_remainder, reduce5_quotient[6]} - {1'b0, reduce5_divisor};
  assign touches = reduce6_valid && entry_ready && (reduce6_epoch == controller_epoch) && reduce6_ends_row &&
      !reduce6_own;
  assign touched_term = {(reduce6_column == 5'd25), (reduce6_column == 5'd24), (reduce6_column == 5'd23),
      (reduce6_column == 5'd22), (reduce6_column == 5'd21), (reduce6_column == 5'd20), (reduce6_column == 5'd19),
      (reduce6_column == 5'd18), (reduce6_column == 5'd17), (reduce6_column == 5'd16), (reduce6_column == 5'd15),
      (reduce6_column == 5'd14), (reduce6_column == 5'd13), (reduce6_column == 5'd12), (reduce6_column == 5'd11),
      (reduce6_column == 5'd10), (reduce6_column == 5'd9), (reduce6_column == 5'd8), (reduce6_column == 5'd7),
      (reduce6_column == 5'd6), (reduce6_column == 5'd5), (reduce6_column == 5'd4), (reduce6_column == 5'd3),
      (reduce6_column == 5'd2), (reduce6_column == 5'd1), (reduce6_column == 5'd0)};

  always @(*) begin
    case (reduce6_column)
      5'd0: completed_untouched_choice = touched[0];
      5'd1: completed_untouched_choice = touched[1];
      5'd2: completed_untouched_choice = touched[2];
      5'd3: completed_untouched_choice = touched[3];
      5'd4: completed_untouched_choice = touched[4];
      5'd5: completed_untouched_choice = touched[5];
      5'd6: completed_untouched_choice = touched[6];
      5'd7: completed_untouched_choice = touched[7];
      5'd8: completed_untouched_choice = touched[8];
      5'd9: completed_untouched_choice = touched[9];
      5'd10: completed_untouched_choice = touched[10];
      5'd11: completed_untouched_choice = touched[11];
      5'd12: completed_untouched_choice = touched[12];
      5'd13: completed_untouched_choice = touched[13];
      5'd14: completed_untouched_choice = touched[14];
      5'd15: completed_untouched_choice = touched[15];
      5'd16: completed_untouched_choice = touched[16];
      5'd17: completed_untouched_choice = touched[17];
      5'd18: completed_untouched_choice = touched[18];
      5'd19: completed_untouched_choice = touched[19];
      5'd20: completed_untouched_choice = touched[20];
      5'd21: completed_untouched_choice = touched[21];
      5'd22: completed_untouched_choice = touched[22];
      5'd23: completed_untouched_choice = touched[23];
      5'd24: completed_untouched_choice = touched[24];
      default: completed_untouched_choice = touched[25];
    endcase
  end

  always @(*) begin
    case (job_waiting1_size)
      6'd0: words_of_size = 5'd1;
      6'd1: words_of_size = 5'd1;
      6'd2: words_of_size = 5'd1;
      6'd3: words_of_size = 5'd1;
      6'd4: words_of_size = 5'd1;
      6'd5: words_of_size = 5'd1;
      6'd6: words_of_size = 5'd1;
      6'd7: words_of_size = 5'd1;
      6'd8: words_of_size = 5'd1;
      6'd9: words_of_size = 5'd1;
      6'd10: words_of_size = 5'd1;
      6'd11: words_of_size = 5'd1;
      6'd12: words_of_size = 5'd1;
      6'd13: words_of_size = 5'd1;
      6'd14: words_of_size = 5'd1;
      6'd15: words_of_size = 5'd1;
      6'd16: words_of_size = 5'd1;
      6'd17: words_of_size = 5'd2;
      6'd18: words_of_size = 5'd2;
      6'd19: words_of_size = 5'd2;
      6'd20: words_of_size = 5'd2;
      6'd21: words_of_size = 5'd2;
      6'd22: words_of_size = 5'd2;
      6'd23: words_of_size = 5'd2;
      6'd24: words_of_size = 5'd2;
      6'd25: words_of_size = 5'd3;
      6'd26: words_of_size = 5'd4;
      6'd27: words_of_size = 5'd4;
      6'd28: words_of_size = 5'd3;
      6'd29: words_of_size = 5'd4;
      6'd30: words_of_size = 5'd4;
      6'd31: words_of_size = 5'd4;
      6'd32: words_of_size = 5'd4;
      6'd33: words_of_size = 5'd6;
      6'd34: words_of_size = 5'd5;
      6'd35: words_of_size = 5'd8;
      6'd36: words_of_size = 5'd6;
      6'd37: words_of_size = 5'd8;
      6'd38: words_of_size = 5'd7;
      6'd39: words_of_size = 5'd8;
      6'd40: words_of_size = 5'd8;
      6'd41: words_of_size = 5'd9;
      6'd42: words_of_size = 5'd10;
      6'd43: words_of_size = 5'd11;
      6'd44: words_of_size = 5'd12;
      6'd45: words_of_size = 5'd13;
      6'd46: words_of_size = 5'd14;
      6'd47: words_of_size = 5'd15;
      6'd48: words_of_size = 5'd16;
      6'd49: words_of_size = 5'd18;
      6'd50: words_of_size = 5'd20;
      6'd51: words_of_size = 5'd22;
      default: words_of_size = 5'd24;
    endcase
  end

  assign split0_trial = offset_shift[9:4] - {1'b0, offset_words};
  assign split1_trial = {split0_remainder, split0_quotient[4]} - {1'b0, split0_words};
  assign split2_trial = {split1_remainder, split1_quotient[4]} - {1'b0, split1_words};
  assign split3_trial = {split2_remainder, split2_quotient[4]} - {1'b0, split2_words};
  assign split4_trial = {split3_remainder, split3_quotient[4]} - {1'b0, split3_words};

  always @(posedge clk) begin
    if (rst) begin
      row_busy <= 1'b0;
      row_done <= 1'b1;
      aged_valid <= 1'b0;
      near_valid <= 1'b0;
      found_valid <= 1'b0;
      rows_valid <= 1'b0;
      group_busy <= 1'b0;
      group_done <= 1'b1;
      groups_valid <= 1'b0;
      entry_busy <= 1'b0;
      entry_done <= 1'b1;
      read_valid <= 1'b0;
      fetched_valid <= 1'b0;
      reduce0_valid <= 1'b0;
      reduce1_valid <= 1'b0;
      reduce2_valid <= 1'b0;
      reduce3_valid <= 1'b0;
      reduce4_valid <= 1'b0;
      reduce5_valid <= 1'b0;
      reduce6_valid <= 1'b0;
      completed_valid <= 1'b0;
      offset_valid <= 1'b0;
      split0_valid <= 1'b0;
      split1_valid <= 1'b0;
      split2_valid <= 1'b0;
      split3_valid <= 1'b0;
      split4_valid <= 1'b0;
      located_valid <= 1'b0;
    end else begin
      if (row_moves) begin
        if (row_done) begin
          row_busy <= controller_passes_valid && (controller_passes_epoch == controller_epoch);
          row_done <= !(controller_passes_valid && (controller_passes_epoch == controller_epoch));
        end else begin
          row_done <= row_next == row_job_place_top;
        end
      end
      if (row_ready) aged_valid <= row_busy;
      if (row_ready) near_valid <= aged_valid;
      if (row_ready) found_valid <= near_valid;
      rows_valid <= rows_valid ? !rows_ready : (found_valid && found_in_use && (found_epoch == controller_epoch));
      if (group_moves) begin
        if (group_done) begin
          group_busy <= rows_valid && (rows_epoch == controller_epoch);
          group_done <= !(rows_valid && (rows_epoch == controller_epoch)) || (last_word == 5'd0);
        end else begin
          group_done <= group_next == group_job_word_top;
        end
      end
      groups_valid <= groups_valid ? !groups_ready : (group_busy && (group_job_epoch == controller_epoch));
      if (entry_moves) begin
        if (entry_done) begin
          entry_busy <= groups_valid;
          entry_done <= !groups_valid;
        end else begin
          entry_done <= entry_left == 5'd1;
        end
      end
      if (entry_ready) read_valid <= entry_busy;
      if (entry_ready) fetched_valid <= read_valid;
      if (entry_ready) reduce0_valid <= fetched_valid;
      if (entry_ready) reduce1_valid <= reduce0_valid;
      if (entry_ready) reduce2_valid <= reduce1_valid;
      if (entry_ready) reduce3_valid <= reduce2_valid;
      if (entry_ready) reduce4_valid <= reduce3_valid;
      if (entry_ready) reduce5_valid <= reduce4_valid;
      if (entry_ready) reduce6_valid <= reduce5_valid;
      if (entry_ready) completed_valid <= reduce6_valid;
      if (entry_ready) offset_valid <= completed_valid;
      if (entry_ready) split0_valid <= offset_valid;
      if (entry_ready) split1_valid <= split0_valid;
      if (entry_ready) split2_valid <= split1_valid;
      if (entry_ready) split3_valid <= split2_valid;
      if (entry_ready) split4_valid <= split3_valid;
      if (entry_ready) located_valid <= split4_valid;
    end
  end

  always @(posedge clk) begin
    if (controller_passes_ready) begin
      row_job_updates <= controller_passes_updates;
      row_job_fresh <= controller_passes_fresh;
      row_job_epoch <= controller_passes_epoch;
      row_job_place_top <= controller_passes_last_row;
    end
    if (row_moves) begin
      if (row_done) begin
        row_next <= 6'd1;
        row_place <= 6'd0;
      end else begin
        row_next <= row_next + 6'd1;
        row_place <= row_next;
      end
    end
    last_loaded_row <= job_waiting1_columns[5:0] - {1'b0, (job_waiting1_bg ? 5'd9 : 5'd21)};
    if (row_ready) begin
      aged_updates <= row_job_updates;
      aged_fresh <= row_job_fresh;
      aged_epoch <= row_job_epoch;
      aged_last <= row_done;
      aged_place <= row_place;
      aged_row <= row_place;
      aged_age <= last_loaded_row - row_place;
      aged_has_own <= row_place[5:2] != 4'd0;
    end
    if (row_ready) begin
      near_updates <= aged_updates;
      near_fresh <= aged_fresh;
      near_epoch <= aged_epoch;
      near_last <= aged_last;
      near_place <= aged_place;
      near_row <= aged_row;
      near_age <= aged_age;
      near_has_own <= aged_has_own;
      case (aged_age[5:2])
        4'd0: near_neighbours <= job_waiting1_received[3:0];
        4'd1: near_neighbours <= job_waiting1_received[7:4];
        4'd2: near_neighbours <= job_waiting1_received[11:8];
        4'd3: near_neighbours <= job_waiting1_received[15:12];
        4'd4: near_neighbours <= job_waiting1_received[19:16];
        4'd5: near_neighbours <= job_waiting1_received[23:20];
        4'd6: near_neighbours <= job_waiting1_received[27:24];
        4'd7: near_neighbours <= job_waiting1_received[31:28];
        4'd8: near_neighbours <= job_waiting1_received[35:32];
        4'd9: near_neighbours <= job_waiting1_received[39:36];
        default: near_neighbours <= {2'd0, job_waiting1_received[41:40]};
      endcase
    end
    if (row_ready) begin
      found_updates <= near_updates;
      found_fresh <= near_fresh;
      found_epoch <= near_epoch;
      found_last <= near_last;
      found_place <= near_place;
      found_row <= near_row;
      found_has_own <= near_has_own;
      found_in_use <= !near_has_own || found_in_use_choice;
    end
    if (!rows_valid) begin
      rows_updates <= found_updates;
      rows_fresh <= found_fresh;
      rows_epoch <= found_epoch;
      rows_row <= found_row;
      rows_has_own <= found_has_own;
      rows_entry <= job_waiting1_bg ? start_in_graph2 : start_in_graph1;
      rows_last_index <= job_waiting1_bg ? last_index_in_graph2 : last_index_in_graph1;
      rows_ends_pass <= found_last;
    end
    last_word <= last_word_of_size;
    if (rows_ready) begin
      group_job_updates <= rows_updates;
      group_job_fresh <= rows_fresh;
      group_job_epoch <= rows_epoch;
      group_job_row <= rows_row;
      group_job_has_own <= rows_has_own;
      group_job_entry <= rows_entry;
      group_job_last_index <= rows_last_index;
      group_job_ends_pass <= rows_ends_pass;
      group_job_word_top <= last_word;
    end
    if (group_moves) begin
      if (group_done) begin
        group_next <= 5'd1;
        group_word <= 5'd0;
      end else begin
        group_next <= group_next + 5'd1;
        group_word <= group_next;
      end
    end
    if (!groups_valid) begin
      groups_updates <= group_job_updates;
      groups_fresh <= group_job_fresh;
      groups_epoch <= group_job_epoch;
      groups_row <= group_job_row;
      groups_has_own <= group_job_has_own;
      groups_entry <= group_job_entry;
      groups_last_index <= group_job_last_index;
      groups_ends_pass <= group_job_ends_pass && group_done;
      groups_word <= group_word;
      groups_ends_row <= group_done;
      groups_size <= job_waiting1_size;
      groups_set <= set;
    end
    if (groups_ready) begin
      entry_job_updates <= groups_updates;
      entry_job_fresh <= groups_fresh;
      entry_job_epoch <= groups_epoch;
      entry_job_row <= groups_row;
      entry_job_ends_pass <= groups_ends_pass;
      entry_job_word <= groups_word;
      entry_job_ends_row <= groups_ends_row;
      entry_job_size <= groups_size;
      entry_job_set <= groups_set;
    end
    if (entry_moves) begin
      if (entry_done) begin
        entry_number <= groups_entry;
        entry_left <= groups_last_index;
        entry_own <= groups_has_own;
      end else begin
        entry_number <= entry_number + 9'd1;
        entry_left <= entry_left - 5'd1;
        entry_own <= 1'b0;
      end
    end
    if (entry_ready) begin
      read_updates <= entry_job_updates;
      read_fresh <= entry_job_fresh;
      read_epoch <= entry_job_epoch;
      read_last <= entry_done;
      read_row <= entry_job_row;
      read_ends_pass <= entry_job_ends_pass;
      read_word <= entry_job_word;
      read_ends_row <= entry_job_ends_row;
      read_size <= entry_job_size;
      read_own <= entry_own;
    end
    if (entry_ready) begin
      case (entry_number[8:7])
        2'd0: listed <= listed_in_page0;
        2'd1: listed <= listed_in_page1;
        2'd2: listed <= listed_in_page2;
        default: listed <= listed_in_page3;
      endcase
    end
    if (entry_ready) begin
      fetched_updates <= read_updates;
      fetched_fresh <= read_fresh;
      fetched_epoch <= read_epoch;
      fetched_last <= read_last;
      fetched_row <= read_row;
      fetched_ends_pass <= read_ends_pass;
      fetched_word <= read_word;
      fetched_ends_row <= read_ends_row;
      fetched_own <= read_own;
      fetched_shift <= shift;
      fetched_column <= listed[5:1];
      fetched_closes <= listed[0];
      fetched_divisor <= zc;
    end
    if (entry_ready) begin
      reduce0_updates <= fetched_updates;
      reduce0_fresh <= fetched_fresh;
      reduce0_epoch <= fetched_epoch;
      reduce0_last <= fetched_last;
      reduce0_row <= fetched_row;
      reduce0_ends_pass <= fetched_ends_pass;
      reduce0_word <= fetched_word;
      reduce0_ends_row <= fetched_ends_row;
      reduce0_own <= fetched_own;
      reduce0_column <= fetched_column;
      reduce0_closes <= fetched_closes;
      reduce0_divisor <= fetched_divisor;
      reduce0_quotient <= {fetched_shift[5:0], !reduce0_trial[9]};
      reduce0_remainder <= reduce0_trial[9] ? {6'd0, fetched_shift[8:6]} : reduce0_trial[8:0];
    end
    if (entry_ready) begin
      reduce1_updates <= reduce0_updates;
      reduce1_fresh <= reduce0_fresh;
      reduce1_epoch <= reduce0_epoch;
      reduce1_last <= reduce0_last;
      reduce1_row <= reduce0_row;
      reduce1_ends_pass <= reduce0_ends_pass;
      reduce1_word <= reduce0_word;
      reduce1_ends_row <= reduce0_ends_row;
      reduce1_own <= reduce0_own;
      reduce1_column <= reduce0_column;
      reduce1_closes <= reduce0_closes;
      reduce1_divisor <= reduce0_divisor;
      reduce1_quotient <= {reduce0_quotient[5:0], !reduce1_trial[9]};
      reduce1_remainder <= reduce1_trial[9] ? {reduce0_remainder[7:0], reduce0_quotient[6]} : reduce1_trial[8:0];
    end
    if (entry_ready) begin
      reduce2_updates <= reduce1_updates;
      reduce2_fresh <= reduce1_fresh;
      reduce2_epoch <= reduce1_epoch;
      reduce2_last <= reduce1_last;
      reduce2_row <= reduce1_row;
      reduce2_ends_pass <= reduce1_ends_pass;
      reduce2_word <= reduce1_word;
      reduce2_ends_row <= reduce1_ends_row;
      reduce2_own <= reduce1_own;
      reduce2_column <= reduce1_column;
      reduce2_closes <= reduce1_closes;
      reduce2_divisor <= reduce1_divisor;
      reduce2_quotient <= {reduce1_quotient[5:0], !reduce2_trial[9]};
      reduce2_remainder <= reduce2_trial[9] ? {reduce1_remainder[7:0], reduce1_quotient[6]} : reduce2_trial[8:0];
    end
    if (entry_ready) begin
      reduce3_updates <= reduce2_updates;
      reduce3_fresh <= reduce2_fresh;
      reduce3_epoch <= reduce2_epoch;
      reduce3_last <= reduce2_last;
      reduce3_row <= reduce2_row;
      reduce3_ends_pass <= reduce2_ends_pass;
      reduce3_word <= reduce2_word;
      reduce3_ends_row <= reduce2_ends_row;
      reduce3_own <= reduce2_own;
      reduce3_column <= reduce2_column;
      reduce3_closes <= reduce2_closes;
      reduce3_divisor <= reduce2_divisor;
      reduce3_quotient <= {reduce2_quotient[5:0], !reduce3_trial[9]};
      reduce3_remainder <= reduce3_trial[9] ? {reduce2_remainder[7:0], reduce2_quotient[6]} : reduce3_trial[8:0];
    end
    if (entry_ready) begin
      reduce4_updates <= reduce3_updates;
      reduce4_fresh <= reduce3_fresh;
      reduce4_epoch <= reduce3_epoch;
      reduce4_last <= reduce3_last;
      reduce4_row <= reduce3_row;
      reduce4_ends_pass <= reduce3_ends_pass;
      reduce4_word <= reduce3_word;
      reduce4_ends_row <= reduce3_ends_row;
      reduce4_own <= reduce3_own;
      reduce4_column <= reduce3_column;
      reduce4_closes <= reduce3_closes;
      reduce4_divisor <= reduce3_divisor;
      reduce4_quotient <= {reduce3_quotient[5:0], !reduce4_trial[9]};
      reduce4_remainder <= reduce4_trial[9] ? {reduce3_remainder[7:0], reduce3_quotient[6]} : reduce4_trial[8:0];
    end
    if (entry_ready) begin
      reduce5_updates <= reduce4_updates;
      reduce5_fresh <= reduce4_fresh;
      reduce5_epoch <= reduce4_epoch;
      reduce5_last <= reduce4_last;
      reduce5_row <= reduce4_row;
      reduce5_ends_pass <= reduce4_ends_pass;
      reduce5_word <= reduce4_word;
      reduce5_ends_row <= reduce4_ends_row;
      reduce5_own <= reduce4_own;
      reduce5_column <= reduce4_column;
      reduce5_closes <= reduce4_closes;
      reduce5_divisor <= reduce4_divisor;
      reduce5_quotient <= {reduce4_quotient[5:0], !reduce5_trial[9]};
      reduce5_remainder <= reduce5_trial[9] ? {reduce4_remainder[7:0], reduce4_quotient[6]} : reduce5_trial[8:0];
    end
    if (entry_ready) begin
      reduce6_updates <= reduce5_updates;
      reduce6_fresh <= reduce5_fresh;
      reduce6_epoch <= reduce5_epoch;
      reduce6_last <= reduce5_last;
      reduce6_row <= reduce5_row;
      reduce6_ends_pass <= reduce5_ends_pass;
      reduce6_word <= reduce5_word;
      reduce6_ends_row <= reduce5_ends_row;
      reduce6_own <= reduce5_own;
      reduce6_column <= reduce5_column;
      reduce6_closes <= reduce5_closes;
      reduce6_remainder <= reduce6_trial[9] ? {reduce5_remainder[7:0], reduce5_quotient[6]} : reduce6_trial[8:0];
    end
    touched <= !controller_phase_idle ? (touched | (touches ? touched_term : 26'h0)) : 26'h0;
    if (entry_ready) begin
      completed_updates <= reduce6_updates;
      completed_fresh <= reduce6_fresh;
      completed_epoch <= reduce6_epoch;
      completed_last <= reduce6_last;
      completed_ends_pass <= reduce6_ends_pass;
      completed_word <= reduce6_word;
      completed_own <= reduce6_own;
      completed_shift <= reduce6_remainder;
      completed_column <= reduce6_own ? ({1'b0, reduce6_row} + {2'd0, (job_waiting1_bg ? 5'd10 : 5'd22)}) :
          {2'd0, reduce6_column};
      completed_closes <= reduce6_closes;
      completed_untouched <= reduce6_own || !completed_untouched_choice;
    end
    last_loaded <= job_waiting1_columns + 7'd1;
    words <= words_of_size;
    if (entry_ready) begin
      offset_updates <= completed_updates;
      offset_fresh <= completed_fresh;
      offset_epoch <= completed_epoch;
      offset_last <= completed_last;
      offset_ends_pass <= completed_ends_pass;
      offset_own <= completed_own;
      offset_shift <= {1'b0, completed_shift} + {5'd0, completed_word};
      offset_closes <= completed_closes;
      offset_untouched <= completed_untouched;
      offset_blank <= completed_untouched && ((completed_column[6:1] == 6'd0) || (last_loaded < completed_column));
      offset_address <= {1'b0, completed_column, 3'd0} + {completed_column, 4'd0};
      offset_words <= words;
    end
    if (entry_ready) begin
      split0_updates <= offset_updates;
      split0_fresh <= offset_fresh;
      split0_epoch <= offset_epoch;
      split0_last <= offset_last;
      split0_ends_pass <= offset_ends_pass;
      split0_own <= offset_own;
      split0_closes <= offset_closes;
      split0_quotient <= {offset_shift[3:0], !split0_trial[5]};
      split0_remainder <= split0_trial[5] ? offset_shift[8:4] : split0_trial[4:0];
      split0_untouched <= offset_untouched;
      split0_blank <= offset_blank;
      split0_address <= offset_address;
      split0_words <= offset_words;
    end
    if (entry_ready) begin
      split1_updates <= split0_updates;
      split1_fresh <= split0_fresh;
      split1_epoch <= split0_epoch;
      split1_last <= split0_last;
      split1_ends_pass <= split0_ends_pass;
      split1_own <= split0_own;
      split1_closes <= split0_closes;
      split1_quotient <= {split0_quotient[3:0], !split1_trial[5]};
      split1_remainder <= split1_trial[5] ? {split0_remainder[3:0], split0_quotient[4]} : split1_trial[4:0];
      split1_untouched <= split0_untouched;
      split1_blank <= split0_blank;
      split1_address <= split0_address;
      split1_words <= split0_words;
    end
    if (entry_ready) begin
      split2_updates <= split1_updates;
      split2_fresh <= split1_fresh;
      split2_epoch <= split1_epoch;
      split2_last <= split1_last;
      split2_ends_pass <= split1_ends_pass;
      split2_own <= split1_own;
      split2_closes <= split1_closes;
      split2_quotient <= {split1_quotient[3:0], !split2_trial[5]};
      split2_remainder <= split2_trial[5] ? {split1_remainder[3:0], split1_quotient[4]} : split2_trial[4:0];
      split2_untouched <= split1_untouched;
      split2_blank <= split1_blank;
      split2_address <= split1_address;
      split2_words <= split1_words;
    end
    if (entry_ready) begin
      split3_updates <= split2_updates;
      split3_fresh <= split2_fresh;
      split3_epoch <= split2_epoch;
      split3_last <= split2_last;
      split3_ends_pass <= split2_ends_pass;
      split3_own <= split2_own;
      split3_closes <= split2_closes;
      split3_quotient <= {split2_quotient[3:0], !split3_trial[5]};
      split3_remainder <= split3_trial[5] ? {split2_remainder[3:0], split2_quotient[4]} : split3_trial[4:0];
      split3_untouched <= split2_untouched;
      split3_blank <= split2_blank;
      split3_address <= split2_address;
      split3_words <= split2_words;
    end
    if (entry_ready) begin
      split4_updates <= split3_updates;
      split4_fresh <= split3_fresh;
      split4_epoch <= split3_epoch;
      split4_last <= split3_last;
      split4_ends_pass <= split3_ends_pass;
      split4_own <= split3_own;
      split4_closes <= split3_closes;
      split4_quotient <= {split3_quotient[3:0], !split4_trial[5]};
      split4_remainder <= split4_trial[5] ? {split3_remainder[3:0], split3_quotient[4]} : split4_trial[4:0];
      split4_untouched <= split3_untouched;
      split4_blank <= split3_blank;
      split4_address <= split3_address;
    end
    if (entry_ready) begin
      located_updates <= split4_updates;
      located_fresh <= split4_fresh;
      located_epoch <= split4_epoch;
      located_last <= split4_last;
      located_ends_pass <= split4_ends_pass;
      located_own <= split4_own;
      located_closes <= split4_closes;
      located_untouched <= split4_untouched;
      located_blank <= split4_blank;
      located_address <= split4_address + {6'd0, split4_remainder};
      located_rotation <= split4_quotient;
    end
  end

  reg [8:0] shifts [0:3463];

  initial begin
    shifts[0] = 9'd250;
    shifts[1] = 9'd307;
    shifts[2] = 9'd73;
    shifts[3] = 9'd223;
    shifts[4] = 9'd211;
    shifts[5] = 9'd294;
    shifts[6] = 9'd0;
    shifts[7] = 9'd135;
    shifts[8] = 9'd69;
    shifts[9] = 9'd19;
    shifts[10] = 9'd15;
    shifts[11] = 9'd16;
    shifts[12] = 9'd198;
    shifts[13] = 9'd118;
    shifts[14] = 9'd0;
    shifts[15] = 9'd227;
    shifts[16] = 9'd226;
    shifts[17] = 9'd50;
    shifts[18] = 9'd103;
    shifts[19] = 9'd94;
    shifts[20] = 9'd188;
    shifts[21] = 9'd167;
    shifts[22] = 9'd0;
    shifts[23] = 9'd126;
    shifts[24] = 9'd159;
    shifts[25] = 9'd369;
    shifts[26] = 9'd49;
    shifts[27] = 9'd91;
    shifts[28] = 9'd186;
    shifts[29] = 9'd330;
    shifts[30] = 9'd0;
    shifts[31] = 9'd134;
    shifts[32] = 9'd100;
    shifts[33] = 9'd181;
    shifts[34] = 9'd240;
    shifts[35] = 9'd74;
    shifts[36] = 9'd219;
    shifts[37] = 9'd207;
    shifts[38] = 9'd0;
    shifts[39] = 9'd84;
    shifts[40] = 9'd10;
    shifts[41] = 9'd216;
    shifts[42] = 9'd39;
    shifts[43] = 9'd10;
    shifts[44] = 9'd4;
    shifts[45] = 9'd165;
    shifts[46] = 9'd0;
    shifts[47] = 9'd83;
    shifts[48] = 9'd59;
    shifts[49] = 9'd317;
    shifts[50] = 9'd15;
    shifts[51] = 9'd0;
    shifts[52] = 9'd29;
    shifts[53] = 9'd243;
    shifts[54] = 9'd0;
    shifts[55] = 9'd53;
    shifts[56] = 9'd229;
    shifts[57] = 9'd288;
    shifts[58] = 9'd162;
    shifts[59] = 9'd205;
    shifts[60] = 9'd144;
    shifts[61] = 9'd250;
    shifts[62] = 9'd0;
    shifts[63] = 9'd225;
    shifts[64] = 9'd110;
    shifts[65] = 9'd109;
    shifts[66] = 9'd215;
    shifts[67] = 9'd216;
    shifts[68] = 9'd116;
    shifts[69] = 9'd1;
    shifts[70] = 9'd0;
    shifts[71] = 9'd205;
    shifts[72] = 9'd191;
    shifts[73] = 9'd17;
    shifts[74] = 9'd164;
    shifts[75] = 9'd21;
    shifts[76] = 9'd216;
    shifts[77] = 9'd339;
    shifts[78] = 9'd0;
    shifts[79] = 9'd128;
    shifts[80] = 9'd9;
    shifts[81] = 9'd357;
    shifts[82] = 9'd133;
    shifts[83] = 9'd215;
    shifts[84] = 9'd115;
    shifts[85] = 9'd201;
    shifts[86] = 9'd0;
    shifts[87] = 9'd75;
    shifts[88] = 9'd195;
    shifts[89] = 9'd215;
    shifts[90] = 9'd298;
    shifts[91] = 9'd14;
    shifts[92] = 9'd233;
    shifts[93] = 9'd53;
    shifts[94] = 9'd0;
    shifts[95] = 9'd135;
    shifts[96] = 9'd23;
    shifts[97] = 9'd106;
    shifts[98] = 9'd110;
    shifts[99] = 9'd70;
    shifts[100] = 9'd144;
    shifts[101] = 9'd347;
    shifts[102] = 9'd0;
    shifts[103] = 9'd217;
    shifts[104] = 9'd190;
    shifts[105] = 9'd242;
    shifts[106] = 9'd113;
    shifts[107] = 9'd141;
    shifts[108] = 9'd95;
    shifts[109] = 9'd304;
    shifts[110] = 9'd0;
    shifts[111] = 9'd220;
    shifts[112] = 9'd35;
    shifts[113] = 9'd180;
    shifts[114] = 9'd16;
    shifts[115] = 9'd198;
    shifts[116] = 9'd216;
    shifts[117] = 9'd167;
    shifts[118] = 9'd0;
    shifts[119] = 9'd90;
    shifts[120] = 9'd239;
    shifts[121] = 9'd330;
    shifts[122] = 9'd189;
    shifts[123] = 9'd104;
    shifts[124] = 9'd73;
    shifts[125] = 9'd47;
    shifts[126] = 9'd0;
    shifts[127] = 9'd105;
    shifts[128] = 9'd31;
    shifts[129] = 9'd346;
    shifts[130] = 9'd32;
    shifts[131] = 9'd81;
    shifts[132] = 9'd261;
    shifts[133] = 9'd188;
    shifts[134] = 9'd0;
    shifts[135] = 9'd137;
    shifts[136] = 9'd1;
    shifts[137] = 9'd1;
    shifts[138] = 9'd1;
    shifts[139] = 9'd1;
    shifts[140] = 9'd1;
    shifts[141] = 9'd1;
    shifts[142] = 9'd0;
    shifts[143] = 9'd1;
    shifts[144] = 9'd0;
    shifts[145] = 9'd0;
    shifts[146] = 9'd0;
    shifts[147] = 9'd0;
    shifts[148] = 9'd0;
    shifts[149] = 9'd0;
    shifts[150] = 9'd0;
    shifts[151] = 9'd0;
    shifts[152] = 9'd2;
    shifts[153] = 9'd76;
    shifts[154] = 9'd303;
    shifts[155] = 9'd141;
    shifts[156] = 9'd179;
    shifts[157] = 9'd77;
    shifts[158] = 9'd22;
    shifts[159] = 9'd96;
    shifts[160] = 9'd239;
    shifts[161] = 9'd76;
    shifts[162] = 9'd294;
    shifts[163] = 9'd45;
    shifts[164] = 9'd162;
    shifts[165] = 9'd225;
    shifts[166] = 9'd11;
    shifts[167] = 9'd236;
    shifts[168] = 9'd117;
    shifts[169] = 9'd73;
    shifts[170] = 9'd27;
    shifts[171] = 9'd151;
    shifts[172] = 9'd223;
    shifts[173] = 9'd96;
    shifts[174] = 9'd124;
    shifts[175] = 9'd136;
    shifts[176] = 9'd124;
    shifts[177] = 9'd288;
    shifts[178] = 9'd261;
    shifts[179] = 9'd46;
    shifts[180] = 9'd256;
    shifts[181] = 9'd338;
    shifts[182] = 9'd0;
    shifts[183] = 9'd221;
    shifts[184] = 9'd71;
    shifts[185] = 9'd144;
    shifts[186] = 9'd161;
    shifts[187] = 9'd119;
    shifts[188] = 9'd160;
    shifts[189] = 9'd268;
    shifts[190] = 9'd10;
    shifts[191] = 9'd128;
    shifts[192] = 9'd222;
    shifts[193] = 9'd331;
    shifts[194] = 9'd133;
    shifts[195] = 9'd157;
    shifts[196] = 9'd76;
    shifts[197] = 9'd112;
    shifts[198] = 9'd0;
    shifts[199] = 9'd92;
    shifts[200] = 9'd104;
    shifts[201] = 9'd331;
    shifts[202] = 9'd4;
    shifts[203] = 9'd133;
    shifts[204] = 9'd202;
    shifts[205] = 9'd302;
    shifts[206] = 9'd0;
    shifts[207] = 9'd172;
    shifts[208] = 9'd173;
    shifts[209] = 9'd178;
    shifts[210] = 9'd80;
    shifts[211] = 9'd87;
    shifts[212] = 9'd117;
    shifts[213] = 9'd50;
    shifts[214] = 9'd2;
    shifts[215] = 9'd56;
    shifts[216] = 9'd220;
    shifts[217] = 9'd295;
    shifts[218] = 9'd129;
    shifts[219] = 9'd206;
    shifts[220] = 9'd109;
    shifts[221] = 9'd167;
    shifts[222] = 9'd16;
    shifts[223] = 9'd11;
    shifts[224] = 9'd102;
    shifts[225] = 9'd342;
    shifts[226] = 9'd300;
    shifts[227] = 9'd93;
    shifts[228] = 9'd15;
    shifts[229] = 9'd253;
    shifts[230] = 9'd60;
    shifts[231] = 9'd189;
    shifts[232] = 9'd109;
    shifts[233] = 9'd217;
    shifts[234] = 9'd76;
    shifts[235] = 9'd79;
    shifts[236] = 9'd72;
    shifts[237] = 9'd334;
    shifts[238] = 9'd0;
    shifts[239] = 9'd95;
    shifts[240] = 9'd132;
    shifts[241] = 9'd99;
    shifts[242] = 9'd266;
    shifts[243] = 9'd9;
    shifts[244] = 9'd152;
    shifts[245] = 9'd242;
    shifts[246] = 9'd6;
    shifts[247] = 9'd85;
    shifts[248] = 9'd142;
    shifts[249] = 9'd354;
    shifts[250] = 9'd72;
    shifts[251] = 9'd118;
    shifts[252] = 9'd158;
    shifts[253] = 9'd257;
    shifts[254] = 9'd30;
    shifts[255] = 9'd153;
    shifts[256] = 9'd155;
    shifts[257] = 9'd114;
    shifts[258] = 9'd83;
    shifts[259] = 9'd194;
    shifts[260] = 9'd147;
    shifts[261] = 9'd133;
    shifts[262] = 9'd0;
    shifts[263] = 9'd87;
    shifts[264] = 9'd255;
    shifts[265] = 9'd331;
    shifts[266] = 9'd260;
    shifts[267] = 9'd31;
    shifts[268] = 9'd156;
    shifts[269] = 9'd9;
    shifts[270] = 9'd168;
    shifts[271] = 9'd163;
    shifts[272] = 9'd28;
    shifts[273] = 9'd112;
    shifts[274] = 9'd301;
    shifts[275] = 9'd187;
    shifts[276] = 9'd119;
    shifts[277] = 9'd302;
    shifts[278] = 9'd31;
    shifts[279] = 9'd216;
    shifts[280] = 9'd0;
    shifts[281] = 9'd0;
    shifts[282] = 9'd0;
    shifts[283] = 9'd0;
    shifts[284] = 9'd0;
    shifts[285] = 9'd0;
    shifts[286] = 9'd105;
    shifts[287] = 9'd0;
    shifts[288] = 9'd0;
    shifts[289] = 9'd0;
    shifts[290] = 9'd0;
    shifts[291] = 9'd0;
    shifts[292] = 9'd0;
    shifts[293] = 9'd0;
    shifts[294] = 9'd0;
    shifts[295] = 9'd0;
    shifts[296] = 9'd0;
    shifts[297] = 9'd0;
    shifts[298] = 9'd0;
    shifts[299] = 9'd0;
    shifts[300] = 9'd0;
    shifts[301] = 9'd0;
    shifts[302] = 9'd0;
    shifts[303] = 9'd0;
    shifts[304] = 9'd106;
    shifts[305] = 9'd205;
    shifts[306] = 9'd68;
    shifts[307] = 9'd207;
    shifts[308] = 9'd258;
    shifts[309] = 9'd226;
    shifts[310] = 9'd132;
    shifts[311] = 9'd189;
    shifts[312] = 9'd111;
    shifts[313] = 9'd250;
    shifts[314] = 9'd7;
    shifts[315] = 9'd203;
    shifts[316] = 9'd167;
    shifts[317] = 9'd35;
    shifts[318] = 9'd37;
    shifts[319] = 9'd4;
    shifts[320] = 9'd185;
    shifts[321] = 9'd328;
    shifts[322] = 9'd80;
    shifts[323] = 9'd31;
    shifts[324] = 9'd220;
    shifts[325] = 9'd213;
    shifts[326] = 9'd21;
    shifts[327] = 9'd225;
    shifts[328] = 9'd63;
    shifts[329] = 9'd332;
    shifts[330] = 9'd280;
    shifts[331] = 9'd176;
    shifts[332] = 9'd133;
    shifts[333] = 9'd302;
    shifts[334] = 9'd180;
    shifts[335] = 9'd151;
    shifts[336] = 9'd117;
    shifts[337] = 9'd256;
    shifts[338] = 9'd38;
    shifts[339] = 9'd180;
    shifts[340] = 9'd243;
    shifts[341] = 9'd111;
    shifts[342] = 9'd4;
    shifts[343] = 9'd236;
    shifts[344] = 9'd93;
    shifts[345] = 9'd161;
    shifts[346] = 9'd227;
    shifts[347] = 9'd186;
    shifts[348] = 9'd202;
    shifts[349] = 9'd265;
    shifts[350] = 9'd149;
    shifts[351] = 9'd117;
    shifts[352] = 9'd229;
    shifts[353] = 9'd267;
    shifts[354] = 9'd202;
    shifts[355] = 9'd95;
    shifts[356] = 9'd218;
    shifts[357] = 9'd128;
    shifts[358] = 9'd48;
    shifts[359] = 9'd179;
    shifts[360] = 9'd177;
    shifts[361] = 9'd160;
    shifts[362] = 9'd200;
    shifts[363] = 9'd153;
    shifts[364] = 9'd63;
    shifts[365] = 9'd237;
    shifts[366] = 9'd38;
    shifts[367] = 9'd92;
    shifts[368] = 9'd95;
    shifts[369] = 9'd63;
    shifts[370] = 9'd71;
    shifts[371] = 9'd177;
    shifts[372] = 9'd0;
    shifts[373] = 9'd294;
    shifts[374] = 9'd122;
    shifts[375] = 9'd24;
    shifts[376] = 9'd39;
    shifts[377] = 9'd129;
    shifts[378] = 9'd106;
    shifts[379] = 9'd70;
    shifts[380] = 9'd3;
    shifts[381] = 9'd127;
    shifts[382] = 9'd195;
    shifts[383] = 9'd68;
    shifts[384] = 9'd142;
    shifts[385] = 9'd200;
    shifts[386] = 9'd295;
    shifts[387] = 9'd77;
    shifts[388] = 9'd74;
    shifts[389] = 9'd110;
    shifts[390] = 9'd155;
    shifts[391] = 9'd6;
    shifts[392] = 9'd225;
    shifts[393] = 9'd88;
    shifts[394] = 9'd283;
    shifts[395] = 9'd214;
    shifts[396] = 9'd229;
    shifts[397] = 9'd286;
    shifts[398] = 9'd28;
    shifts[399] = 9'd101;
    shifts[400] = 9'd225;
    shifts[401] = 9'd53;
    shifts[402] = 9'd301;
    shifts[403] = 9'd77;
    shifts[404] = 9'd0;
    shifts[405] = 9'd125;
    shifts[406] = 9'd85;
    shifts[407] = 9'd33;
    shifts[408] = 9'd245;
    shifts[409] = 9'd131;
    shifts[410] = 9'd184;
    shifts[411] = 9'd198;
    shifts[412] = 9'd216;
    shifts[413] = 9'd131;
    shifts[414] = 9'd47;
    shifts[415] = 9'd96;
    shifts[416] = 9'd205;
    shifts[417] = 9'd240;
    shifts[418] = 9'd246;
    shifts[419] = 9'd117;
    shifts[420] = 9'd269;
    shifts[421] = 9'd163;
    shifts[422] = 9'd179;
    shifts[423] = 9'd125;
    shifts[424] = 9'd251;
    shifts[425] = 9'd205;
    shifts[426] = 9'd230;
    shifts[427] = 9'd223;
    shifts[428] = 9'd200;
    shifts[429] = 9'd210;
    shifts[430] = 9'd42;
    shifts[431] = 9'd67;
    shifts[432] = 9'd117;
    shifts[433] = 9'd13;
    shifts[434] = 9'd276;
    shifts[435] = 9'd90;
    shifts[436] = 9'd234;
    shifts[437] = 9'd7;
    shifts[438] = 9'd66;
    shifts[439] = 9'd230;
    shifts[440] = 9'd0;
    shifts[441] = 9'd0;
    shifts[442] = 9'd0;
    shifts[443] = 9'd0;
    shifts[444] = 9'd0;
    shifts[445] = 9'd0;
    shifts[446] = 9'd0;
    shifts[447] = 9'd0;
    shifts[448] = 9'd0;
    shifts[449] = 9'd0;
    shifts[450] = 9'd0;
    shifts[451] = 9'd0;
    shifts[452] = 9'd0;
    shifts[453] = 9'd0;
    shifts[454] = 9'd0;
    shifts[455] = 9'd0;
    shifts[456] = 9'd121;
    shifts[457] = 9'd276;
    shifts[458] = 9'd220;
    shifts[459] = 9'd201;
    shifts[460] = 9'd187;
    shifts[461] = 9'd97;
    shifts[462] = 9'd4;
    shifts[463] = 9'd128;
    shifts[464] = 9'd89;
    shifts[465] = 9'd87;
    shifts[466] = 9'd208;
    shifts[467] = 9'd18;
    shifts[468] = 9'd145;
    shifts[469] = 9'd94;
    shifts[470] = 9'd6;
    shifts[471] = 9'd23;
    shifts[472] = 9'd84;
    shifts[473] = 9'd0;
    shifts[474] = 9'd30;
    shifts[475] = 9'd165;
    shifts[476] = 9'd166;
    shifts[477] = 9'd49;
    shifts[478] = 9'd33;
    shifts[479] = 9'd162;
    shifts[480] = 9'd20;
    shifts[481] = 9'd275;
    shifts[482] = 9'd197;
    shifts[483] = 9'd5;
    shifts[484] = 9'd108;
    shifts[485] = 9'd279;
    shifts[486] = 9'd113;
    shifts[487] = 9'd220;
    shifts[488] = 9'd150;
    shifts[489] = 9'd199;
    shifts[490] = 9'd61;
    shifts[491] = 9'd45;
    shifts[492] = 9'd82;
    shifts[493] = 9'd139;
    shifts[494] = 9'd49;
    shifts[495] = 9'd43;
    shifts[496] = 9'd131;
    shifts[497] = 9'd153;
    shifts[498] = 9'd175;
    shifts[499] = 9'd142;
    shifts[500] = 9'd132;
    shifts[501] = 9'd166;
    shifts[502] = 9'd21;
    shifts[503] = 9'd186;
    shifts[504] = 9'd243;
    shifts[505] = 9'd56;
    shifts[506] = 9'd79;
    shifts[507] = 9'd16;
    shifts[508] = 9'd197;
    shifts[509] = 9'd91;
    shifts[510] = 9'd6;
    shifts[511] = 9'd96;
    shifts[512] = 9'd136;
    shifts[513] = 9'd132;
    shifts[514] = 9'd281;
    shifts[515] = 9'd34;
    shifts[516] = 9'd41;
    shifts[517] = 9'd106;
    shifts[518] = 9'd151;
    shifts[519] = 9'd1;
    shifts[520] = 9'd86;
    shifts[521] = 9'd305;
    shifts[522] = 9'd303;
    shifts[523] = 9'd155;
    shifts[524] = 9'd162;
    shifts[525] = 9'd246;
    shifts[526] = 9'd83;
    shifts[527] = 9'd216;
    shifts[528] = 9'd246;
    shifts[529] = 9'd231;
    shifts[530] = 9'd253;
    shifts[531] = 9'd213;
    shifts[532] = 9'd57;
    shifts[533] = 9'd345;
    shifts[534] = 9'd154;
    shifts[535] = 9'd22;
    shifts[536] = 9'd219;
    shifts[537] = 9'd341;
    shifts[538] = 9'd164;
    shifts[539] = 9'd147;
    shifts[540] = 9'd36;
    shifts[541] = 9'd269;
    shifts[542] = 9'd87;
    shifts[543] = 9'd24;
    shifts[544] = 9'd211;
    shifts[545] = 9'd212;
    shifts[546] = 9'd53;
    shifts[547] = 9'd69;
    shifts[548] = 9'd115;
    shifts[549] = 9'd185;
    shifts[550] = 9'd5;
    shifts[551] = 9'd167;
    shifts[552] = 9'd240;
    shifts[553] = 9'd304;
    shifts[554] = 9'd44;
    shifts[555] = 9'd96;
    shifts[556] = 9'd242;
    shifts[557] = 9'd249;
    shifts[558] = 9'd92;
    shifts[559] = 9'd200;
    shifts[560] = 9'd76;
    shifts[561] = 9'd300;
    shifts[562] = 9'd28;
    shifts[563] = 9'd74;
    shifts[564] = 9'd165;
    shifts[565] = 9'd215;
    shifts[566] = 9'd173;
    shifts[567] = 9'd32;
    shifts[568] = 9'd244;
    shifts[569] = 9'd271;
    shifts[570] = 9'd77;
    shifts[571] = 9'd99;
    shifts[572] = 9'd0;
    shifts[573] = 9'd143;
    shifts[574] = 9'd120;
    shifts[575] = 9'd235;
    shifts[576] = 9'd144;
    shifts[577] = 9'd39;
    shifts[578] = 9'd319;
    shifts[579] = 9'd30;
    shifts[580] = 9'd113;
    shifts[581] = 9'd121;
    shifts[582] = 9'd2;
    shifts[583] = 9'd172;
    shifts[584] = 9'd12;
    shifts[585] = 9'd357;
    shifts[586] = 9'd68;
    shifts[587] = 9'd158;
    shifts[588] = 9'd108;
    shifts[589] = 9'd121;
    shifts[590] = 9'd142;
    shifts[591] = 9'd219;
    shifts[592] = 9'd1;
    shifts[593] = 9'd1;
    shifts[594] = 9'd1;
    shifts[595] = 9'd1;
    shifts[596] = 9'd1;
    shifts[597] = 9'd1;
    shifts[598] = 9'd0;
    shifts[599] = 9'd1;
    shifts[600] = 9'd0;
    shifts[601] = 9'd0;
    shifts[602] = 9'd0;
    shifts[603] = 9'd0;
    shifts[604] = 9'd0;
    shifts[605] = 9'd0;
    shifts[606] = 9'd0;
    shifts[607] = 9'd0;
    shifts[608] = 9'd157;
    shifts[609] = 9'd332;
    shifts[610] = 9'd233;
    shifts[611] = 9'd170;
    shifts[612] = 9'd246;
    shifts[613] = 9'd42;
    shifts[614] = 9'd24;
    shifts[615] = 9'd64;
    shifts[616] = 9'd102;
    shifts[617] = 9'd181;
    shifts[618] = 9'd205;
    shifts[619] = 9'd10;
    shifts[620] = 9'd235;
    shifts[621] = 9'd256;
    shifts[622] = 9'd204;
    shifts[623] = 9'd211;
    shifts[624] = 9'd205;
    shifts[625] = 9'd195;
    shifts[626] = 9'd83;
    shifts[627] = 9'd164;
    shifts[628] = 9'd261;
    shifts[629] = 9'd219;
    shifts[630] = 9'd185;
    shifts[631] = 9'd2;
    shifts[632] = 9'd236;
    shifts[633] = 9'd14;
    shifts[634] = 9'd292;
    shifts[635] = 9'd59;
    shifts[636] = 9'd181;
    shifts[637] = 9'd130;
    shifts[638] = 9'd100;
    shifts[639] = 9'd171;
    shifts[640] = 9'd194;
    shifts[641] = 9'd115;
    shifts[642] = 9'd50;
    shifts[643] = 9'd86;
    shifts[644] = 9'd72;
    shifts[645] = 9'd251;
    shifts[646] = 9'd24;
    shifts[647] = 9'd47;
    shifts[648] = 9'd231;
    shifts[649] = 9'd166;
    shifts[650] = 9'd318;
    shifts[651] = 9'd80;
    shifts[652] = 9'd283;
    shifts[653] = 9'd322;
    shifts[654] = 9'd65;
    shifts[655] = 9'd143;
    shifts[656] = 9'd28;
    shifts[657] = 9'd241;
    shifts[658] = 9'd201;
    shifts[659] = 9'd182;
    shifts[660] = 9'd254;
    shifts[661] = 9'd295;
    shifts[662] = 9'd207;
    shifts[663] = 9'd210;
    shifts[664] = 9'd123;
    shifts[665] = 9'd51;
    shifts[666] = 9'd267;
    shifts[667] = 9'd130;
    shifts[668] = 9'd79;
    shifts[669] = 9'd258;
    shifts[670] = 9'd161;
    shifts[671] = 9'd180;
    shifts[672] = 9'd115;
    shifts[673] = 9'd157;
    shifts[674] = 9'd279;
    shifts[675] = 9'd153;
    shifts[676] = 9'd144;
    shifts[677] = 9'd283;
    shifts[678] = 9'd72;
    shifts[679] = 9'd180;
    shifts[680] = 9'd183;
    shifts[681] = 9'd278;
    shifts[682] = 9'd289;
    shifts[683] = 9'd158;
    shifts[684] = 9'd80;
    shifts[685] = 9'd294;
    shifts[686] = 9'd6;
    shifts[687] = 9'd199;
    shifts[688] = 9'd22;
    shifts[689] = 9'd257;
    shifts[690] = 9'd21;
    shifts[691] = 9'd119;
    shifts[692] = 9'd144;
    shifts[693] = 9'd73;
    shifts[694] = 9'd27;
    shifts[695] = 9'd22;
    shifts[696] = 9'd28;
    shifts[697] = 9'd1;
    shifts[698] = 9'd293;
    shifts[699] = 9'd113;
    shifts[700] = 9'd169;
    shifts[701] = 9'd330;
    shifts[702] = 9'd163;
    shifts[703] = 9'd23;
    shifts[704] = 9'd67;
    shifts[705] = 9'd351;
    shifts[706] = 9'd13;
    shifts[707] = 9'd21;
    shifts[708] = 9'd90;
    shifts[709] = 9'd99;
    shifts[710] = 9'd50;
    shifts[711] = 9'd100;
    shifts[712] = 9'd244;
    shifts[713] = 9'd92;
    shifts[714] = 9'd232;
    shifts[715] = 9'd63;
    shifts[716] = 9'd59;
    shifts[717] = 9'd172;
    shifts[718] = 9'd48;
    shifts[719] = 9'd92;
    shifts[720] = 9'd11;
    shifts[721] = 9'd253;
    shifts[722] = 9'd302;
    shifts[723] = 9'd51;
    shifts[724] = 9'd177;
    shifts[725] = 9'd150;
    shifts[726] = 9'd24;
    shifts[727] = 9'd207;
    shifts[728] = 9'd157;
    shifts[729] = 9'd18;
    shifts[730] = 9'd138;
    shifts[731] = 9'd136;
    shifts[732] = 9'd151;
    shifts[733] = 9'd284;
    shifts[734] = 9'd38;
    shifts[735] = 9'd52;
    shifts[736] = 9'd211;
    shifts[737] = 9'd225;
    shifts[738] = 9'd235;
    shifts[739] = 9'd116;
    shifts[740] = 9'd108;
    shifts[741] = 9'd305;
    shifts[742] = 9'd91;
    shifts[743] = 9'd13;
    shifts[744] = 9'd220;
    shifts[745] = 9'd9;
    shifts[746] = 9'd12;
    shifts[747] = 9'd17;
    shifts[748] = 9'd169;
    shifts[749] = 9'd3;
    shifts[750] = 9'd145;
    shifts[751] = 9'd77;
    shifts[752] = 9'd44;
    shifts[753] = 9'd62;
    shifts[754] = 9'd88;
    shifts[755] = 9'd76;
    shifts[756] = 9'd189;
    shifts[757] = 9'd103;
    shifts[758] = 9'd88;
    shifts[759] = 9'd146;
    shifts[760] = 9'd159;
    shifts[761] = 9'd316;
    shifts[762] = 9'd207;
    shifts[763] = 9'd104;
    shifts[764] = 9'd154;
    shifts[765] = 9'd224;
    shifts[766] = 9'd112;
    shifts[767] = 9'd209;
    shifts[768] = 9'd31;
    shifts[769] = 9'd333;
    shifts[770] = 9'd50;
    shifts[771] = 9'd100;
    shifts[772] = 9'd184;
    shifts[773] = 9'd297;
    shifts[774] = 9'd153;
    shifts[775] = 9'd32;
    shifts[776] = 9'd167;
    shifts[777] = 9'd290;
    shifts[778] = 9'd25;
    shifts[779] = 9'd150;
    shifts[780] = 9'd104;
    shifts[781] = 9'd215;
    shifts[782] = 9'd159;
    shifts[783] = 9'd166;
    shifts[784] = 9'd104;
    shifts[785] = 9'd114;
    shifts[786] = 9'd76;
    shifts[787] = 9'd158;
    shifts[788] = 9'd164;
    shifts[789] = 9'd39;
    shifts[790] = 9'd76;
    shifts[791] = 9'd18;
    shifts[792] = 9'd112;
    shifts[793] = 9'd307;
    shifts[794] = 9'd295;
    shifts[795] = 9'd33;
    shifts[796] = 9'd54;
    shifts[797] = 9'd348;
    shifts[798] = 9'd172;
    shifts[799] = 9'd181;
    shifts[800] = 9'd4;
    shifts[801] = 9'd179;
    shifts[802] = 9'd133;
    shifts[803] = 9'd95;
    shifts[804] = 9'd0;
    shifts[805] = 9'd75;
    shifts[806] = 9'd2;
    shifts[807] = 9'd105;
    shifts[808] = 9'd7;
    shifts[809] = 9'd165;
    shifts[810] = 9'd130;
    shifts[811] = 9'd4;
    shifts[812] = 9'd252;
    shifts[813] = 9'd22;
    shifts[814] = 9'd131;
    shifts[815] = 9'd141;
    shifts[816] = 9'd211;
    shifts[817] = 9'd18;
    shifts[818] = 9'd231;
    shifts[819] = 9'd217;
    shifts[820] = 9'd41;
    shifts[821] = 9'd312;
    shifts[822] = 9'd141;
    shifts[823] = 9'd223;
    shifts[824] = 9'd102;
    shifts[825] = 9'd39;
    shifts[826] = 9'd296;
    shifts[827] = 9'd204;
    shifts[828] = 9'd98;
    shifts[829] = 9'd224;
    shifts[830] = 9'd96;
    shifts[831] = 9'd177;
    shifts[832] = 9'd164;
    shifts[833] = 9'd224;
    shifts[834] = 9'd110;
    shifts[835] = 9'd39;
    shifts[836] = 9'd46;
    shifts[837] = 9'd17;
    shifts[838] = 9'd99;
    shifts[839] = 9'd145;
    shifts[840] = 9'd109;
    shifts[841] = 9'd368;
    shifts[842] = 9'd269;
    shifts[843] = 9'd58;
    shifts[844] = 9'd15;
    shifts[845] = 9'd59;
    shifts[846] = 9'd101;
    shifts[847] = 9'd199;
    shifts[848] = 9'd241;
    shifts[849] = 9'd67;
    shifts[850] = 9'd245;
    shifts[851] = 9'd44;
    shifts[852] = 9'd230;
    shifts[853] = 9'd314;
    shifts[854] = 9'd35;
    shifts[855] = 9'd153;
    shifts[856] = 9'd90;
    shifts[857] = 9'd170;
    shifts[858] = 9'd154;
    shifts[859] = 9'd201;
    shifts[860] = 9'd54;
    shifts[861] = 9'd244;
    shifts[862] = 9'd116;
    shifts[863] = 9'd38;
    shifts[864] = 9'd103;
    shifts[865] = 9'd366;
    shifts[866] = 9'd189;
    shifts[867] = 9'd9;
    shifts[868] = 9'd162;
    shifts[869] = 9'd156;
    shifts[870] = 9'd6;
    shifts[871] = 9'd169;
    shifts[872] = 9'd182;
    shifts[873] = 9'd232;
    shifts[874] = 9'd244;
    shifts[875] = 9'd37;
    shifts[876] = 9'd159;
    shifts[877] = 9'd88;
    shifts[878] = 9'd10;
    shifts[879] = 9'd12;
    shifts[880] = 9'd109;
    shifts[881] = 9'd321;
    shifts[882] = 9'd36;
    shifts[883] = 9'd213;
    shifts[884] = 9'd93;
    shifts[885] = 9'd293;
    shifts[886] = 9'd145;
    shifts[887] = 9'd206;
    shifts[888] = 9'd21;
    shifts[889] = 9'd133;
    shifts[890] = 9'd286;
    shifts[891] = 9'd105;
    shifts[892] = 9'd134;
    shifts[893] = 9'd111;
    shifts[894] = 9'd53;
    shifts[895] = 9'd221;
    shifts[896] = 9'd142;
    shifts[897] = 9'd57;
    shifts[898] = 9'd151;
    shifts[899] = 9'd89;
    shifts[900] = 9'd45;
    shifts[901] = 9'd92;
    shifts[902] = 9'd201;
    shifts[903] = 9'd17;
    shifts[904] = 9'd14;
    shifts[905] = 9'd303;
    shifts[906] = 9'd267;
    shifts[907] = 9'd185;
    shifts[908] = 9'd132;
    shifts[909] = 9'd152;
    shifts[910] = 9'd4;
    shifts[911] = 9'd212;
    shifts[912] = 9'd61;
    shifts[913] = 9'd63;
    shifts[914] = 9'd135;
    shifts[915] = 9'd109;
    shifts[916] = 9'd76;
    shifts[917] = 9'd23;
    shifts[918] = 9'd164;
    shifts[919] = 9'd92;
    shifts[920] = 9'd216;
    shifts[921] = 9'd82;
    shifts[922] = 9'd209;
    shifts[923] = 9'd218;
    shifts[924] = 9'd209;
    shifts[925] = 9'd337;
    shifts[926] = 9'd173;
    shifts[927] = 9'd205;
    shifts[928] = 9'd98;
    shifts[929] = 9'd101;
    shifts[930] = 9'd14;
    shifts[931] = 9'd82;
    shifts[932] = 9'd178;
    shifts[933] = 9'd175;
    shifts[934] = 9'd126;
    shifts[935] = 9'd116;
    shifts[936] = 9'd149;
    shifts[937] = 9'd339;
    shifts[938] = 9'd80;
    shifts[939] = 9'd165;
    shifts[940] = 9'd1;
    shifts[941] = 9'd253;
    shifts[942] = 9'd77;
    shifts[943] = 9'd151;
    shifts[944] = 9'd167;
    shifts[945] = 9'd274;
    shifts[946] = 9'd211;
    shifts[947] = 9'd174;
    shifts[948] = 9'd28;
    shifts[949] = 9'd27;
    shifts[950] = 9'd156;
    shifts[951] = 9'd70;
    shifts[952] = 9'd160;
    shifts[953] = 9'd111;
    shifts[954] = 9'd75;
    shifts[955] = 9'd19;
    shifts[956] = 9'd267;
    shifts[957] = 9'd231;
    shifts[958] = 9'd16;
    shifts[959] = 9'd230;
    shifts[960] = 9'd49;
    shifts[961] = 9'd383;
    shifts[962] = 9'd161;
    shifts[963] = 9'd194;
    shifts[964] = 9'd234;
    shifts[965] = 9'd49;
    shifts[966] = 9'd12;
    shifts[967] = 9'd115;
    shifts[968] = 9'd58;
    shifts[969] = 9'd354;
    shifts[970] = 9'd311;
    shifts[971] = 9'd103;
    shifts[972] = 9'd201;
    shifts[973] = 9'd267;
    shifts[974] = 9'd70;
    shifts[975] = 9'd84;
    shifts[976] = 9'd77;
    shifts[977] = 9'd48;
    shifts[978] = 9'd16;
    shifts[979] = 9'd52;
    shifts[980] = 9'd55;
    shifts[981] = 9'd25;
    shifts[982] = 9'd184;
    shifts[983] = 9'd45;
    shifts[984] = 9'd41;
    shifts[985] = 9'd102;
    shifts[986] = 9'd147;
    shifts[987] = 9'd11;
    shifts[988] = 9'd23;
    shifts[989] = 9'd322;
    shifts[990] = 9'd194;
    shifts[991] = 9'd115;
    shifts[992] = 9'd83;
    shifts[993] = 9'd8;
    shifts[994] = 9'd290;
    shifts[995] = 9'd2;
    shifts[996] = 9'd274;
    shifts[997] = 9'd200;
    shifts[998] = 9'd123;
    shifts[999] = 9'd134;
    shifts[1000] = 9'd182;
    shifts[1001] = 9'd47;
    shifts[1002] = 9'd289;
    shifts[1003] = 9'd35;
    shifts[1004] = 9'd181;
    shifts[1005] = 9'd351;
    shifts[1006] = 9'd16;
    shifts[1007] = 9'd1;
    shifts[1008] = 9'd78;
    shifts[1009] = 9'd188;
    shifts[1010] = 9'd177;
    shifts[1011] = 9'd32;
    shifts[1012] = 9'd273;
    shifts[1013] = 9'd166;
    shifts[1014] = 9'd104;
    shifts[1015] = 9'd152;
    shifts[1016] = 9'd252;
    shifts[1017] = 9'd334;
    shifts[1018] = 9'd43;
    shifts[1019] = 9'd84;
    shifts[1020] = 9'd39;
    shifts[1021] = 9'd338;
    shifts[1022] = 9'd109;
    shifts[1023] = 9'd165;
    shifts[1024] = 9'd22;
    shifts[1025] = 9'd115;
    shifts[1026] = 9'd280;
    shifts[1027] = 9'd201;
    shifts[1028] = 9'd26;
    shifts[1029] = 9'd192;
    shifts[1030] = 9'd124;
    shifts[1031] = 9'd107;
    shifts[1032] = 9'd160;
    shifts[1033] = 9'd77;
    shifts[1034] = 9'd229;
    shifts[1035] = 9'd142;
    shifts[1036] = 9'd225;
    shifts[1037] = 9'd123;
    shifts[1038] = 9'd6;
    shifts[1039] = 9'd186;
    shifts[1040] = 9'd42;
    shifts[1041] = 9'd186;
    shifts[1042] = 9'd235;
    shifts[1043] = 9'd175;
    shifts[1044] = 9'd162;
    shifts[1045] = 9'd217;
    shifts[1046] = 9'd20;
    shifts[1047] = 9'd215;
    shifts[1048] = 9'd21;
    shifts[1049] = 9'd174;
    shifts[1050] = 9'd169;
    shifts[1051] = 9'd136;
    shifts[1052] = 9'd244;
    shifts[1053] = 9'd142;
    shifts[1054] = 9'd203;
    shifts[1055] = 9'd124;
    shifts[1056] = 9'd32;
    shifts[1057] = 9'd232;
    shifts[1058] = 9'd48;
    shifts[1059] = 9'd3;
    shifts[1060] = 9'd151;
    shifts[1061] = 9'd110;
    shifts[1062] = 9'd153;
    shifts[1063] = 9'd180;
    shifts[1064] = 9'd234;
    shifts[1065] = 9'd50;
    shifts[1066] = 9'd105;
    shifts[1067] = 9'd28;
    shifts[1068] = 9'd238;
    shifts[1069] = 9'd176;
    shifts[1070] = 9'd104;
    shifts[1071] = 9'd98;
    shifts[1072] = 9'd7;
    shifts[1073] = 9'd74;
    shifts[1074] = 9'd52;
    shifts[1075] = 9'd182;
    shifts[1076] = 9'd243;
    shifts[1077] = 9'd76;
    shifts[1078] = 9'd207;
    shifts[1079] = 9'd80;
    shifts[1080] = 9'd177;
    shifts[1081] = 9'd313;
    shifts[1082] = 9'd39;
    shifts[1083] = 9'd81;
    shifts[1084] = 9'd231;
    shifts[1085] = 9'd311;
    shifts[1086] = 9'd52;
    shifts[1087] = 9'd220;
    shifts[1088] = 9'd248;
    shifts[1089] = 9'd177;
    shifts[1090] = 9'd302;
    shifts[1091] = 9'd56;
    shifts[1092] = 9'd0;
    shifts[1093] = 9'd251;
    shifts[1094] = 9'd147;
    shifts[1095] = 9'd185;
    shifts[1096] = 9'd151;
    shifts[1097] = 9'd266;
    shifts[1098] = 9'd303;
    shifts[1099] = 9'd72;
    shifts[1100] = 9'd216;
    shifts[1101] = 9'd265;
    shifts[1102] = 9'd1;
    shifts[1103] = 9'd154;
    shifts[1104] = 9'd185;
    shifts[1105] = 9'd115;
    shifts[1106] = 9'd160;
    shifts[1107] = 9'd217;
    shifts[1108] = 9'd47;
    shifts[1109] = 9'd94;
    shifts[1110] = 9'd16;
    shifts[1111] = 9'd178;
    shifts[1112] = 9'd62;
    shifts[1113] = 9'd370;
    shifts[1114] = 9'd37;
    shifts[1115] = 9'd78;
    shifts[1116] = 9'd36;
    shifts[1117] = 9'd81;
    shifts[1118] = 9'd46;
    shifts[1119] = 9'd150;
    shifts[1120] = 9'd206;
    shifts[1121] = 9'd142;
    shifts[1122] = 9'd78;
    shifts[1123] = 9'd14;
    shifts[1124] = 9'd0;
    shifts[1125] = 9'd22;
    shifts[1126] = 9'd1;
    shifts[1127] = 9'd124;
    shifts[1128] = 9'd55;
    shifts[1129] = 9'd248;
    shifts[1130] = 9'd299;
    shifts[1131] = 9'd175;
    shifts[1132] = 9'd186;
    shifts[1133] = 9'd322;
    shifts[1134] = 9'd202;
    shifts[1135] = 9'd144;
    shifts[1136] = 9'd206;
    shifts[1137] = 9'd137;
    shifts[1138] = 9'd54;
    shifts[1139] = 9'd211;
    shifts[1140] = 9'd253;
    shifts[1141] = 9'd277;
    shifts[1142] = 9'd118;
    shifts[1143] = 9'd182;
    shifts[1144] = 9'd127;
    shifts[1145] = 9'd89;
    shifts[1146] = 9'd61;
    shifts[1147] = 9'd191;
    shifts[1148] = 9'd16;
    shifts[1149] = 9'd156;
    shifts[1150] = 9'd130;
    shifts[1151] = 9'd95;
    shifts[1152] = 9'd16;
    shifts[1153] = 9'd347;
    shifts[1154] = 9'd179;
    shifts[1155] = 9'd51;
    shifts[1156] = 9'd0;
    shifts[1157] = 9'd66;
    shifts[1158] = 9'd1;
    shifts[1159] = 9'd72;
    shifts[1160] = 9'd229;
    shifts[1161] = 9'd12;
    shifts[1162] = 9'd258;
    shifts[1163] = 9'd43;
    shifts[1164] = 9'd79;
    shifts[1165] = 9'd78;
    shifts[1166] = 9'd2;
    shifts[1167] = 9'd76;
    shifts[1168] = 9'd40;
    shifts[1169] = 9'd241;
    shifts[1170] = 9'd229;
    shifts[1171] = 9'd90;
    shifts[1172] = 9'd170;
    shifts[1173] = 9'd176;
    shifts[1174] = 9'd173;
    shifts[1175] = 9'd39;
    shifts[1176] = 9'd96;
    shifts[1177] = 9'd2;
    shifts[1178] = 9'd290;
    shifts[1179] = 9'd120;
    shifts[1180] = 9'd0;
    shifts[1181] = 9'd348;
    shifts[1182] = 9'd6;
    shifts[1183] = 9'd138;
    shifts[1184] = 9'd65;
    shifts[1185] = 9'd210;
    shifts[1186] = 9'd60;
    shifts[1187] = 9'd131;
    shifts[1188] = 9'd183;
    shifts[1189] = 9'd15;
    shifts[1190] = 9'd81;
    shifts[1191] = 9'd220;
    shifts[1192] = 9'd63;
    shifts[1193] = 9'd318;
    shifts[1194] = 9'd130;
    shifts[1195] = 9'd209;
    shifts[1196] = 9'd108;
    shifts[1197] = 9'd81;
    shifts[1198] = 9'd182;
    shifts[1199] = 9'd173;
    shifts[1200] = 9'd75;
    shifts[1201] = 9'd55;
    shifts[1202] = 9'd184;
    shifts[1203] = 9'd209;
    shifts[1204] = 9'd68;
    shifts[1205] = 9'd176;
    shifts[1206] = 9'd53;
    shifts[1207] = 9'd142;
    shifts[1208] = 9'd179;
    shifts[1209] = 9'd269;
    shifts[1210] = 9'd51;
    shifts[1211] = 9'd81;
    shifts[1212] = 9'd64;
    shifts[1213] = 9'd113;
    shifts[1214] = 9'd46;
    shifts[1215] = 9'd49;
    shifts[1216] = 9'd64;
    shifts[1217] = 9'd13;
    shifts[1218] = 9'd69;
    shifts[1219] = 9'd154;
    shifts[1220] = 9'd270;
    shifts[1221] = 9'd190;
    shifts[1222] = 9'd88;
    shifts[1223] = 9'd78;
    shifts[1224] = 9'd49;
    shifts[1225] = 9'd338;
    shifts[1226] = 9'd140;
    shifts[1227] = 9'd164;
    shifts[1228] = 9'd13;
    shifts[1229] = 9'd293;
    shifts[1230] = 9'd198;
    shifts[1231] = 9'd152;
    shifts[1232] = 9'd49;
    shifts[1233] = 9'd57;
    shifts[1234] = 9'd45;
    shifts[1235] = 9'd43;
    shifts[1236] = 9'd99;
    shifts[1237] = 9'd332;
    shifts[1238] = 9'd160;
    shifts[1239] = 9'd84;
    shifts[1240] = 9'd51;
    shifts[1241] = 9'd289;
    shifts[1242] = 9'd115;
    shifts[1243] = 9'd189;
    shifts[1244] = 9'd54;
    shifts[1245] = 9'd331;
    shifts[1246] = 9'd122;
    shifts[1247] = 9'd5;
    shifts[1248] = 9'd154;
    shifts[1249] = 9'd57;
    shifts[1250] = 9'd300;
    shifts[1251] = 9'd101;
    shifts[1252] = 9'd0;
    shifts[1253] = 9'd114;
    shifts[1254] = 9'd182;
    shifts[1255] = 9'd205;
    shifts[1256] = 9'd7;
    shifts[1257] = 9'd260;
    shifts[1258] = 9'd257;
    shifts[1259] = 9'd56;
    shifts[1260] = 9'd153;
    shifts[1261] = 9'd110;
    shifts[1262] = 9'd91;
    shifts[1263] = 9'd183;
    shifts[1264] = 9'd164;
    shifts[1265] = 9'd303;
    shifts[1266] = 9'd147;
    shifts[1267] = 9'd110;
    shifts[1268] = 9'd137;
    shifts[1269] = 9'd228;
    shifts[1270] = 9'd184;
    shifts[1271] = 9'd112;
    shifts[1272] = 9'd59;
    shifts[1273] = 9'd81;
    shifts[1274] = 9'd128;
    shifts[1275] = 9'd200;
    shifts[1276] = 9'd0;
    shifts[1277] = 9'd247;
    shifts[1278] = 9'd30;
    shifts[1279] = 9'd106;
    shifts[1280] = 9'd1;
    shifts[1281] = 9'd358;
    shifts[1282] = 9'd51;
    shifts[1283] = 9'd63;
    shifts[1284] = 9'd0;
    shifts[1285] = 9'd116;
    shifts[1286] = 9'd3;
    shifts[1287] = 9'd219;
    shifts[1288] = 9'd144;
    shifts[1289] = 9'd375;
    shifts[1290] = 9'd228;
    shifts[1291] = 9'd4;
    shifts[1292] = 9'd162;
    shifts[1293] = 9'd190;
    shifts[1294] = 9'd155;
    shifts[1295] = 9'd129;
    shifts[1296] = 9'd42;
    shifts[1297] = 9'd130;
    shifts[1298] = 9'd260;
    shifts[1299] = 9'd199;
    shifts[1300] = 9'd161;
    shifts[1301] = 9'd47;
    shifts[1302] = 9'd1;
    shifts[1303] = 9'd183;
    shifts[1304] = 9'd233;
    shifts[1305] = 9'd163;
    shifts[1306] = 9'd294;
    shifts[1307] = 9'd110;
    shifts[1308] = 9'd151;
    shifts[1309] = 9'd286;
    shifts[1310] = 9'd41;
    shifts[1311] = 9'd215;
    shifts[1312] = 9'd8;
    shifts[1313] = 9'd280;
    shifts[1314] = 9'd291;
    shifts[1315] = 9'd200;
    shifts[1316] = 9'd0;
    shifts[1317] = 9'd246;
    shifts[1318] = 9'd167;
    shifts[1319] = 9'd180;
    shifts[1320] = 9'd155;
    shifts[1321] = 9'd132;
    shifts[1322] = 9'd141;
    shifts[1323] = 9'd143;
    shifts[1324] = 9'd241;
    shifts[1325] = 9'd181;
    shifts[1326] = 9'd68;
    shifts[1327] = 9'd143;
    shifts[1328] = 9'd147;
    shifts[1329] = 9'd4;
    shifts[1330] = 9'd295;
    shifts[1331] = 9'd186;
    shifts[1332] = 9'd144;
    shifts[1333] = 9'd73;
    shifts[1334] = 9'd148;
    shifts[1335] = 9'd14;
    shifts[1336] = 9'd60;
    shifts[1337] = 9'd145;
    shifts[1338] = 9'd64;
    shifts[1339] = 9'd8;
    shifts[1340] = 9'd0;
    shifts[1341] = 9'd87;
    shifts[1342] = 9'd12;
    shifts[1343] = 9'd179;
    shifts[1344] = 9'd73;
    shifts[1345] = 9'd213;
    shifts[1346] = 9'd181;
    shifts[1347] = 9'd6;
    shifts[1348] = 9'd0;
    shifts[1349] = 9'd110;
    shifts[1350] = 9'd6;
    shifts[1351] = 9'd108;
    shifts[1352] = 9'd72;
    shifts[1353] = 9'd344;
    shifts[1354] = 9'd101;
    shifts[1355] = 9'd103;
    shifts[1356] = 9'd118;
    shifts[1357] = 9'd147;
    shifts[1358] = 9'd166;
    shifts[1359] = 9'd159;
    shifts[1360] = 9'd127;
    shifts[1361] = 9'd242;
    shifts[1362] = 9'd270;
    shifts[1363] = 9'd198;
    shifts[1364] = 9'd144;
    shifts[1365] = 9'd258;
    shifts[1366] = 9'd184;
    shifts[1367] = 9'd138;
    shifts[1368] = 9'd224;
    shifts[1369] = 9'd197;
    shifts[1370] = 9'd41;
    shifts[1371] = 9'd8;
    shifts[1372] = 9'd0;
    shifts[1373] = 9'd204;
    shifts[1374] = 9'd191;
    shifts[1375] = 9'd196;
    shifts[1376] = 9'd151;
    shifts[1377] = 9'd187;
    shifts[1378] = 9'd301;
    shifts[1379] = 9'd105;
    shifts[1380] = 9'd265;
    shifts[1381] = 9'd89;
    shifts[1382] = 9'd6;
    shifts[1383] = 9'd77;
    shifts[1384] = 9'd186;
    shifts[1385] = 9'd206;
    shifts[1386] = 9'd162;
    shifts[1387] = 9'd210;
    shifts[1388] = 9'd81;
    shifts[1389] = 9'd65;
    shifts[1390] = 9'd12;
    shifts[1391] = 9'd187;
    shifts[1392] = 9'd217;
    shifts[1393] = 9'd264;
    shifts[1394] = 9'd40;
    shifts[1395] = 9'd121;
    shifts[1396] = 9'd90;
    shifts[1397] = 9'd155;
    shifts[1398] = 9'd15;
    shifts[1399] = 9'd203;
    shifts[1400] = 9'd47;
    shifts[1401] = 9'd341;
    shifts[1402] = 9'd130;
    shifts[1403] = 9'd214;
    shifts[1404] = 9'd144;
    shifts[1405] = 9'd244;
    shifts[1406] = 9'd5;
    shifts[1407] = 9'd167;
    shifts[1408] = 9'd160;
    shifts[1409] = 9'd59;
    shifts[1410] = 9'd10;
    shifts[1411] = 9'd183;
    shifts[1412] = 9'd228;
    shifts[1413] = 9'd30;
    shifts[1414] = 9'd30;
    shifts[1415] = 9'd130;
    shifts[1416] = 9'd249;
    shifts[1417] = 9'd205;
    shifts[1418] = 9'd79;
    shifts[1419] = 9'd192;
    shifts[1420] = 9'd64;
    shifts[1421] = 9'd162;
    shifts[1422] = 9'd6;
    shifts[1423] = 9'd197;
    shifts[1424] = 9'd121;
    shifts[1425] = 9'd102;
    shifts[1426] = 9'd175;
    shifts[1427] = 9'd131;
    shifts[1428] = 9'd46;
    shifts[1429] = 9'd264;
    shifts[1430] = 9'd86;
    shifts[1431] = 9'd122;
    shifts[1432] = 9'd109;
    shifts[1433] = 9'd328;
    shifts[1434] = 9'd132;
    shifts[1435] = 9'd220;
    shifts[1436] = 9'd266;
    shifts[1437] = 9'd346;
    shifts[1438] = 9'd96;
    shifts[1439] = 9'd215;
    shifts[1440] = 9'd131;
    shifts[1441] = 9'd213;
    shifts[1442] = 9'd283;
    shifts[1443] = 9'd50;
    shifts[1444] = 9'd9;
    shifts[1445] = 9'd143;
    shifts[1446] = 9'd42;
    shifts[1447] = 9'd65;
    shifts[1448] = 9'd171;
    shifts[1449] = 9'd97;
    shifts[1450] = 9'd103;
    shifts[1451] = 9'd106;
    shifts[1452] = 9'd18;
    shifts[1453] = 9'd109;
    shifts[1454] = 9'd199;
    shifts[1455] = 9'd216;
    shifts[1456] = 9'd64;
    shifts[1457] = 9'd30;
    shifts[1458] = 9'd177;
    shifts[1459] = 9'd53;
    shifts[1460] = 9'd72;
    shifts[1461] = 9'd280;
    shifts[1462] = 9'd44;
    shifts[1463] = 9'd25;
    shifts[1464] = 9'd142;
    shifts[1465] = 9'd11;
    shifts[1466] = 9'd20;
    shifts[1467] = 9'd0;
    shifts[1468] = 9'd189;
    shifts[1469] = 9'd157;
    shifts[1470] = 9'd58;
    shifts[1471] = 9'd47;
    shifts[1472] = 9'd188;
    shifts[1473] = 9'd233;
    shifts[1474] = 9'd55;
    shifts[1475] = 9'd3;
    shifts[1476] = 9'd72;
    shifts[1477] = 9'd236;
    shifts[1478] = 9'd130;
    shifts[1479] = 9'd126;
    shifts[1480] = 9'd158;
    shifts[1481] = 9'd22;
    shifts[1482] = 9'd316;
    shifts[1483] = 9'd148;
    shifts[1484] = 9'd257;
    shifts[1485] = 9'd113;
    shifts[1486] = 9'd131;
    shifts[1487] = 9'd178;
    shifts[1488] = 9'd156;
    shifts[1489] = 9'd24;
    shifts[1490] = 9'd249;
    shifts[1491] = 9'd88;
    shifts[1492] = 9'd180;
    shifts[1493] = 9'd18;
    shifts[1494] = 9'd45;
    shifts[1495] = 9'd185;
    shifts[1496] = 9'd147;
    shifts[1497] = 9'd89;
    shifts[1498] = 9'd50;
    shifts[1499] = 9'd203;
    shifts[1500] = 9'd0;
    shifts[1501] = 9'd6;
    shifts[1502] = 9'd18;
    shifts[1503] = 9'd127;
    shifts[1504] = 9'd170;
    shifts[1505] = 9'd61;
    shifts[1506] = 9'd133;
    shifts[1507] = 9'd168;
    shifts[1508] = 9'd0;
    shifts[1509] = 9'd181;
    shifts[1510] = 9'd132;
    shifts[1511] = 9'd117;
    shifts[1512] = 9'd152;
    shifts[1513] = 9'd27;
    shifts[1514] = 9'd105;
    shifts[1515] = 9'd122;
    shifts[1516] = 9'd165;
    shifts[1517] = 9'd304;
    shifts[1518] = 9'd100;
    shifts[1519] = 9'd199;
    shifts[1520] = 9'd112;
    shifts[1521] = 9'd298;
    shifts[1522] = 9'd289;
    shifts[1523] = 9'd49;
    shifts[1524] = 9'd236;
    shifts[1525] = 9'd38;
    shifts[1526] = 9'd9;
    shifts[1527] = 9'd32;
    shifts[1528] = 9'd86;
    shifts[1529] = 9'd158;
    shifts[1530] = 9'd280;
    shifts[1531] = 9'd157;
    shifts[1532] = 9'd199;
    shifts[1533] = 9'd170;
    shifts[1534] = 9'd125;
    shifts[1535] = 9'd178;
    shifts[1536] = 9'd236;
    shifts[1537] = 9'd235;
    shifts[1538] = 9'd110;
    shifts[1539] = 9'd64;
    shifts[1540] = 9'd0;
    shifts[1541] = 9'd249;
    shifts[1542] = 9'd191;
    shifts[1543] = 9'd2;
    shifts[1544] = 9'd116;
    shifts[1545] = 9'd339;
    shifts[1546] = 9'd187;
    shifts[1547] = 9'd193;
    shifts[1548] = 9'd266;
    shifts[1549] = 9'd288;
    shifts[1550] = 9'd28;
    shifts[1551] = 9'd156;
    shifts[1552] = 9'd222;
    shifts[1553] = 9'd234;
    shifts[1554] = 9'd281;
    shifts[1555] = 9'd124;
    shifts[1556] = 9'd0;
    shifts[1557] = 9'd194;
    shifts[1558] = 9'd6;
    shifts[1559] = 9'd58;
    shifts[1560] = 9'd23;
    shifts[1561] = 9'd72;
    shifts[1562] = 9'd172;
    shifts[1563] = 9'd1;
    shifts[1564] = 9'd205;
    shifts[1565] = 9'd279;
    shifts[1566] = 9'd4;
    shifts[1567] = 9'd27;
    shifts[1568] = 9'd136;
    shifts[1569] = 9'd17;
    shifts[1570] = 9'd295;
    shifts[1571] = 9'd166;
    shifts[1572] = 9'd0;
    shifts[1573] = 9'd255;
    shifts[1574] = 9'd74;
    shifts[1575] = 9'd141;
    shifts[1576] = 9'd116;
    shifts[1577] = 9'd383;
    shifts[1578] = 9'd96;
    shifts[1579] = 9'd65;
    shifts[1580] = 9'd0;
    shifts[1581] = 9'd111;
    shifts[1582] = 9'd16;
    shifts[1583] = 9'd11;
    shifts[1584] = 9'd182;
    shifts[1585] = 9'd312;
    shifts[1586] = 9'd46;
    shifts[1587] = 9'd81;
    shifts[1588] = 9'd183;
    shifts[1589] = 9'd54;
    shifts[1590] = 9'd28;
    shifts[1591] = 9'd181;
    shifts[1592] = 9'd195;
    shifts[1593] = 9'd71;
    shifts[1594] = 9'd270;
    shifts[1595] = 9'd107;
    shifts[1596] = 9'd0;
    shifts[1597] = 9'd325;
    shifts[1598] = 9'd21;
    shifts[1599] = 9'd163;
    shifts[1600] = 9'd243;
    shifts[1601] = 9'd81;
    shifts[1602] = 9'd110;
    shifts[1603] = 9'd176;
    shifts[1604] = 9'd0;
    shifts[1605] = 9'd326;
    shifts[1606] = 9'd142;
    shifts[1607] = 9'd131;
    shifts[1608] = 9'd215;
    shifts[1609] = 9'd76;
    shifts[1610] = 9'd318;
    shifts[1611] = 9'd212;
    shifts[1612] = 9'd0;
    shifts[1613] = 9'd226;
    shifts[1614] = 9'd192;
    shifts[1615] = 9'd169;
    shifts[1616] = 9'd61;
    shifts[1617] = 9'd136;
    shifts[1618] = 9'd67;
    shifts[1619] = 9'd127;
    shifts[1620] = 9'd277;
    shifts[1621] = 9'd99;
    shifts[1622] = 9'd197;
    shifts[1623] = 9'd98;
    shifts[1624] = 9'd25;
    shifts[1625] = 9'd194;
    shifts[1626] = 9'd210;
    shifts[1627] = 9'd208;
    shifts[1628] = 9'd45;
    shifts[1629] = 9'd91;
    shifts[1630] = 9'd98;
    shifts[1631] = 9'd165;
    shifts[1632] = 9'd104;
    shifts[1633] = 9'd194;
    shifts[1634] = 9'd29;
    shifts[1635] = 9'd141;
    shifts[1636] = 9'd36;
    shifts[1637] = 9'd326;
    shifts[1638] = 9'd140;
    shifts[1639] = 9'd232;
    shifts[1640] = 9'd194;
    shifts[1641] = 9'd101;
    shifts[1642] = 9'd304;
    shifts[1643] = 9'd174;
    shifts[1644] = 9'd72;
    shifts[1645] = 9'd268;
    shifts[1646] = 9'd22;
    shifts[1647] = 9'd9;
    shifts[1648] = 9'd128;
    shifts[1649] = 9'd222;
    shifts[1650] = 9'd11;
    shifts[1651] = 9'd146;
    shifts[1652] = 9'd275;
    shifts[1653] = 9'd102;
    shifts[1654] = 9'd4;
    shifts[1655] = 9'd32;
    shifts[1656] = 9'd165;
    shifts[1657] = 9'd19;
    shifts[1658] = 9'd293;
    shifts[1659] = 9'd153;
    shifts[1660] = 9'd0;
    shifts[1661] = 9'd1;
    shifts[1662] = 9'd1;
    shifts[1663] = 9'd43;
    shifts[1664] = 9'd181;
    shifts[1665] = 9'd244;
    shifts[1666] = 9'd50;
    shifts[1667] = 9'd217;
    shifts[1668] = 9'd155;
    shifts[1669] = 9'd40;
    shifts[1670] = 9'd40;
    shifts[1671] = 9'd200;
    shifts[1672] = 9'd63;
    shifts[1673] = 9'd274;
    shifts[1674] = 9'd234;
    shifts[1675] = 9'd114;
    shifts[1676] = 9'd62;
    shifts[1677] = 9'd167;
    shifts[1678] = 9'd93;
    shifts[1679] = 9'd205;
    shifts[1680] = 9'd86;
    shifts[1681] = 9'd252;
    shifts[1682] = 9'd27;
    shifts[1683] = 9'd150;
    shifts[1684] = 9'd0;
    shifts[1685] = 9'd273;
    shifts[1686] = 9'd92;
    shifts[1687] = 9'd232;
    shifts[1688] = 9'd236;
    shifts[1689] = 9'd5;
    shifts[1690] = 9'd308;
    shifts[1691] = 9'd11;
    shifts[1692] = 9'd180;
    shifts[1693] = 9'd104;
    shifts[1694] = 9'd136;
    shifts[1695] = 9'd32;
    shifts[1696] = 9'd84;
    shifts[1697] = 9'd147;
    shifts[1698] = 9'd117;
    shifts[1699] = 9'd53;
    shifts[1700] = 9'd0;
    shifts[1701] = 9'd243;
    shifts[1702] = 9'd106;
    shifts[1703] = 9'd118;
    shifts[1704] = 9'd6;
    shifts[1705] = 9'd78;
    shifts[1706] = 9'd29;
    shifts[1707] = 9'd68;
    shifts[1708] = 9'd42;
    shifts[1709] = 9'd107;
    shifts[1710] = 9'd6;
    shifts[1711] = 9'd103;
    shifts[1712] = 9'd216;
    shifts[1713] = 9'd159;
    shifts[1714] = 9'd91;
    shifts[1715] = 9'd34;
    shifts[1716] = 9'd0;
    shifts[1717] = 9'd171;
    shifts[1718] = 9'd2;
    shifts[1719] = 9'd170;
    shifts[1720] = 9'd73;
    shifts[1721] = 9'd229;
    shifts[1722] = 9'd23;
    shifts[1723] = 9'd130;
    shifts[1724] = 9'd90;
    shifts[1725] = 9'd16;
    shifts[1726] = 9'd88;
    shifts[1727] = 9'd199;
    shifts[1728] = 9'd120;
    shifts[1729] = 9'd260;
    shifts[1730] = 9'd105;
    shifts[1731] = 9'd210;
    shifts[1732] = 9'd252;
    shifts[1733] = 9'd95;
    shifts[1734] = 9'd112;
    shifts[1735] = 9'd26;
    shifts[1736] = 9'd9;
    shifts[1737] = 9'd90;
    shifts[1738] = 9'd135;
    shifts[1739] = 9'd123;
    shifts[1740] = 9'd173;
    shifts[1741] = 9'd212;
    shifts[1742] = 9'd20;
    shifts[1743] = 9'd105;
    shifts[1744] = 9'd95;
    shifts[1745] = 9'd100;
    shifts[1746] = 9'd222;
    shifts[1747] = 9'd175;
    shifts[1748] = 9'd144;
    shifts[1749] = 9'd101;
    shifts[1750] = 9'd4;
    shifts[1751] = 9'd73;
    shifts[1752] = 9'd177;
    shifts[1753] = 9'd215;
    shifts[1754] = 9'd308;
    shifts[1755] = 9'd49;
    shifts[1756] = 9'd144;
    shifts[1757] = 9'd297;
    shifts[1758] = 9'd49;
    shifts[1759] = 9'd149;
    shifts[1760] = 9'd172;
    shifts[1761] = 9'd258;
    shifts[1762] = 9'd66;
    shifts[1763] = 9'd177;
    shifts[1764] = 9'd166;
    shifts[1765] = 9'd279;
    shifts[1766] = 9'd125;
    shifts[1767] = 9'd175;
    shifts[1768] = 9'd61;
    shifts[1769] = 9'd256;
    shifts[1770] = 9'd162;
    shifts[1771] = 9'd128;
    shifts[1772] = 9'd19;
    shifts[1773] = 9'd222;
    shifts[1774] = 9'd194;
    shifts[1775] = 9'd108;
    shifts[1776] = 9'd221;
    shifts[1777] = 9'd102;
    shifts[1778] = 9'd210;
    shifts[1779] = 9'd192;
    shifts[1780] = 9'd0;
    shifts[1781] = 9'd351;
    shifts[1782] = 9'd6;
    shifts[1783] = 9'd103;
    shifts[1784] = 9'd112;
    shifts[1785] = 9'd201;
    shifts[1786] = 9'd22;
    shifts[1787] = 9'd209;
    shifts[1788] = 9'd211;
    shifts[1789] = 9'd265;
    shifts[1790] = 9'd126;
    shifts[1791] = 9'd110;
    shifts[1792] = 9'd199;
    shifts[1793] = 9'd175;
    shifts[1794] = 9'd271;
    shifts[1795] = 9'd58;
    shifts[1796] = 9'd36;
    shifts[1797] = 9'd338;
    shifts[1798] = 9'd63;
    shifts[1799] = 9'd151;
    shifts[1800] = 9'd121;
    shifts[1801] = 9'd287;
    shifts[1802] = 9'd217;
    shifts[1803] = 9'd30;
    shifts[1804] = 9'd162;
    shifts[1805] = 9'd83;
    shifts[1806] = 9'd20;
    shifts[1807] = 9'd211;
    shifts[1808] = 9'd2;
    shifts[1809] = 9'd323;
    shifts[1810] = 9'd170;
    shifts[1811] = 9'd114;
    shifts[1812] = 9'd0;
    shifts[1813] = 9'd56;
    shifts[1814] = 9'd10;
    shifts[1815] = 9'd199;
    shifts[1816] = 9'd187;
    shifts[1817] = 9'd8;
    shifts[1818] = 9'd20;
    shifts[1819] = 9'd49;
    shifts[1820] = 9'd0;
    shifts[1821] = 9'd304;
    shifts[1822] = 9'd30;
    shifts[1823] = 9'd132;
    shifts[1824] = 9'd41;
    shifts[1825] = 9'd361;
    shifts[1826] = 9'd140;
    shifts[1827] = 9'd161;
    shifts[1828] = 9'd76;
    shifts[1829] = 9'd141;
    shifts[1830] = 9'd6;
    shifts[1831] = 9'd172;
    shifts[1832] = 9'd211;
    shifts[1833] = 9'd105;
    shifts[1834] = 9'd33;
    shifts[1835] = 9'd137;
    shifts[1836] = 9'd18;
    shifts[1837] = 9'd101;
    shifts[1838] = 9'd92;
    shifts[1839] = 9'd65;
    shifts[1840] = 9'd127;
    shifts[1841] = 9'd230;
    shifts[1842] = 9'd187;
    shifts[1843] = 9'd82;
    shifts[1844] = 9'd197;
    shifts[1845] = 9'd60;
    shifts[1846] = 9'd4;
    shifts[1847] = 9'd161;
    shifts[1848] = 9'd167;
    shifts[1849] = 9'd148;
    shifts[1850] = 9'd296;
    shifts[1851] = 9'd186;
    shifts[1852] = 9'd0;
    shifts[1853] = 9'd320;
    shifts[1854] = 9'd153;
    shifts[1855] = 9'd237;
    shifts[1856] = 9'd164;
    shifts[1857] = 9'd202;
    shifts[1858] = 9'd5;
    shifts[1859] = 9'd68;
    shifts[1860] = 9'd108;
    shifts[1861] = 9'd112;
    shifts[1862] = 9'd197;
    shifts[1863] = 9'd142;
    shifts[1864] = 9'd159;
    shifts[1865] = 9'd312;
    shifts[1866] = 9'd44;
    shifts[1867] = 9'd150;
    shifts[1868] = 9'd0;
    shifts[1869] = 9'd54;
    shifts[1870] = 9'd155;
    shifts[1871] = 9'd180;
    shifts[1872] = 9'd161;
    shifts[1873] = 9'd320;
    shifts[1874] = 9'd207;
    shifts[1875] = 9'd192;
    shifts[1876] = 9'd199;
    shifts[1877] = 9'd100;
    shifts[1878] = 9'd4;
    shifts[1879] = 9'd231;
    shifts[1880] = 9'd197;
    shifts[1881] = 9'd335;
    shifts[1882] = 9'd158;
    shifts[1883] = 9'd173;
    shifts[1884] = 9'd278;
    shifts[1885] = 9'd210;
    shifts[1886] = 9'd45;
    shifts[1887] = 9'd174;
    shifts[1888] = 9'd207;
    shifts[1889] = 9'd2;
    shifts[1890] = 9'd55;
    shifts[1891] = 9'd26;
    shifts[1892] = 9'd0;
    shifts[1893] = 9'd195;
    shifts[1894] = 9'd168;
    shifts[1895] = 9'd145;
    shifts[1896] = 9'd103;
    shifts[1897] = 9'd266;
    shifts[1898] = 9'd285;
    shifts[1899] = 9'd187;
    shifts[1900] = 9'd205;
    shifts[1901] = 9'd268;
    shifts[1902] = 9'd185;
    shifts[1903] = 9'd100;
    shifts[1904] = 9'd37;
    shifts[1905] = 9'd210;
    shifts[1906] = 9'd259;
    shifts[1907] = 9'd222;
    shifts[1908] = 9'd216;
    shifts[1909] = 9'd135;
    shifts[1910] = 9'd6;
    shifts[1911] = 9'd11;
    shifts[1912] = 9'd105;
    shifts[1913] = 9'd313;
    shifts[1914] = 9'd179;
    shifts[1915] = 9'd157;
    shifts[1916] = 9'd16;
    shifts[1917] = 9'd15;
    shifts[1918] = 9'd200;
    shifts[1919] = 9'd207;
    shifts[1920] = 9'd51;
    shifts[1921] = 9'd297;
    shifts[1922] = 9'd178;
    shifts[1923] = 9'd0;
    shifts[1924] = 9'd0;
    shifts[1925] = 9'd35;
    shifts[1926] = 9'd177;
    shifts[1927] = 9'd42;
    shifts[1928] = 9'd120;
    shifts[1929] = 9'd21;
    shifts[1930] = 9'd160;
    shifts[1931] = 9'd6;
    shifts[1932] = 9'd0;
    shifts[1933] = 9'd188;
    shifts[1934] = 9'd43;
    shifts[1935] = 9'd100;
    shifts[1936] = 9'd198;
    shifts[1937] = 9'd269;
    shifts[1938] = 9'd298;
    shifts[1939] = 9'd81;
    shifts[1940] = 9'd72;
    shifts[1941] = 9'd319;
    shifts[1942] = 9'd82;
    shifts[1943] = 9'd59;
    shifts[1944] = 9'd220;
    shifts[1945] = 9'd82;
    shifts[1946] = 9'd15;
    shifts[1947] = 9'd195;
    shifts[1948] = 9'd144;
    shifts[1949] = 9'd236;
    shifts[1950] = 9'd2;
    shifts[1951] = 9'd204;
    shifts[1952] = 9'd122;
    shifts[1953] = 9'd115;
    shifts[1954] = 9'd115;
    shifts[1955] = 9'd138;
    shifts[1956] = 9'd0;
    shifts[1957] = 9'd85;
    shifts[1958] = 9'd135;
    shifts[1959] = 9'd161;
    shifts[1960] = 9'd167;
    shifts[1961] = 9'd185;
    shifts[1962] = 9'd151;
    shifts[1963] = 9'd123;
    shifts[1964] = 9'd190;
    shifts[1965] = 9'd164;
    shifts[1966] = 9'd91;
    shifts[1967] = 9'd121;
    shifts[1968] = 9'd151;
    shifts[1969] = 9'd177;
    shifts[1970] = 9'd179;
    shifts[1971] = 9'd90;
    shifts[1972] = 9'd0;
    shifts[1973] = 9'd196;
    shifts[1974] = 9'd64;
    shifts[1975] = 9'd90;
    shifts[1976] = 9'd157;
    shifts[1977] = 9'd289;
    shifts[1978] = 9'd64;
    shifts[1979] = 9'd73;
    shifts[1980] = 9'd0;
    shifts[1981] = 9'd209;
    shifts[1982] = 9'd198;
    shifts[1983] = 9'd26;
    shifts[1984] = 9'd163;
    shifts[1985] = 9'd214;
    shifts[1986] = 9'd181;
    shifts[1987] = 9'd10;
    shifts[1988] = 9'd0;
    shifts[1989] = 9'd246;
    shifts[1990] = 9'd100;
    shifts[1991] = 9'd140;
    shifts[1992] = 9'd173;
    shifts[1993] = 9'd258;
    shifts[1994] = 9'd102;
    shifts[1995] = 9'd12;
    shifts[1996] = 9'd153;
    shifts[1997] = 9'd236;
    shifts[1998] = 9'd4;
    shifts[1999] = 9'd115;
    shifts[2000] = 9'd139;
    shifts[2001] = 9'd93;
    shifts[2002] = 9'd77;
    shifts[2003] = 9'd77;
    shifts[2004] = 9'd0;
    shifts[2005] = 9'd264;
    shifts[2006] = 9'd28;
    shifts[2007] = 9'd188;
    shifts[2008] = 9'd149;
    shifts[2009] = 9'd346;
    shifts[2010] = 9'd192;
    shifts[2011] = 9'd49;
    shifts[2012] = 9'd165;
    shifts[2013] = 9'd37;
    shifts[2014] = 9'd109;
    shifts[2015] = 9'd168;
    shifts[2016] = 9'd0;
    shifts[2017] = 9'd297;
    shifts[2018] = 9'd208;
    shifts[2019] = 9'd114;
    shifts[2020] = 9'd117;
    shifts[2021] = 9'd272;
    shifts[2022] = 9'd188;
    shifts[2023] = 9'd52;
    shifts[2024] = 9'd157;
    shifts[2025] = 9'd175;
    shifts[2026] = 9'd32;
    shifts[2027] = 9'd67;
    shifts[2028] = 9'd216;
    shifts[2029] = 9'd304;
    shifts[2030] = 9'd10;
    shifts[2031] = 9'd4;
    shifts[2032] = 9'd137;
    shifts[2033] = 9'd37;
    shifts[2034] = 9'd80;
    shifts[2035] = 9'd45;
    shifts[2036] = 9'd144;
    shifts[2037] = 9'd237;
    shifts[2038] = 9'd84;
    shifts[2039] = 9'd103;
    shifts[2040] = 9'd149;
    shifts[2041] = 9'd312;
    shifts[2042] = 9'd197;
    shifts[2043] = 9'd96;
    shifts[2044] = 9'd2;
    shifts[2045] = 9'd135;
    shifts[2046] = 9'd12;
    shifts[2047] = 9'd30;
    shifts[2048] = 9'd167;
    shifts[2049] = 9'd52;
    shifts[2050] = 9'd154;
    shifts[2051] = 9'd23;
    shifts[2052] = 9'd0;
    shifts[2053] = 9'd123;
    shifts[2054] = 9'd2;
    shifts[2055] = 9'd53;
    shifts[2056] = 9'd173;
    shifts[2057] = 9'd314;
    shifts[2058] = 9'd47;
    shifts[2059] = 9'd215;
    shifts[2060] = 9'd0;
    shifts[2061] = 9'd77;
    shifts[2062] = 9'd75;
    shifts[2063] = 9'd189;
    shifts[2064] = 9'd139;
    shifts[2065] = 9'd139;
    shifts[2066] = 9'd124;
    shifts[2067] = 9'd60;
    shifts[2068] = 9'd0;
    shifts[2069] = 9'd25;
    shifts[2070] = 9'd142;
    shifts[2071] = 9'd215;
    shifts[2072] = 9'd151;
    shifts[2073] = 9'd288;
    shifts[2074] = 9'd207;
    shifts[2075] = 9'd167;
    shifts[2076] = 9'd183;
    shifts[2077] = 9'd272;
    shifts[2078] = 9'd128;
    shifts[2079] = 9'd24;
    shifts[2080] = 9'd149;
    shifts[2081] = 9'd113;
    shifts[2082] = 9'd226;
    shifts[2083] = 9'd114;
    shifts[2084] = 9'd27;
    shifts[2085] = 9'd288;
    shifts[2086] = 9'd163;
    shifts[2087] = 9'd222;
    shifts[2088] = 9'd157;
    shifts[2089] = 9'd14;
    shifts[2090] = 9'd65;
    shifts[2091] = 9'd91;
    shifts[2092] = 9'd0;
    shifts[2093] = 9'd83;
    shifts[2094] = 9'd10;
    shifts[2095] = 9'd170;
    shifts[2096] = 9'd137;
    shifts[2097] = 9'd218;
    shifts[2098] = 9'd126;
    shifts[2099] = 9'd78;
    shifts[2100] = 9'd35;
    shifts[2101] = 9'd17;
    shifts[2102] = 9'd162;
    shifts[2103] = 9'd71;
    shifts[2104] = 9'd151;
    shifts[2105] = 9'd113;
    shifts[2106] = 9'd228;
    shifts[2107] = 9'd206;
    shifts[2108] = 9'd52;
    shifts[2109] = 9'd210;
    shifts[2110] = 9'd1;
    shifts[2111] = 9'd22;
    shifts[2112] = 9'd163;
    shifts[2113] = 9'd132;
    shifts[2114] = 9'd69;
    shifts[2115] = 9'd22;
    shifts[2116] = 9'd243;
    shifts[2117] = 9'd3;
    shifts[2118] = 9'd163;
    shifts[2119] = 9'd127;
    shifts[2120] = 9'd173;
    shifts[2121] = 9'd114;
    shifts[2122] = 9'd176;
    shifts[2123] = 9'd134;
    shifts[2124] = 9'd0;
    shifts[2125] = 9'd53;
    shifts[2126] = 9'd99;
    shifts[2127] = 9'd49;
    shifts[2128] = 9'd139;
    shifts[2129] = 9'd168;
    shifts[2130] = 9'd102;
    shifts[2131] = 9'd161;
    shifts[2132] = 9'd270;
    shifts[2133] = 9'd167;
    shifts[2134] = 9'd98;
    shifts[2135] = 9'd125;
    shifts[2136] = 9'd139;
    shifts[2137] = 9'd80;
    shifts[2138] = 9'd234;
    shifts[2139] = 9'd84;
    shifts[2140] = 9'd18;
    shifts[2141] = 9'd79;
    shifts[2142] = 9'd4;
    shifts[2143] = 9'd191;
    shifts[2144] = 9'd157;
    shifts[2145] = 9'd78;
    shifts[2146] = 9'd227;
    shifts[2147] = 9'd4;
    shifts[2148] = 9'd0;
    shifts[2149] = 9'd244;
    shifts[2150] = 9'd6;
    shifts[2151] = 9'd211;
    shifts[2152] = 9'd163;
    shifts[2153] = 9'd163;
    shifts[2154] = 9'd259;
    shifts[2155] = 9'd9;
    shifts[2156] = 9'd0;
    shifts[2157] = 9'd293;
    shifts[2158] = 9'd142;
    shifts[2159] = 9'd187;
    shifts[2160] = 9'd173;
    shifts[2161] = 9'd274;
    shifts[2162] = 9'd260;
    shifts[2163] = 9'd12;
    shifts[2164] = 9'd57;
    shifts[2165] = 9'd272;
    shifts[2166] = 9'd3;
    shifts[2167] = 9'd148;
    shifts[2168] = 9'd149;
    shifts[2169] = 9'd135;
    shifts[2170] = 9'd101;
    shifts[2171] = 9'd184;
    shifts[2172] = 9'd168;
    shifts[2173] = 9'd82;
    shifts[2174] = 9'd181;
    shifts[2175] = 9'd177;
    shifts[2176] = 9'd151;
    shifts[2177] = 9'd149;
    shifts[2178] = 9'd228;
    shifts[2179] = 9'd121;
    shifts[2180] = 9'd0;
    shifts[2181] = 9'd67;
    shifts[2182] = 9'd45;
    shifts[2183] = 9'd114;
    shifts[2184] = 9'd167;
    shifts[2185] = 9'd15;
    shifts[2186] = 9'd126;
    shifts[2187] = 9'd29;
    shifts[2188] = 9'd144;
    shifts[2189] = 9'd235;
    shifts[2190] = 9'd153;
    shifts[2191] = 9'd93;
    shifts[2192] = 9'd9;
    shifts[2193] = 9'd174;
    shifts[2194] = 9'd0;
    shifts[2195] = 9'd72;
    shifts[2196] = 9'd3;
    shifts[2197] = 9'd156;
    shifts[2198] = 9'd143;
    shifts[2199] = 9'd145;
    shifts[2200] = 9'd117;
    shifts[2201] = 9'd97;
    shifts[2202] = 9'd0;
    shifts[2203] = 9'd110;
    shifts[2204] = 9'd26;
    shifts[2205] = 9'd143;
    shifts[2206] = 9'd19;
    shifts[2207] = 9'd131;
    shifts[2208] = 9'd204;
    shifts[2209] = 9'd166;
    shifts[2210] = 9'd0;
    shifts[2211] = 9'd23;
    shifts[2212] = 9'd53;
    shifts[2213] = 9'd14;
    shifts[2214] = 9'd176;
    shifts[2215] = 9'd71;
    shifts[2216] = 9'd26;
    shifts[2217] = 9'd66;
    shifts[2218] = 9'd0;
    shifts[2219] = 9'd181;
    shifts[2220] = 9'd35;
    shifts[2221] = 9'd3;
    shifts[2222] = 9'd165;
    shifts[2223] = 9'd21;
    shifts[2224] = 9'd189;
    shifts[2225] = 9'd71;
    shifts[2226] = 9'd0;
    shifts[2227] = 9'd95;
    shifts[2228] = 9'd115;
    shifts[2229] = 9'd40;
    shifts[2230] = 9'd196;
    shifts[2231] = 9'd23;
    shifts[2232] = 9'd205;
    shifts[2233] = 9'd172;
    shifts[2234] = 9'd0;
    shifts[2235] = 9'd8;
    shifts[2236] = 9'd127;
    shifts[2237] = 9'd123;
    shifts[2238] = 9'd13;
    shifts[2239] = 9'd112;
    shifts[2240] = 9'd0;
    shifts[2241] = 9'd0;
    shifts[2242] = 9'd0;
    shifts[2243] = 9'd1;
    shifts[2244] = 9'd0;
    shifts[2245] = 9'd0;
    shifts[2246] = 9'd0;
    shifts[2247] = 9'd1;
    shifts[2248] = 9'd0;
    shifts[2249] = 9'd0;
    shifts[2250] = 9'd0;
    shifts[2251] = 9'd0;
    shifts[2252] = 9'd0;
    shifts[2253] = 9'd0;
    shifts[2254] = 9'd0;
    shifts[2255] = 9'd0;
    shifts[2256] = 9'd167;
    shifts[2257] = 9'd27;
    shifts[2258] = 9'd137;
    shifts[2259] = 9'd53;
    shifts[2260] = 9'd19;
    shifts[2261] = 9'd17;
    shifts[2262] = 9'd18;
    shifts[2263] = 9'd142;
    shifts[2264] = 9'd166;
    shifts[2265] = 9'd36;
    shifts[2266] = 9'd124;
    shifts[2267] = 9'd156;
    shifts[2268] = 9'd94;
    shifts[2269] = 9'd65;
    shifts[2270] = 9'd27;
    shifts[2271] = 9'd174;
    shifts[2272] = 9'd253;
    shifts[2273] = 9'd48;
    shifts[2274] = 9'd0;
    shifts[2275] = 9'd115;
    shifts[2276] = 9'd104;
    shifts[2277] = 9'd63;
    shifts[2278] = 9'd3;
    shifts[2279] = 9'd183;
    shifts[2280] = 9'd125;
    shifts[2281] = 9'd92;
    shifts[2282] = 9'd0;
    shifts[2283] = 9'd156;
    shifts[2284] = 9'd66;
    shifts[2285] = 9'd1;
    shifts[2286] = 9'd102;
    shifts[2287] = 9'd27;
    shifts[2288] = 9'd226;
    shifts[2289] = 9'd31;
    shifts[2290] = 9'd88;
    shifts[2291] = 9'd115;
    shifts[2292] = 9'd84;
    shifts[2293] = 9'd55;
    shifts[2294] = 9'd185;
    shifts[2295] = 9'd96;
    shifts[2296] = 9'd156;
    shifts[2297] = 9'd187;
    shifts[2298] = 9'd0;
    shifts[2299] = 9'd200;
    shifts[2300] = 9'd98;
    shifts[2301] = 9'd37;
    shifts[2302] = 9'd17;
    shifts[2303] = 9'd23;
    shifts[2304] = 9'd224;
    shifts[2305] = 9'd185;
    shifts[2306] = 9'd0;
    shifts[2307] = 9'd29;
    shifts[2308] = 9'd69;
    shifts[2309] = 9'd171;
    shifts[2310] = 9'd14;
    shifts[2311] = 9'd9;
    shifts[2312] = 9'd252;
    shifts[2313] = 9'd3;
    shifts[2314] = 9'd55;
    shifts[2315] = 9'd31;
    shifts[2316] = 9'd50;
    shifts[2317] = 9'd133;
    shifts[2318] = 9'd180;
    shifts[2319] = 9'd167;
    shifts[2320] = 9'd0;
    shifts[2321] = 9'd0;
    shifts[2322] = 9'd0;
    shifts[2323] = 9'd0;
    shifts[2324] = 9'd0;
    shifts[2325] = 9'd0;
    shifts[2326] = 9'd0;
    shifts[2327] = 9'd0;
    shifts[2328] = 9'd0;
    shifts[2329] = 9'd0;
    shifts[2330] = 9'd0;
    shifts[2331] = 9'd0;
    shifts[2332] = 9'd0;
    shifts[2333] = 9'd0;
    shifts[2334] = 9'd0;
    shifts[2335] = 9'd0;
    shifts[2336] = 9'd81;
    shifts[2337] = 9'd25;
    shifts[2338] = 9'd20;
    shifts[2339] = 9'd152;
    shifts[2340] = 9'd95;
    shifts[2341] = 9'd98;
    shifts[2342] = 9'd126;
    shifts[2343] = 9'd74;
    shifts[2344] = 9'd114;
    shifts[2345] = 9'd114;
    shifts[2346] = 9'd94;
    shifts[2347] = 9'd131;
    shifts[2348] = 9'd106;
    shifts[2349] = 9'd168;
    shifts[2350] = 9'd163;
    shifts[2351] = 9'd31;
    shifts[2352] = 9'd44;
    shifts[2353] = 9'd117;
    shifts[2354] = 9'd99;
    shifts[2355] = 9'd46;
    shifts[2356] = 9'd92;
    shifts[2357] = 9'd107;
    shifts[2358] = 9'd47;
    shifts[2359] = 9'd3;
    shifts[2360] = 9'd52;
    shifts[2361] = 9'd110;
    shifts[2362] = 9'd9;
    shifts[2363] = 9'd191;
    shifts[2364] = 9'd110;
    shifts[2365] = 9'd82;
    shifts[2366] = 9'd183;
    shifts[2367] = 9'd53;
    shifts[2368] = 9'd240;
    shifts[2369] = 9'd114;
    shifts[2370] = 9'd108;
    shifts[2371] = 9'd91;
    shifts[2372] = 9'd111;
    shifts[2373] = 9'd142;
    shifts[2374] = 9'd132;
    shifts[2375] = 9'd155;
    shifts[2376] = 9'd1;
    shifts[2377] = 9'd1;
    shifts[2378] = 9'd1;
    shifts[2379] = 9'd0;
    shifts[2380] = 9'd1;
    shifts[2381] = 9'd1;
    shifts[2382] = 9'd1;
    shifts[2383] = 9'd0;
    shifts[2384] = 9'd0;
    shifts[2385] = 9'd0;
    shifts[2386] = 9'd0;
    shifts[2387] = 9'd0;
    shifts[2388] = 9'd0;
    shifts[2389] = 9'd0;
    shifts[2390] = 9'd0;
    shifts[2391] = 9'd0;
    shifts[2392] = 9'd0;
    shifts[2393] = 9'd0;
    shifts[2394] = 9'd0;
    shifts[2395] = 9'd0;
    shifts[2396] = 9'd0;
    shifts[2397] = 9'd0;
    shifts[2398] = 9'd0;
    shifts[2399] = 9'd0;
    shifts[2400] = 9'd8;
    shifts[2401] = 9'd136;
    shifts[2402] = 9'd38;
    shifts[2403] = 9'd185;
    shifts[2404] = 9'd120;
    shifts[2405] = 9'd53;
    shifts[2406] = 9'd36;
    shifts[2407] = 9'd239;
    shifts[2408] = 9'd58;
    shifts[2409] = 9'd175;
    shifts[2410] = 9'd15;
    shifts[2411] = 9'd6;
    shifts[2412] = 9'd121;
    shifts[2413] = 9'd174;
    shifts[2414] = 9'd48;
    shifts[2415] = 9'd171;
    shifts[2416] = 9'd158;
    shifts[2417] = 9'd113;
    shifts[2418] = 9'd102;
    shifts[2419] = 9'd36;
    shifts[2420] = 9'd22;
    shifts[2421] = 9'd174;
    shifts[2422] = 9'd18;
    shifts[2423] = 9'd95;
    shifts[2424] = 9'd104;
    shifts[2425] = 9'd72;
    shifts[2426] = 9'd146;
    shifts[2427] = 9'd124;
    shifts[2428] = 9'd4;
    shifts[2429] = 9'd127;
    shifts[2430] = 9'd111;
    shifts[2431] = 9'd110;
    shifts[2432] = 9'd209;
    shifts[2433] = 9'd123;
    shifts[2434] = 9'd12;
    shifts[2435] = 9'd124;
    shifts[2436] = 9'd73;
    shifts[2437] = 9'd17;
    shifts[2438] = 9'd203;
    shifts[2439] = 9'd159;
    shifts[2440] = 9'd54;
    shifts[2441] = 9'd118;
    shifts[2442] = 9'd57;
    shifts[2443] = 9'd110;
    shifts[2444] = 9'd49;
    shifts[2445] = 9'd89;
    shifts[2446] = 9'd3;
    shifts[2447] = 9'd199;
    shifts[2448] = 9'd18;
    shifts[2449] = 9'd28;
    shifts[2450] = 9'd53;
    shifts[2451] = 9'd156;
    shifts[2452] = 9'd128;
    shifts[2453] = 9'd17;
    shifts[2454] = 9'd191;
    shifts[2455] = 9'd43;
    shifts[2456] = 9'd128;
    shifts[2457] = 9'd186;
    shifts[2458] = 9'd46;
    shifts[2459] = 9'd133;
    shifts[2460] = 9'd79;
    shifts[2461] = 9'd105;
    shifts[2462] = 9'd160;
    shifts[2463] = 9'd75;
    shifts[2464] = 9'd0;
    shifts[2465] = 9'd0;
    shifts[2466] = 9'd0;
    shifts[2467] = 9'd1;
    shifts[2468] = 9'd0;
    shifts[2469] = 9'd0;
    shifts[2470] = 9'd0;
    shifts[2471] = 9'd1;
    shifts[2472] = 9'd0;
    shifts[2473] = 9'd0;
    shifts[2474] = 9'd0;
    shifts[2475] = 9'd0;
    shifts[2476] = 9'd0;
    shifts[2477] = 9'd0;
    shifts[2478] = 9'd0;
    shifts[2479] = 9'd0;
    shifts[2480] = 9'd179;
    shifts[2481] = 9'd72;
    shifts[2482] = 9'd0;
    shifts[2483] = 9'd200;
    shifts[2484] = 9'd42;
    shifts[2485] = 9'd86;
    shifts[2486] = 9'd43;
    shifts[2487] = 9'd29;
    shifts[2488] = 9'd214;
    shifts[2489] = 9'd74;
    shifts[2490] = 9'd136;
    shifts[2491] = 9'd16;
    shifts[2492] = 9'd24;
    shifts[2493] = 9'd67;
    shifts[2494] = 9'd27;
    shifts[2495] = 9'd140;
    shifts[2496] = 9'd71;
    shifts[2497] = 9'd29;
    shifts[2498] = 9'd157;
    shifts[2499] = 9'd101;
    shifts[2500] = 9'd51;
    shifts[2501] = 9'd83;
    shifts[2502] = 9'd117;
    shifts[2503] = 9'd180;
    shifts[2504] = 9'd231;
    shifts[2505] = 9'd10;
    shifts[2506] = 9'd0;
    shifts[2507] = 9'd185;
    shifts[2508] = 9'd40;
    shifts[2509] = 9'd79;
    shifts[2510] = 9'd136;
    shifts[2511] = 9'd121;
    shifts[2512] = 9'd41;
    shifts[2513] = 9'd44;
    shifts[2514] = 9'd131;
    shifts[2515] = 9'd138;
    shifts[2516] = 9'd140;
    shifts[2517] = 9'd84;
    shifts[2518] = 9'd49;
    shifts[2519] = 9'd41;
    shifts[2520] = 9'd194;
    shifts[2521] = 9'd121;
    shifts[2522] = 9'd142;
    shifts[2523] = 9'd170;
    shifts[2524] = 9'd84;
    shifts[2525] = 9'd35;
    shifts[2526] = 9'd36;
    shifts[2527] = 9'd169;
    shifts[2528] = 9'd159;
    shifts[2529] = 9'd80;
    shifts[2530] = 9'd141;
    shifts[2531] = 9'd219;
    shifts[2532] = 9'd137;
    shifts[2533] = 9'd103;
    shifts[2534] = 9'd132;
    shifts[2535] = 9'd88;
    shifts[2536] = 9'd103;
    shifts[2537] = 9'd48;
    shifts[2538] = 9'd64;
    shifts[2539] = 9'd193;
    shifts[2540] = 9'd71;
    shifts[2541] = 9'd60;
    shifts[2542] = 9'd62;
    shifts[2543] = 9'd207;
    shifts[2544] = 9'd155;
    shifts[2545] = 9'd129;
    shifts[2546] = 9'd0;
    shifts[2547] = 9'd123;
    shifts[2548] = 9'd109;
    shifts[2549] = 9'd47;
    shifts[2550] = 9'd7;
    shifts[2551] = 9'd137;
    shifts[2552] = 9'd228;
    shifts[2553] = 9'd92;
    shifts[2554] = 9'd124;
    shifts[2555] = 9'd55;
    shifts[2556] = 9'd87;
    shifts[2557] = 9'd154;
    shifts[2558] = 9'd34;
    shifts[2559] = 9'd72;
    shifts[2560] = 9'd45;
    shifts[2561] = 9'd100;
    shifts[2562] = 9'd99;
    shifts[2563] = 9'd31;
    shifts[2564] = 9'd107;
    shifts[2565] = 9'd10;
    shifts[2566] = 9'd198;
    shifts[2567] = 9'd172;
    shifts[2568] = 9'd28;
    shifts[2569] = 9'd49;
    shifts[2570] = 9'd45;
    shifts[2571] = 9'd222;
    shifts[2572] = 9'd133;
    shifts[2573] = 9'd155;
    shifts[2574] = 9'd168;
    shifts[2575] = 9'd124;
    shifts[2576] = 9'd158;
    shifts[2577] = 9'd184;
    shifts[2578] = 9'd148;
    shifts[2579] = 9'd209;
    shifts[2580] = 9'd139;
    shifts[2581] = 9'd29;
    shifts[2582] = 9'd12;
    shifts[2583] = 9'd56;
    shifts[2584] = 9'd129;
    shifts[2585] = 9'd80;
    shifts[2586] = 9'd0;
    shifts[2587] = 9'd103;
    shifts[2588] = 9'd97;
    shifts[2589] = 9'd48;
    shifts[2590] = 9'd163;
    shifts[2591] = 9'd86;
    shifts[2592] = 9'd147;
    shifts[2593] = 9'd186;
    shifts[2594] = 9'd45;
    shifts[2595] = 9'd13;
    shifts[2596] = 9'd135;
    shifts[2597] = 9'd125;
    shifts[2598] = 9'd78;
    shifts[2599] = 9'd186;
    shifts[2600] = 9'd140;
    shifts[2601] = 9'd16;
    shifts[2602] = 9'd148;
    shifts[2603] = 9'd105;
    shifts[2604] = 9'd35;
    shifts[2605] = 9'd24;
    shifts[2606] = 9'd143;
    shifts[2607] = 9'd87;
    shifts[2608] = 9'd3;
    shifts[2609] = 9'd102;
    shifts[2610] = 9'd96;
    shifts[2611] = 9'd150;
    shifts[2612] = 9'd108;
    shifts[2613] = 9'd47;
    shifts[2614] = 9'd107;
    shifts[2615] = 9'd172;
    shifts[2616] = 9'd116;
    shifts[2617] = 9'd143;
    shifts[2618] = 9'd78;
    shifts[2619] = 9'd181;
    shifts[2620] = 9'd65;
    shifts[2621] = 9'd55;
    shifts[2622] = 9'd58;
    shifts[2623] = 9'd154;
    shifts[2624] = 9'd142;
    shifts[2625] = 9'd118;
    shifts[2626] = 9'd0;
    shifts[2627] = 9'd147;
    shifts[2628] = 9'd70;
    shifts[2629] = 9'd53;
    shifts[2630] = 9'd101;
    shifts[2631] = 9'd176;
    shifts[2632] = 9'd94;
    shifts[2633] = 9'd70;
    shifts[2634] = 9'd65;
    shifts[2635] = 9'd43;
    shifts[2636] = 9'd69;
    shifts[2637] = 9'd31;
    shifts[2638] = 9'd177;
    shifts[2639] = 9'd169;
    shifts[2640] = 9'd230;
    shifts[2641] = 9'd152;
    shifts[2642] = 9'd87;
    shifts[2643] = 9'd152;
    shifts[2644] = 9'd88;
    shifts[2645] = 9'd161;
    shifts[2646] = 9'd22;
    shifts[2647] = 9'd225;
    shifts[2648] = 9'd203;
    shifts[2649] = 9'd28;
    shifts[2650] = 9'd0;
    shifts[2651] = 9'd2;
    shifts[2652] = 9'd97;
    shifts[2653] = 9'd104;
    shifts[2654] = 9'd186;
    shifts[2655] = 9'd167;
    shifts[2656] = 9'd205;
    shifts[2657] = 9'd132;
    shifts[2658] = 9'd97;
    shifts[2659] = 9'd30;
    shifts[2660] = 9'd40;
    shifts[2661] = 9'd142;
    shifts[2662] = 9'd27;
    shifts[2663] = 9'd238;
    shifts[2664] = 9'd61;
    shifts[2665] = 9'd185;
    shifts[2666] = 9'd51;
    shifts[2667] = 9'd184;
    shifts[2668] = 9'd24;
    shifts[2669] = 9'd99;
    shifts[2670] = 9'd205;
    shifts[2671] = 9'd48;
    shifts[2672] = 9'd247;
    shifts[2673] = 9'd178;
    shifts[2674] = 9'd85;
    shifts[2675] = 9'd83;
    shifts[2676] = 9'd49;
    shifts[2677] = 9'd64;
    shifts[2678] = 9'd81;
    shifts[2679] = 9'd68;
    shifts[2680] = 9'd11;
    shifts[2681] = 9'd59;
    shifts[2682] = 9'd0;
    shifts[2683] = 9'd174;
    shifts[2684] = 9'd46;
    shifts[2685] = 9'd111;
    shifts[2686] = 9'd125;
    shifts[2687] = 9'd38;
    shifts[2688] = 9'd185;
    shifts[2689] = 9'd104;
    shifts[2690] = 9'd17;
    shifts[2691] = 9'd150;
    shifts[2692] = 9'd41;
    shifts[2693] = 9'd25;
    shifts[2694] = 9'd60;
    shifts[2695] = 9'd217;
    shifts[2696] = 9'd0;
    shifts[2697] = 9'd22;
    shifts[2698] = 9'd156;
    shifts[2699] = 9'd8;
    shifts[2700] = 9'd101;
    shifts[2701] = 9'd174;
    shifts[2702] = 9'd177;
    shifts[2703] = 9'd208;
    shifts[2704] = 9'd117;
    shifts[2705] = 9'd52;
    shifts[2706] = 9'd20;
    shifts[2707] = 9'd56;
    shifts[2708] = 9'd96;
    shifts[2709] = 9'd23;
    shifts[2710] = 9'd51;
    shifts[2711] = 9'd232;
    shifts[2712] = 9'd11;
    shifts[2713] = 9'd32;
    shifts[2714] = 9'd0;
    shifts[2715] = 9'd99;
    shifts[2716] = 9'd28;
    shifts[2717] = 9'd91;
    shifts[2718] = 9'd39;
    shifts[2719] = 9'd178;
    shifts[2720] = 9'd236;
    shifts[2721] = 9'd92;
    shifts[2722] = 9'd7;
    shifts[2723] = 9'd138;
    shifts[2724] = 9'd30;
    shifts[2725] = 9'd175;
    shifts[2726] = 9'd29;
    shifts[2727] = 9'd214;
    shifts[2728] = 9'd210;
    shifts[2729] = 9'd174;
    shifts[2730] = 9'd4;
    shifts[2731] = 9'd110;
    shifts[2732] = 9'd116;
    shifts[2733] = 9'd24;
    shifts[2734] = 9'd35;
    shifts[2735] = 9'd168;
    shifts[2736] = 9'd56;
    shifts[2737] = 9'd154;
    shifts[2738] = 9'd2;
    shifts[2739] = 9'd99;
    shifts[2740] = 9'd64;
    shifts[2741] = 9'd141;
    shifts[2742] = 9'd8;
    shifts[2743] = 9'd51;
    shifts[2744] = 9'd63;
    shifts[2745] = 9'd39;
    shifts[2746] = 9'd0;
    shifts[2747] = 9'd46;
    shifts[2748] = 9'd33;
    shifts[2749] = 9'd122;
    shifts[2750] = 9'd18;
    shifts[2751] = 9'd124;
    shifts[2752] = 9'd111;
    shifts[2753] = 9'd93;
    shifts[2754] = 9'd113;
    shifts[2755] = 9'd217;
    shifts[2756] = 9'd122;
    shifts[2757] = 9'd11;
    shifts[2758] = 9'd155;
    shifts[2759] = 9'd122;
    shifts[2760] = 9'd14;
    shifts[2761] = 9'd11;
    shifts[2762] = 9'd48;
    shifts[2763] = 9'd109;
    shifts[2764] = 9'd131;
    shifts[2765] = 9'd4;
    shifts[2766] = 9'd49;
    shifts[2767] = 9'd72;
    shifts[2768] = 9'd83;
    shifts[2769] = 9'd49;
    shifts[2770] = 9'd0;
    shifts[2771] = 9'd37;
    shifts[2772] = 9'd76;
    shifts[2773] = 9'd29;
    shifts[2774] = 9'd32;
    shifts[2775] = 9'd48;
    shifts[2776] = 9'd2;
    shifts[2777] = 9'd125;
    shifts[2778] = 9'd112;
    shifts[2779] = 9'd113;
    shifts[2780] = 9'd37;
    shifts[2781] = 9'd91;
    shifts[2782] = 9'd53;
    shifts[2783] = 9'd57;
    shifts[2784] = 9'd38;
    shifts[2785] = 9'd35;
    shifts[2786] = 9'd102;
    shifts[2787] = 9'd143;
    shifts[2788] = 9'd62;
    shifts[2789] = 9'd27;
    shifts[2790] = 9'd95;
    shifts[2791] = 9'd167;
    shifts[2792] = 9'd222;
    shifts[2793] = 9'd166;
    shifts[2794] = 9'd26;
    shifts[2795] = 9'd140;
    shifts[2796] = 9'd47;
    shifts[2797] = 9'd127;
    shifts[2798] = 9'd186;
    shifts[2799] = 9'd219;
    shifts[2800] = 9'd115;
    shifts[2801] = 9'd19;
    shifts[2802] = 9'd0;
    shifts[2803] = 9'd36;
    shifts[2804] = 9'd143;
    shifts[2805] = 9'd11;
    shifts[2806] = 9'd91;
    shifts[2807] = 9'd82;
    shifts[2808] = 9'd145;
    shifts[2809] = 9'd118;
    shifts[2810] = 9'd138;
    shifts[2811] = 9'd95;
    shifts[2812] = 9'd51;
    shifts[2813] = 9'd145;
    shifts[2814] = 9'd20;
    shifts[2815] = 9'd232;
    shifts[2816] = 9'd3;
    shifts[2817] = 9'd21;
    shifts[2818] = 9'd57;
    shifts[2819] = 9'd40;
    shifts[2820] = 9'd130;
    shifts[2821] = 9'd8;
    shifts[2822] = 9'd52;
    shifts[2823] = 9'd204;
    shifts[2824] = 9'd232;
    shifts[2825] = 9'd163;
    shifts[2826] = 9'd27;
    shifts[2827] = 9'd116;
    shifts[2828] = 9'd97;
    shifts[2829] = 9'd166;
    shifts[2830] = 9'd109;
    shifts[2831] = 9'd162;
    shifts[2832] = 9'd51;
    shifts[2833] = 9'd68;
    shifts[2834] = 9'd0;
    shifts[2835] = 9'd116;
    shifts[2836] = 9'd139;
    shifts[2837] = 9'd137;
    shifts[2838] = 9'd174;
    shifts[2839] = 9'd38;
    shifts[2840] = 9'd175;
    shifts[2841] = 9'd63;
    shifts[2842] = 9'd73;
    shifts[2843] = 9'd200;
    shifts[2844] = 9'd96;
    shifts[2845] = 9'd103;
    shifts[2846] = 9'd108;
    shifts[2847] = 9'd217;
    shifts[2848] = 9'd213;
    shifts[2849] = 9'd81;
    shifts[2850] = 9'd99;
    shifts[2851] = 9'd110;
    shifts[2852] = 9'd128;
    shifts[2853] = 9'd40;
    shifts[2854] = 9'd102;
    shifts[2855] = 9'd157;
    shifts[2856] = 9'd203;
    shifts[2857] = 9'd87;
    shifts[2858] = 9'd0;
    shifts[2859] = 9'd75;
    shifts[2860] = 9'd48;
    shifts[2861] = 9'd78;
    shifts[2862] = 9'd125;
    shifts[2863] = 9'd170;
    shifts[2864] = 9'd142;
    shifts[2865] = 9'd177;
    shifts[2866] = 9'd79;
    shifts[2867] = 9'd158;
    shifts[2868] = 9'd9;
    shifts[2869] = 9'd158;
    shifts[2870] = 9'd31;
    shifts[2871] = 9'd23;
    shifts[2872] = 9'd8;
    shifts[2873] = 9'd135;
    shifts[2874] = 9'd111;
    shifts[2875] = 9'd134;
    shifts[2876] = 9'd28;
    shifts[2877] = 9'd17;
    shifts[2878] = 9'd54;
    shifts[2879] = 9'd175;
    shifts[2880] = 9'd242;
    shifts[2881] = 9'd64;
    shifts[2882] = 9'd143;
    shifts[2883] = 9'd97;
    shifts[2884] = 9'd8;
    shifts[2885] = 9'd165;
    shifts[2886] = 9'd176;
    shifts[2887] = 9'd202;
    shifts[2888] = 9'd254;
    shifts[2889] = 9'd158;
    shifts[2890] = 9'd0;
    shifts[2891] = 9'd48;
    shifts[2892] = 9'd120;
    shifts[2893] = 9'd134;
    shifts[2894] = 9'd57;
    shifts[2895] = 9'd196;
    shifts[2896] = 9'd124;
    shifts[2897] = 9'd23;
    shifts[2898] = 9'd24;
    shifts[2899] = 9'd132;
    shifts[2900] = 9'd43;
    shifts[2901] = 9'd23;
    shifts[2902] = 9'd201;
    shifts[2903] = 9'd173;
    shifts[2904] = 9'd114;
    shifts[2905] = 9'd9;
    shifts[2906] = 9'd109;
    shifts[2907] = 9'd206;
    shifts[2908] = 9'd65;
    shifts[2909] = 9'd62;
    shifts[2910] = 9'd142;
    shifts[2911] = 9'd195;
    shifts[2912] = 9'd64;
    shifts[2913] = 9'd6;
    shifts[2914] = 9'd18;
    shifts[2915] = 9'd2;
    shifts[2916] = 9'd42;
    shifts[2917] = 9'd163;
    shifts[2918] = 9'd35;
    shifts[2919] = 9'd218;
    shifts[2920] = 9'd220;
    shifts[2921] = 9'd186;
    shifts[2922] = 9'd0;
    shifts[2923] = 9'd68;
    shifts[2924] = 9'd17;
    shifts[2925] = 9'd173;
    shifts[2926] = 9'd129;
    shifts[2927] = 9'd128;
    shifts[2928] = 9'd194;
    shifts[2929] = 9'd6;
    shifts[2930] = 9'd18;
    shifts[2931] = 9'd16;
    shifts[2932] = 9'd106;
    shifts[2933] = 9'd31;
    shifts[2934] = 9'd203;
    shifts[2935] = 9'd211;
    shifts[2936] = 9'd50;
    shifts[2937] = 9'd46;
    shifts[2938] = 9'd86;
    shifts[2939] = 9'd156;
    shifts[2940] = 9'd142;
    shifts[2941] = 9'd22;
    shifts[2942] = 9'd140;
    shifts[2943] = 9'd210;
    shifts[2944] = 9'd87;
    shifts[2945] = 9'd58;
    shifts[2946] = 9'd0;
    shifts[2947] = 9'd35;
    shifts[2948] = 9'd79;
    shifts[2949] = 9'd13;
    shifts[2950] = 9'd110;
    shifts[2951] = 9'd39;
    shifts[2952] = 9'd20;
    shifts[2953] = 9'd42;
    shifts[2954] = 9'd158;
    shifts[2955] = 9'd138;
    shifts[2956] = 9'd28;
    shifts[2957] = 9'd135;
    shifts[2958] = 9'd124;
    shifts[2959] = 9'd84;
    shifts[2960] = 9'd185;
    shifts[2961] = 9'd156;
    shifts[2962] = 9'd154;
    shifts[2963] = 9'd86;
    shifts[2964] = 9'd41;
    shifts[2965] = 9'd145;
    shifts[2966] = 9'd52;
    shifts[2967] = 9'd88;
    shifts[2968] = 9'd26;
    shifts[2969] = 9'd76;
    shifts[2970] = 9'd0;
    shifts[2971] = 9'd6;
    shifts[2972] = 9'd2;
    shifts[2973] = 9'd128;
    shifts[2974] = 9'd196;
    shifts[2975] = 9'd117;
    shifts[2976] = 9'd105;
    shifts[2977] = 9'd61;
    shifts[2978] = 9'd148;
    shifts[2979] = 9'd20;
    shifts[2980] = 9'd103;
    shifts[2981] = 9'd52;
    shifts[2982] = 9'd35;
    shifts[2983] = 9'd227;
    shifts[2984] = 9'd29;
    shifts[2985] = 9'd153;
    shifts[2986] = 9'd104;
    shifts[2987] = 9'd141;
    shifts[2988] = 9'd78;
    shifts[2989] = 9'd173;
    shifts[2990] = 9'd114;
    shifts[2991] = 9'd6;
    shifts[2992] = 9'd76;
    shifts[2993] = 9'd157;
    shifts[2994] = 9'd0;
    shifts[2995] = 9'd80;
    shifts[2996] = 9'd91;
    shifts[2997] = 9'd156;
    shifts[2998] = 9'd10;
    shifts[2999] = 9'd238;
    shifts[3000] = 9'd42;
    shifts[3001] = 9'd175;
    shifts[3002] = 9'd17;
    shifts[3003] = 9'd43;
    shifts[3004] = 9'd75;
    shifts[3005] = 9'd166;
    shifts[3006] = 9'd122;
    shifts[3007] = 9'd13;
    shifts[3008] = 9'd210;
    shifts[3009] = 9'd67;
    shifts[3010] = 9'd33;
    shifts[3011] = 9'd81;
    shifts[3012] = 9'd81;
    shifts[3013] = 9'd40;
    shifts[3014] = 9'd23;
    shifts[3015] = 9'd11;
    shifts[3016] = 9'd222;
    shifts[3017] = 9'd20;
    shifts[3018] = 9'd0;
    shifts[3019] = 9'd49;
    shifts[3020] = 9'd54;
    shifts[3021] = 9'd18;
    shifts[3022] = 9'd202;
    shifts[3023] = 9'd195;
    shifts[3024] = 9'd63;
    shifts[3025] = 9'd52;
    shifts[3026] = 9'd4;
    shifts[3027] = 9'd1;
    shifts[3028] = 9'd132;
    shifts[3029] = 9'd163;
    shifts[3030] = 9'd126;
    shifts[3031] = 9'd44;
    shifts[3032] = 9'd23;
    shifts[3033] = 9'd106;
    shifts[3034] = 9'd0;
    shifts[3035] = 9'd156;
    shifts[3036] = 9'd68;
    shifts[3037] = 9'd110;
    shifts[3038] = 9'd52;
    shifts[3039] = 9'd5;
    shifts[3040] = 9'd235;
    shifts[3041] = 9'd86;
    shifts[3042] = 9'd75;
    shifts[3043] = 9'd54;
    shifts[3044] = 9'd115;
    shifts[3045] = 9'd132;
    shifts[3046] = 9'd170;
    shifts[3047] = 9'd94;
    shifts[3048] = 9'd238;
    shifts[3049] = 9'd95;
    shifts[3050] = 9'd158;
    shifts[3051] = 9'd134;
    shifts[3052] = 9'd56;
    shifts[3053] = 9'd150;
    shifts[3054] = 9'd13;
    shifts[3055] = 9'd111;
    shifts[3056] = 9'd46;
    shifts[3057] = 9'd182;
    shifts[3058] = 9'd0;
    shifts[3059] = 9'd153;
    shifts[3060] = 9'd30;
    shifts[3061] = 9'd113;
    shifts[3062] = 9'd113;
    shifts[3063] = 9'd81;
    shifts[3064] = 9'd139;
    shifts[3065] = 9'd153;
    shifts[3066] = 9'd69;
    shifts[3067] = 9'd88;
    shifts[3068] = 9'd42;
    shifts[3069] = 9'd108;
    shifts[3070] = 9'd161;
    shifts[3071] = 9'd19;
    shifts[3072] = 9'd8;
    shifts[3073] = 9'd64;
    shifts[3074] = 9'd87;
    shifts[3075] = 9'd63;
    shifts[3076] = 9'd101;
    shifts[3077] = 9'd61;
    shifts[3078] = 9'd88;
    shifts[3079] = 9'd130;
    shifts[3080] = 9'd228;
    shifts[3081] = 9'd45;
    shifts[3082] = 9'd0;
    shifts[3083] = 9'd211;
    shifts[3084] = 9'd128;
    shifts[3085] = 9'd72;
    shifts[3086] = 9'd197;
    shifts[3087] = 9'd66;
    shifts[3088] = 9'd156;
    shifts[3089] = 9'd21;
    shifts[3090] = 9'd65;
    shifts[3091] = 9'd94;
    shifts[3092] = 9'd63;
    shifts[3093] = 9'd136;
    shifts[3094] = 9'd194;
    shifts[3095] = 9'd95;
    shifts[3096] = 9'd29;
    shifts[3097] = 9'd67;
    shifts[3098] = 9'd0;
    shifts[3099] = 9'd90;
    shifts[3100] = 9'd142;
    shifts[3101] = 9'd36;
    shifts[3102] = 9'd164;
    shifts[3103] = 9'd146;
    shifts[3104] = 9'd143;
    shifts[3105] = 9'd137;
    shifts[3106] = 9'd100;
    shifts[3107] = 9'd6;
    shifts[3108] = 9'd28;
    shifts[3109] = 9'd38;
    shifts[3110] = 9'd172;
    shifts[3111] = 9'd66;
    shifts[3112] = 9'd160;
    shifts[3113] = 9'd55;
    shifts[3114] = 9'd13;
    shifts[3115] = 9'd221;
    shifts[3116] = 9'd100;
    shifts[3117] = 9'd53;
    shifts[3118] = 9'd49;
    shifts[3119] = 9'd190;
    shifts[3120] = 9'd122;
    shifts[3121] = 9'd85;
    shifts[3122] = 9'd7;
    shifts[3123] = 9'd6;
    shifts[3124] = 9'd133;
    shifts[3125] = 9'd145;
    shifts[3126] = 9'd161;
    shifts[3127] = 9'd86;
    shifts[3128] = 9'd8;
    shifts[3129] = 9'd103;
    shifts[3130] = 9'd0;
    shifts[3131] = 9'd27;
    shifts[3132] = 9'd13;
    shifts[3133] = 9'd42;
    shifts[3134] = 9'd168;
    shifts[3135] = 9'd64;
    shifts[3136] = 9'd151;
    shifts[3137] = 9'd50;
    shifts[3138] = 9'd32;
    shifts[3139] = 9'd118;
    shifts[3140] = 9'd10;
    shifts[3141] = 9'd104;
    shifts[3142] = 9'd193;
    shifts[3143] = 9'd181;
    shifts[3144] = 9'd98;
    shifts[3145] = 9'd70;
    shifts[3146] = 9'd0;
    shifts[3147] = 9'd216;
    shifts[3148] = 9'd106;
    shifts[3149] = 9'd64;
    shifts[3150] = 9'd14;
    shifts[3151] = 9'd7;
    shifts[3152] = 9'd101;
    shifts[3153] = 9'd111;
    shifts[3154] = 9'd126;
    shifts[3155] = 9'd212;
    shifts[3156] = 9'd77;
    shifts[3157] = 9'd24;
    shifts[3158] = 9'd186;
    shifts[3159] = 9'd144;
    shifts[3160] = 9'd135;
    shifts[3161] = 9'd168;
    shifts[3162] = 9'd110;
    shifts[3163] = 9'd193;
    shifts[3164] = 9'd43;
    shifts[3165] = 9'd149;
    shifts[3166] = 9'd46;
    shifts[3167] = 9'd16;
    shifts[3168] = 9'd18;
    shifts[3169] = 9'd110;
    shifts[3170] = 9'd0;
    shifts[3171] = 9'd108;
    shifts[3172] = 9'd133;
    shifts[3173] = 9'd139;
    shifts[3174] = 9'd50;
    shifts[3175] = 9'd25;
    shifts[3176] = 9'd28;
    shifts[3177] = 9'd17;
    shifts[3178] = 9'd154;
    shifts[3179] = 9'd61;
    shifts[3180] = 9'd25;
    shifts[3181] = 9'd161;
    shifts[3182] = 9'd27;
    shifts[3183] = 9'd57;
    shifts[3184] = 9'd71;
    shifts[3185] = 9'd120;
    shifts[3186] = 9'd0;
    shifts[3187] = 9'd106;
    shifts[3188] = 9'd87;
    shifts[3189] = 9'd84;
    shifts[3190] = 9'd70;
    shifts[3191] = 9'd37;
    shifts[3192] = 9'd240;
    shifts[3193] = 9'd154;
    shifts[3194] = 9'd35;
    shifts[3195] = 9'd44;
    shifts[3196] = 9'd56;
    shifts[3197] = 9'd173;
    shifts[3198] = 9'd17;
    shifts[3199] = 9'd139;
    shifts[3200] = 9'd9;
    shifts[3201] = 9'd52;
    shifts[3202] = 9'd51;
    shifts[3203] = 9'd185;
    shifts[3204] = 9'd104;
    shifts[3205] = 9'd93;
    shifts[3206] = 9'd50;
    shifts[3207] = 9'd221;
    shifts[3208] = 9'd84;
    shifts[3209] = 9'd56;
    shifts[3210] = 9'd134;
    shifts[3211] = 9'd176;
    shifts[3212] = 9'd70;
    shifts[3213] = 9'd29;
    shifts[3214] = 9'd6;
    shifts[3215] = 9'd17;
    shifts[3216] = 9'd106;
    shifts[3217] = 9'd3;
    shifts[3218] = 9'd0;
    shifts[3219] = 9'd147;
    shifts[3220] = 9'd80;
    shifts[3221] = 9'd117;
    shifts[3222] = 9'd115;
    shifts[3223] = 9'd201;
    shifts[3224] = 9'd1;
    shifts[3225] = 9'd170;
    shifts[3226] = 9'd20;
    shifts[3227] = 9'd182;
    shifts[3228] = 9'd139;
    shifts[3229] = 9'd148;
    shifts[3230] = 9'd189;
    shifts[3231] = 9'd46;
    shifts[3232] = 9'd242;
    shifts[3233] = 9'd84;
    shifts[3234] = 9'd0;
    shifts[3235] = 9'd108;
    shifts[3236] = 9'd32;
    shifts[3237] = 9'd116;
    shifts[3238] = 9'd110;
    shifts[3239] = 9'd179;
    shifts[3240] = 9'd44;
    shifts[3241] = 9'd8;
    shifts[3242] = 9'd20;
    shifts[3243] = 9'd21;
    shifts[3244] = 9'd89;
    shifts[3245] = 9'd73;
    shifts[3246] = 9'd0;
    shifts[3247] = 9'd14;
    shifts[3248] = 9'd166;
    shifts[3249] = 9'd17;
    shifts[3250] = 9'd122;
    shifts[3251] = 9'd110;
    shifts[3252] = 9'd71;
    shifts[3253] = 9'd142;
    shifts[3254] = 9'd163;
    shifts[3255] = 9'd116;
    shifts[3256] = 9'd132;
    shifts[3257] = 9'd165;
    shifts[3258] = 9'd0;
    shifts[3259] = 9'd71;
    shifts[3260] = 9'd135;
    shifts[3261] = 9'd105;
    shifts[3262] = 9'd163;
    shifts[3263] = 9'd46;
    shifts[3264] = 9'd164;
    shifts[3265] = 9'd179;
    shifts[3266] = 9'd88;
    shifts[3267] = 9'd12;
    shifts[3268] = 9'd6;
    shifts[3269] = 9'd137;
    shifts[3270] = 9'd173;
    shifts[3271] = 9'd2;
    shifts[3272] = 9'd235;
    shifts[3273] = 9'd124;
    shifts[3274] = 9'd13;
    shifts[3275] = 9'd109;
    shifts[3276] = 9'd2;
    shifts[3277] = 9'd29;
    shifts[3278] = 9'd179;
    shifts[3279] = 9'd106;
    shifts[3280] = 9'd147;
    shifts[3281] = 9'd173;
    shifts[3282] = 9'd0;
    shifts[3283] = 9'd29;
    shifts[3284] = 9'd37;
    shifts[3285] = 9'd11;
    shifts[3286] = 9'd197;
    shifts[3287] = 9'd184;
    shifts[3288] = 9'd85;
    shifts[3289] = 9'd177;
    shifts[3290] = 9'd19;
    shifts[3291] = 9'd201;
    shifts[3292] = 9'd25;
    shifts[3293] = 9'd41;
    shifts[3294] = 9'd191;
    shifts[3295] = 9'd135;
    shifts[3296] = 9'd36;
    shifts[3297] = 9'd12;
    shifts[3298] = 9'd78;
    shifts[3299] = 9'd69;
    shifts[3300] = 9'd114;
    shifts[3301] = 9'd162;
    shifts[3302] = 9'd193;
    shifts[3303] = 9'd141;
    shifts[3304] = 9'd57;
    shifts[3305] = 9'd77;
    shifts[3306] = 9'd0;
    shifts[3307] = 9'd91;
    shifts[3308] = 9'd60;
    shifts[3309] = 9'd126;
    shifts[3310] = 9'd157;
    shifts[3311] = 9'd85;
    shifts[3312] = 9'd40;
    shifts[3313] = 9'd184;
    shifts[3314] = 9'd157;
    shifts[3315] = 9'd165;
    shifts[3316] = 9'd137;
    shifts[3317] = 9'd152;
    shifts[3318] = 9'd167;
    shifts[3319] = 9'd225;
    shifts[3320] = 9'd63;
    shifts[3321] = 9'd18;
    shifts[3322] = 9'd6;
    shifts[3323] = 9'd55;
    shifts[3324] = 9'd93;
    shifts[3325] = 9'd172;
    shifts[3326] = 9'd181;
    shifts[3327] = 9'd175;
    shifts[3328] = 9'd140;
    shifts[3329] = 9'd25;
    shifts[3330] = 9'd0;
    shifts[3331] = 9'd1;
    shifts[3332] = 9'd121;
    shifts[3333] = 9'd73;
    shifts[3334] = 9'd197;
    shifts[3335] = 9'd178;
    shifts[3336] = 9'd38;
    shifts[3337] = 9'd151;
    shifts[3338] = 9'd63;
    shifts[3339] = 9'd175;
    shifts[3340] = 9'd129;
    shifts[3341] = 9'd154;
    shifts[3342] = 9'd167;
    shifts[3343] = 9'd112;
    shifts[3344] = 9'd154;
    shifts[3345] = 9'd170;
    shifts[3346] = 9'd82;
    shifts[3347] = 9'd83;
    shifts[3348] = 9'd26;
    shifts[3349] = 9'd129;
    shifts[3350] = 9'd179;
    shifts[3351] = 9'd106;
    shifts[3352] = 9'd219;
    shifts[3353] = 9'd37;
    shifts[3354] = 9'd0;
    shifts[3355] = 9'd40;
    shifts[3356] = 9'd97;
    shifts[3357] = 9'd167;
    shifts[3358] = 9'd181;
    shifts[3359] = 9'd154;
    shifts[3360] = 9'd151;
    shifts[3361] = 9'd31;
    shifts[3362] = 9'd144;
    shifts[3363] = 9'd12;
    shifts[3364] = 9'd56;
    shifts[3365] = 9'd38;
    shifts[3366] = 9'd193;
    shifts[3367] = 9'd114;
    shifts[3368] = 9'd31;
    shifts[3369] = 9'd84;
    shifts[3370] = 9'd0;
    shifts[3371] = 9'd37;
    shifts[3372] = 9'd1;
    shifts[3373] = 9'd112;
    shifts[3374] = 9'd157;
    shifts[3375] = 9'd42;
    shifts[3376] = 9'd66;
    shifts[3377] = 9'd151;
    shifts[3378] = 9'd93;
    shifts[3379] = 9'd97;
    shifts[3380] = 9'd70;
    shifts[3381] = 9'd7;
    shifts[3382] = 9'd173;
    shifts[3383] = 9'd41;
    shifts[3384] = 9'd38;
    shifts[3385] = 9'd190;
    shifts[3386] = 9'd19;
    shifts[3387] = 9'd46;
    shifts[3388] = 9'd1;
    shifts[3389] = 9'd19;
    shifts[3390] = 9'd191;
    shifts[3391] = 9'd105;
    shifts[3392] = 9'd239;
    shifts[3393] = 9'd93;
    shifts[3394] = 9'd0;
    shifts[3395] = 9'd106;
    shifts[3396] = 9'd119;
    shifts[3397] = 9'd109;
    shifts[3398] = 9'd181;
    shifts[3399] = 9'd167;
    shifts[3400] = 9'd172;
    shifts[3401] = 9'd132;
    shifts[3402] = 9'd24;
    shifts[3403] = 9'd181;
    shifts[3404] = 9'd32;
    shifts[3405] = 9'd6;
    shifts[3406] = 9'd157;
    shifts[3407] = 9'd45;
    shifts[3408] = 9'd34;
    shifts[3409] = 9'd57;
    shifts[3410] = 9'd138;
    shifts[3411] = 9'd154;
    shifts[3412] = 9'd142;
    shifts[3413] = 9'd105;
    shifts[3414] = 9'd173;
    shifts[3415] = 9'd189;
    shifts[3416] = 9'd0;
    shifts[3417] = 9'd103;
    shifts[3418] = 9'd0;
    shifts[3419] = 9'd98;
    shifts[3420] = 9'd6;
    shifts[3421] = 9'd160;
    shifts[3422] = 9'd193;
    shifts[3423] = 9'd78;
    shifts[3424] = 9'd75;
    shifts[3425] = 9'd107;
    shifts[3426] = 9'd36;
    shifts[3427] = 9'd35;
    shifts[3428] = 9'd73;
    shifts[3429] = 9'd156;
    shifts[3430] = 9'd163;
    shifts[3431] = 9'd67;
    shifts[3432] = 9'd120;
    shifts[3433] = 9'd163;
    shifts[3434] = 9'd143;
    shifts[3435] = 9'd36;
    shifts[3436] = 9'd102;
    shifts[3437] = 9'd82;
    shifts[3438] = 9'd179;
    shifts[3439] = 9'd180;
    shifts[3440] = 9'd129;
    shifts[3441] = 9'd147;
    shifts[3442] = 9'd0;
    shifts[3443] = 9'd120;
    shifts[3444] = 9'd48;
    shifts[3445] = 9'd132;
    shifts[3446] = 9'd191;
    shifts[3447] = 9'd53;
    shifts[3448] = 9'd229;
    shifts[3449] = 9'd7;
    shifts[3450] = 9'd2;
    shifts[3451] = 9'd101;
    shifts[3452] = 9'd47;
    shifts[3453] = 9'd6;
    shifts[3454] = 9'd197;
    shifts[3455] = 9'd215;
    shifts[3456] = 9'd118;
    shifts[3457] = 9'd60;
    shifts[3458] = 9'd55;
    shifts[3459] = 9'd81;
    shifts[3460] = 9'd19;
    shifts[3461] = 9'd8;
    shifts[3462] = 9'd167;
    shifts[3463] = 9'd230;
  end

  always @(posedge clk) begin
    if (entry_ready) shift <= shifts[shift_address];
  end

  wire [9:0] unused_bits = {reduce5_quotient[5:0], near_age[5:2]};
endmodule

// Waits for words that are still on their way back.
// Described in HazardGate.java.
module harqgen_nr_sch_rx_decoder_engine0_gate (
  input  wire        clk,
  input  wire        rst,
  // entry_*
  input  wire        entry_valid,
  output wire        entry_ready,
  input  wire        entry_updates,
  input  wire        entry_fresh,
  input  wire        entry_epoch,
  input  wire        entry_last,
  input  wire        entry_ends_pass,
  input  wire        entry_own,
  input  wire        entry_closes,
  input  wire        entry_untouched,
  input  wire        entry_blank,
  input  wire [10:0] entry_address,
  input  wire [4:0]  entry_rotation,
  // cleared_*
  output reg         cleared_valid,
  output reg         cleared_updates,
  output reg         cleared_fresh,
  output reg         cleared_epoch,
  output reg         cleared_last,
  output reg         cleared_ends_pass,
  output reg         cleared_own,
  output reg         cleared_closes,
  output reg         cleared_untouched,
  output reg         cleared_blank,
  output reg  [10:0] cleared_address,
  output reg  [4:0]  cleared_rotation,
  output reg  [5:0]  cleared_turn,
  output reg  [4:0]  cleared_index,
  output reg         cleared_first,
  // single signals
  input  wire        landing
);

  reg  [13:0] written;
  reg  [18:0] tag;
  reg         read_valid;
  reg         read_updates;
  reg         read_fresh;
  reg         read_epoch;
  reg         read_last;
  reg         read_ends_pass;
  reg         read_own;
  reg         read_closes;
  reg         read_untouched;
  reg         read_blank;
  reg  [10:0] read_address;
  reg  [4:0]  read_rotation;
  reg  [13:0] number;
  wire        writes;
  wire        assertion;
  reg         tagged_valid;
  reg         tagged_updates;
  reg         tagged_fresh;
  reg         tagged_epoch;
  reg         tagged_last;
  reg         tagged_ends_pass;
  reg         tagged_own;
  reg         tagged_closes;
  reg         tagged_untouched;
  reg         tagged_blank;
  reg  [10:0] tagged_address;
  reg  [4:0]  tagged_rotation;
  reg  [4:0]  tagged_stored_rotation;
  reg  [13:0] tagged_needs;
  reg         next_skid_empty;
  wire        next_skid_valid;
  wire        next_skid_ready;
  reg         next_skid_held_updates;
  reg         next_skid_held_fresh;
  reg         next_skid_held_epoch;
  reg         next_skid_held_last;
  reg         next_skid_held_ends_pass;
  reg         next_skid_held_own;
  reg         next_skid_held_closes;
  reg         next_skid_held_untouched;
  reg         next_skid_held_blank;
  reg  [10:0] next_skid_held_address;
  reg  [4:0]  next_skid_held_rotation;
  reg  [4:0]  next_skid_held_stored_rotation;
  reg  [13:0] next_skid_held_needs;
  wire        next_skid_updates;
  wire        next_skid_fresh;
  wire        next_skid_epoch;
  wire        next_skid_last;
  wire        next_skid_ends_pass;
  wire        next_skid_own;
  wire        next_skid_closes;
  wire        next_skid_untouched;
  wire        next_skid_blank;
  wire [10:0] next_skid_address;
  wire [4:0]  next_skid_rotation;
  wire [4:0]  next_skid_stored_rotation;
  wire [13:0] next_skid_needs;
  reg         next_valid;
  wire        next_ready;
  reg         next_updates;
  reg         next_fresh;
  reg         next_epoch;
  reg         next_last;
  reg         next_ends_pass;
  reg         next_own;
  reg         next_closes;
  reg         next_untouched;
  reg         next_blank;
  reg  [10:0] next_address;
  reg  [4:0]  next_rotation;
  reg  [4:0]  next_stored_rotation;
  reg  [13:0] next_needs;
  reg         head_valid;
  wire        head_ready;
  reg         head_updates;
  reg         head_fresh;
  reg         head_epoch;
  reg         head_last;
  reg         head_ends_pass;
  reg         head_own;
  reg         head_closes;
  reg         head_untouched;
  reg         head_blank;
  reg  [10:0] head_address;
  reg  [4:0]  head_rotation;
  reg  [4:0]  head_stored_rotation;
  reg  [13:0] head_needs;
  reg         clear;
  reg         vacant;
  reg  [4:0]  backlog;
  reg  [4:0]  index;
  reg         in_group;
  wire [9:0]  tag_address;
  wire [9:0]  tags_write_address;
  wire [18:0] tags_write_data;
  wire [13:0] clear_difference;
  wire [13:0] clear_difference_2;
  wire        index_term;

  assign tag_address = entry_address[9:0];
  assign writes = read_valid && entry_ready && read_updates && !read_own;
  assign assertion = !((entry_address == read_address) && writes && entry_valid && !entry_untouched);
  assign tags_write_address = read_address[9:0];
  assign tags_write_data = {number, read_rotation};
  assign entry_ready = next_skid_empty;
  assign next_skid_valid = tagged_valid || !next_skid_empty;
  assign next_skid_updates = next_skid_empty ? tagged_updates : next_skid_held_updates;
  assign next_skid_fresh = next_skid_empty ? tagged_fresh : next_skid_held_fresh;
  assign next_skid_epoch = next_skid_empty ? tagged_epoch : next_skid_held_epoch;
  assign next_skid_last = next_skid_empty ? tagged_last : next_skid_held_last;
  assign next_skid_ends_pass = next_skid_empty ? tagged_ends_pass : next_skid_held_ends_pass;
  assign next_skid_own = next_skid_empty ? tagged_own : next_skid_held_own;
  assign next_skid_closes = next_skid_empty ? tagged_closes : next_skid_held_closes;
  assign next_skid_untouched = next_skid_empty ? tagged_untouched : next_skid_held_untouched;
  assign next_skid_blank = next_skid_empty ? tagged_blank : next_skid_held_blank;
  assign next_skid_address = next_skid_empty ? tagged_address : next_skid_held_address;
  assign next_skid_rotation = next_skid_empty ? tagged_rotation : next_skid_held_rotation;
  assign next_skid_stored_rotation = next_skid_empty ? (!tagged_untouched ? tagged_stored_rotation : 5'd0) :
      next_skid_held_stored_rotation;
  assign next_skid_needs = next_skid_empty ? tagged_needs : next_skid_held_needs;
  assign next_skid_ready = next_ready || !next_valid;
  assign next_ready = head_ready || !head_valid;
  assign clear_difference = written - next_needs;
  assign clear_difference_2 = written - head_needs;
  assign head_ready = clear && (vacant || !head_last);
  assign index_term = head_valid && clear && (vacant || !head_last);

  always @(posedge clk) begin
    if (rst) begin
      written <= 14'd0;
      read_valid <= 1'b0;
      number <= 14'd1;
      tagged_valid <= 1'b0;
      next_skid_empty <= 1'b1;
      next_valid <= 1'b0;
      head_valid <= 1'b0;
      index <= 5'd0;
      vacant <= 1'b1;
      in_group <= 1'b0;
      cleared_valid <= 1'b0;
    end else begin
      if (landing) written <= written + 14'd1;
      if (entry_ready) read_valid <= entry_valid;
      if (writes) number <= number + 14'd1;
      if (entry_ready) tagged_valid <= read_valid;
      next_skid_empty <= next_skid_ready || !next_skid_valid;
      if (next_skid_ready) next_valid <= next_skid_valid;
      if (next_ready) head_valid <= next_valid;
      if (index_term) index <= !head_last ? (index + {4'd0, !head_own}) : 5'd0;
      vacant <= vacant ? !(index_term && head_last && head_updates) : (backlog == 5'd1);
      if (index_term) in_group <= !head_last;
      cleared_valid <= index_term;
    end
  end

  always @(posedge clk) begin
    if (entry_ready) begin
      read_updates <= entry_updates;
      read_fresh <= entry_fresh;
      read_epoch <= entry_epoch;
      read_last <= entry_last;
      read_ends_pass <= entry_ends_pass;
      read_own <= entry_own;
      read_closes <= entry_closes;
      read_untouched <= entry_untouched;
      read_blank <= entry_blank;
      read_address <= entry_address;
      read_rotation <= entry_rotation;
    end
    if (entry_ready) begin
      tagged_updates <= read_updates;
      tagged_fresh <= read_fresh;
      tagged_epoch <= read_epoch;
      tagged_last <= read_last;
      tagged_ends_pass <= read_ends_pass;
      tagged_own <= read_own;
      tagged_closes <= read_closes;
      tagged_untouched <= read_untouched;
      tagged_blank <= read_blank;
      tagged_address <= read_address;
      tagged_rotation <= read_rotation;
      tagged_stored_rotation <= tag[4:0];
      tagged_needs <= tag[18:5];
    end
    if (next_skid_empty) begin
      next_skid_held_updates <= tagged_updates;
      next_skid_held_fresh <= tagged_fresh;
      next_skid_held_epoch <= tagged_epoch;
      next_skid_held_last <= tagged_last;
      next_skid_held_ends_pass <= tagged_ends_pass;
      next_skid_held_own <= tagged_own;
      next_skid_held_closes <= tagged_closes;
      next_skid_held_untouched <= tagged_untouched;
      next_skid_held_blank <= tagged_blank;
      next_skid_held_address <= tagged_address;
      next_skid_held_rotation <= tagged_rotation;
      next_skid_held_stored_rotation <= !tagged_untouched ? tagged_stored_rotation : 5'd0;
      next_skid_held_needs <= tagged_needs;
    end
    if (next_skid_ready) begin
      next_updates <= next_skid_updates;
      next_fresh <= next_skid_fresh;
      next_epoch <= next_skid_epoch;
      next_last <= next_skid_last;
      next_ends_pass <= next_skid_ends_pass;
      next_own <= next_skid_own;
      next_closes <= next_skid_closes;
      next_untouched <= next_skid_untouched;
      next_blank <= next_skid_blank;
      next_address <= next_skid_address;
      next_rotation <= next_skid_rotation;
      next_stored_rotation <= next_skid_stored_rotation;
      next_needs <= next_skid_needs;
    end
    if (next_ready) begin
      head_updates <= next_updates;
      head_fresh <= next_fresh;
      head_epoch <= next_epoch;
      head_last <= next_last;
      head_ends_pass <= next_ends_pass;
      head_own <= next_own;
      head_closes <= next_closes;
      head_untouched <= next_untouched;
      head_blank <= next_blank;
      head_address <= next_address;
      head_rotation <= next_rotation;
      head_stored_rotation <= next_stored_rotation;
      head_needs <= next_needs;
    end
    clear <= next_ready ? (next_untouched || !clear_difference[13]) : (head_untouched || !clear_difference_2[13]);
    backlog <= vacant ? index : (backlog - 5'd1);
    cleared_updates <= head_updates;
    cleared_fresh <= head_fresh;
    cleared_epoch <= head_epoch;
    cleared_last <= head_last;
    cleared_ends_pass <= head_ends_pass;
    cleared_own <= head_own;
    cleared_closes <= head_closes;
    cleared_untouched <= head_untouched;
    cleared_blank <= head_blank;
    cleared_address <= head_address;
    cleared_rotation <= head_rotation;
    cleared_turn <= {1'b0, head_rotation} - {1'b0, head_stored_rotation};
    cleared_index <= index | {5{head_own}};
    cleared_first <= !in_group;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [18:0] tags [0:623];

  always @(posedge clk) begin
    if (writes) tags[tags_write_address] <= tags_write_data;
  end

  always @(posedge clk) begin
    if (entry_ready) tag <= tags[tag_address];
  end

  wire [26:0] unused_bits = {clear_difference_2[12:0], clear_difference[12:0], assertion};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at HazardGate.java:85: no tag is read while it is written");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Brings each total to the lane of its check.
// Described in DecoderEngine.java, LaneRotator.java.
module harqgen_nr_sch_rx_decoder_engine0_rotator (
  input  wire         clk,
  input  wire         rst,
  // entry_*
  input  wire         entry_valid,
  input  wire         entry_updates,
  input  wire         entry_epoch,
  input  wire         entry_last,
  input  wire         entry_ends_pass,
  input  wire         entry_own,
  input  wire         entry_closes,
  input  wire         entry_blank,
  input  wire [10:0]  entry_address,
  input  wire [4:0]   entry_rotation,
  input  wire [5:0]   entry_turn,
  input  wire [4:0]   entry_index,
  input  wire         entry_first,
  // rotated_*
  output reg          rotated_valid,
  output reg          rotated_updates,
  output reg          rotated_epoch,
  output reg          rotated_last,
  output reg          rotated_ends_pass,
  output reg          rotated_own,
  output reg          rotated_closes,
  output reg  [10:0]  rotated_address,
  output reg  [4:0]   rotated_rotation,
  output reg  [4:0]   rotated_index,
  output reg          rotated_first,
  output reg  [127:0] rotated_data,
  // single signals
  input  wire [127:0] word,
  input  wire [4:0]   lanes
);

  reg  [4:0]   down;
  reg  [4:0]   up;
  reg  [4:0]   wrapped_down;
  reg  [4:0]   seam1;
  reg  [4:0]   seam2;
  reg  [4:0]   window0_offset;
  reg  [7:0]   window0_choices;
  reg  [31:0]  window0_picked;
  reg  [1:0]   window0_distance01;
  reg  [1:0]   window0_distance02;
  wire [31:0]  window0_turned0;
  reg  [31:0]  window0_turned1;
  reg  [4:0]   window1_offset;
  reg  [7:0]   window1_choices;
  reg  [31:0]  window1_picked;
  reg  [1:0]   window1_distance01;
  reg  [1:0]   window1_distance02;
  wire [31:0]  window1_turned0;
  reg  [31:0]  window1_turned1;
  reg  [4:0]   window2_offset;
  reg  [7:0]   window2_choices;
  reg  [31:0]  window2_picked;
  reg  [1:0]   window2_distance01;
  reg  [1:0]   window2_distance02;
  wire [31:0]  window2_turned0;
  reg  [31:0]  window2_turned1;
  reg  [4:0]   window3_offset;
  reg  [7:0]   window3_choices;
  reg  [31:0]  window3_picked;
  reg  [1:0]   window3_distance01;
  reg  [1:0]   window3_distance02;
  wire [31:0]  window3_turned0;
  reg  [31:0]  window3_turned1;
  reg  [31:0]  lifted0;
  reg  [4:0]   place1;
  reg  [4:0]   place2;
  reg  [4:0]   place3;
  reg  [15:0]  from_head;
  reg  [31:0]  head;
  reg          turned1_valid;
  reg          turned1_updates;
  reg          turned1_epoch;
  reg          turned1_last;
  reg          turned1_ends_pass;
  reg          turned1_own;
  reg          turned1_closes;
  reg          turned1_blank;
  reg  [10:0]  turned1_address;
  reg  [4:0]   turned1_rotation;
  reg  [4:0]   turned1_index;
  reg          turned1_first;
  reg          turned2_valid;
  reg          turned2_updates;
  reg          turned2_epoch;
  reg          turned2_last;
  reg          turned2_ends_pass;
  reg          turned2_own;
  reg          turned2_closes;
  reg          turned2_blank;
  reg  [10:0]  turned2_address;
  reg  [4:0]   turned2_rotation;
  reg  [4:0]   turned2_index;
  reg          turned2_first;
  reg          turned3_valid;
  reg          turned3_updates;
  reg          turned3_epoch;
  reg          turned3_last;
  reg          turned3_ends_pass;
  reg          turned3_own;
  reg          turned3_closes;
  reg          turned3_blank;
  reg  [10:0]  turned3_address;
  reg  [4:0]   turned3_rotation;
  reg  [4:0]   turned3_index;
  reg          turned3_first;
  reg          turned4_valid;
  reg          turned4_updates;
  reg          turned4_epoch;
  reg          turned4_last;
  reg          turned4_ends_pass;
  reg          turned4_own;
  reg          turned4_closes;
  reg          turned4_blank;
  reg  [10:0]  turned4_address;
  reg  [4:0]   turned4_rotation;
  reg  [4:0]   turned4_index;
  reg          turned4_first;
  reg          turned5_valid;
  reg          turned5_updates;
  reg          turned5_epoch;
  reg          turned5_last;
  reg          turned5_ends_pass;
  reg          turned5_own;
  reg          turned5_closes;
  reg          turned5_blank;
  reg  [10:0]  turned5_address;
  reg  [4:0]   turned5_rotation;
  reg  [4:0]   turned5_index;
  reg          turned5_first;
  wire [1:0]   window0_choices_sum;
  reg  [7:0]   window0_picked_choice;
  reg  [7:0]   window0_picked_choice_2;
  reg  [7:0]   window0_picked_choice_3;
  reg  [7:0]   window0_picked_choice_4;
  wire [1:0]   window1_choices_sum;
  wire [1:0]   window1_choices_sum_2;
  reg  [7:0]   window1_picked_choice;
  reg  [7:0]   window1_picked_choice_2;
  reg  [7:0]   window1_picked_choice_3;
  reg  [7:0]   window1_picked_choice_4;
  wire [1:0]   window2_choices_sum;
  wire [1:0]   window2_choices_sum_2;
  reg  [7:0]   window2_picked_choice;
  reg  [7:0]   window2_picked_choice_2;
  reg  [7:0]   window2_picked_choice_3;
  reg  [7:0]   window2_picked_choice_4;
  wire [1:0]   window3_choices_sum;
  wire [1:0]   window3_choices_sum_2;
  reg  [7:0]   window3_picked_choice;
  reg  [7:0]   window3_picked_choice_2;
  reg  [7:0]   window3_picked_choice_3;
  reg  [7:0]   window3_picked_choice_4;
  wire [127:0] rotated_data_term;

  assign window0_choices_sum = window0_offset[3:2] + 2'd1;

  always @(*) begin
    case (window0_choices[1:0])
      2'd0: window0_picked_choice = word[7:0];
      2'd1: window0_picked_choice = word[39:32];
      2'd2: window0_picked_choice = word[71:64];
      default: window0_picked_choice = word[103:96];
    endcase
  end

  always @(*) begin
    case (window0_choices[3:2])
      2'd0: window0_picked_choice_2 = word[15:8];
      2'd1: window0_picked_choice_2 = word[47:40];
      2'd2: window0_picked_choice_2 = word[79:72];
      default: window0_picked_choice_2 = word[111:104];
    endcase
  end

  always @(*) begin
    case (window0_choices[5:4])
      2'd0: window0_picked_choice_3 = word[23:16];
      2'd1: window0_picked_choice_3 = word[55:48];
      2'd2: window0_picked_choice_3 = word[87:80];
      default: window0_picked_choice_3 = word[119:112];
    endcase
  end

  always @(*) begin
    case (window0_choices[7:6])
      2'd0: window0_picked_choice_4 = word[31:24];
      2'd1: window0_picked_choice_4 = word[63:56];
      2'd2: window0_picked_choice_4 = word[95:88];
      default: window0_picked_choice_4 = word[127:120];
    endcase
  end

  assign window0_turned0 = window0_distance02[0] ? {window0_picked[7:0], window0_picked[31:8]} : window0_picked;
  assign window1_choices_sum = window1_offset[3:2] + 2'd1;
  assign window1_choices_sum_2 = window1_choices_sum + 2'd1;

  always @(*) begin
    case (window1_choices[1:0])
      2'd0: window1_picked_choice = word[7:0];
      2'd1: window1_picked_choice = word[39:32];
      2'd2: window1_picked_choice = word[71:64];
      default: window1_picked_choice = word[103:96];
    endcase
  end

  always @(*) begin
    case (window1_choices[3:2])
      2'd0: window1_picked_choice_2 = word[15:8];
      2'd1: window1_picked_choice_2 = word[47:40];
      2'd2: window1_picked_choice_2 = word[79:72];
      default: window1_picked_choice_2 = word[111:104];
    endcase
  end

  always @(*) begin
    case (window1_choices[5:4])
      2'd0: window1_picked_choice_3 = word[23:16];
      2'd1: window1_picked_choice_3 = word[55:48];
      2'd2: window1_picked_choice_3 = word[87:80];
      default: window1_picked_choice_3 = word[119:112];
    endcase
  end

  always @(*) begin
    case (window1_choices[7:6])
      2'd0: window1_picked_choice_4 = word[31:24];
      2'd1: window1_picked_choice_4 = word[63:56];
      2'd2: window1_picked_choice_4 = word[95:88];
      default: window1_picked_choice_4 = word[127:120];
    endcase
  end

  assign window1_turned0 = window1_distance02[0] ? {window1_picked[7:0], window1_picked[31:8]} : window1_picked;
  assign window2_choices_sum = window2_offset[3:2] + 2'd2;
  assign window2_choices_sum_2 = window2_choices_sum + 2'd1;

  always @(*) begin
    case (window2_choices[1:0])
      2'd0: window2_picked_choice = word[7:0];
      2'd1: window2_picked_choice = word[39:32];
      2'd2: window2_picked_choice = word[71:64];
      default: window2_picked_choice = word[103:96];
    endcase
  end

  always @(*) begin
    case (window2_choices[3:2])
      2'd0: window2_picked_choice_2 = word[15:8];
      2'd1: window2_picked_choice_2 = word[47:40];
      2'd2: window2_picked_choice_2 = word[79:72];
      default: window2_picked_choice_2 = word[111:104];
    endcase
  end

  always @(*) begin
    case (window2_choices[5:4])
      2'd0: window2_picked_choice_3 = word[23:16];
      2'd1: window2_picked_choice_3 = word[55:48];
      2'd2: window2_picked_choice_3 = word[87:80];
      default: window2_picked_choice_3 = word[119:112];
    endcase
  end

  always @(*) begin
    case (window2_choices[7:6])
      2'd0: window2_picked_choice_4 = word[31:24];
      2'd1: window2_picked_choice_4 = word[63:56];
      2'd2: window2_picked_choice_4 = word[95:88];
      default: window2_picked_choice_4 = word[127:120];
    endcase
  end

  assign window2_turned0 = window2_distance02[0] ? {window2_picked[7:0], window2_picked[31:8]} : window2_picked;
  assign window3_choices_sum = window3_offset[3:2] + 2'd3;
  assign window3_choices_sum_2 = window3_choices_sum + 2'd1;

  always @(*) begin
    case (window3_choices[1:0])
      2'd0: window3_picked_choice = word[7:0];
      2'd1: window3_picked_choice = word[39:32];
      2'd2: window3_picked_choice = word[71:64];
      default: window3_picked_choice = word[103:96];
    endcase
  end

  always @(*) begin
    case (window3_choices[3:2])
      2'd0: window3_picked_choice_2 = word[15:8];
      2'd1: window3_picked_choice_2 = word[47:40];
      2'd2: window3_picked_choice_2 = word[79:72];
      default: window3_picked_choice_2 = word[111:104];
    endcase
  end

  always @(*) begin
    case (window3_choices[5:4])
      2'd0: window3_picked_choice_3 = word[23:16];
      2'd1: window3_picked_choice_3 = word[55:48];
      2'd2: window3_picked_choice_3 = word[87:80];
      default: window3_picked_choice_3 = word[119:112];
    endcase
  end

  always @(*) begin
    case (window3_choices[7:6])
      2'd0: window3_picked_choice_4 = word[31:24];
      2'd1: window3_picked_choice_4 = word[63:56];
      2'd2: window3_picked_choice_4 = word[95:88];
      default: window3_picked_choice_4 = word[127:120];
    endcase
  end

  assign window3_turned0 = window3_distance02[0] ? {window3_picked[7:0], window3_picked[31:8]} : window3_picked;
  assign rotated_data_term = {(from_head[15] ? head[31:24] : window3_turned1[31:24]),
      (from_head[14] ? head[23:16] : window3_turned1[23:16]), (from_head[13] ? head[15:8] : window3_turned1[15:8]),
      (from_head[12] ? head[7:0] : window3_turned1[7:0]), (from_head[11] ? head[31:24] : window2_turned1[31:24]),
      (from_head[10] ? head[23:16] : window2_turned1[23:16]), (from_head[9] ? head[15:8] : window2_turned1[15:8]),
      (from_head[8] ? head[7:0] : window2_turned1[7:0]), (from_head[7] ? head[31:24] : window1_turned1[31:24]),
      (from_head[6] ? head[23:16] : window1_turned1[23:16]), (from_head[5] ? head[15:8] : window1_turned1[15:8]),
      (from_head[4] ? head[7:0] : window1_turned1[7:0]), (from_head[3] ? head[31:24] : window0_turned1[31:24]),
      (from_head[2] ? head[23:16] : window0_turned1[23:16]), (from_head[1] ? head[15:8] : window0_turned1[15:8]),
      (from_head[0] ? head[7:0] : window0_turned1[7:0])};

  always @(posedge clk) begin
    if (rst) begin
      turned1_valid <= 1'b0;
      turned2_valid <= 1'b0;
      turned3_valid <= 1'b0;
      turned4_valid <= 1'b0;
      turned5_valid <= 1'b0;
      rotated_valid <= 1'b0;
    end else begin
      turned1_valid <= entry_valid;
      turned2_valid <= turned1_valid;
      turned3_valid <= turned2_valid;
      turned4_valid <= turned3_valid;
      turned5_valid <= turned4_valid;
      rotated_valid <= turned5_valid;
    end
  end

  always @(posedge clk) begin
    down <= entry_turn[4:0] + (entry_turn[5] ? lanes : 5'd0);
    up <= (!entry_turn[5] ? lanes : 5'd0) - entry_turn[4:0];
    wrapped_down <= entry_turn[4:0] - (!entry_turn[5] ? lanes : 5'd0);
    seam1 <= up;
    seam2 <= seam1;
    window0_offset <= down;
    window0_choices <= {window0_offset[3:2],
        ((window0_offset[1:0] >= 2'd3) ? window0_choices_sum : window0_offset[3:2]),
        (window0_offset[1] ? window0_choices_sum : window0_offset[3:2]),
        ((window0_offset[1:0] != 2'd0) ? window0_choices_sum : window0_offset[3:2])};
    window0_picked <= {window0_picked_choice_4, window0_picked_choice_3, window0_picked_choice_2,
        window0_picked_choice};
    window0_distance01 <= window0_offset[1:0];
    window0_distance02 <= window0_distance01;
    window0_turned1 <= window0_distance02[1] ? {window0_turned0[15:0], window0_turned0[31:16]} : window0_turned0;
    window1_offset <= (up[4:2] == 3'd0) ? wrapped_down : down;
    window1_choices <= {window1_choices_sum,
        ((window1_offset[1:0] >= 2'd3) ? window1_choices_sum_2 : window1_choices_sum),
        (window1_offset[1] ? window1_choices_sum_2 : window1_choices_sum),
        ((window1_offset[1:0] != 2'd0) ? window1_choices_sum_2 : window1_choices_sum)};
    window1_picked <= {window1_picked_choice_4, window1_picked_choice_3, window1_picked_choice_2,
        window1_picked_choice};
    window1_distance01 <= window1_offset[1:0];
    window1_distance02 <= window1_distance01;
    window1_turned1 <= window1_distance02[1] ? {window1_turned0[15:0], window1_turned0[31:16]} : window1_turned0;
    window2_offset <= (up[4:3] == 2'd0) ? wrapped_down : down;
    window2_choices <= {window2_choices_sum,
        ((window2_offset[1:0] >= 2'd3) ? window2_choices_sum_2 : window2_choices_sum),
        (window2_offset[1] ? window2_choices_sum_2 : window2_choices_sum),
        ((window2_offset[1:0] != 2'd0) ? window2_choices_sum_2 : window2_choices_sum)};
    window2_picked <= {window2_picked_choice_4, window2_picked_choice_3, window2_picked_choice_2,
        window2_picked_choice};
    window2_distance01 <= window2_offset[1:0];
    window2_distance02 <= window2_distance01;
    window2_turned1 <= window2_distance02[1] ? {window2_turned0[15:0], window2_turned0[31:16]} : window2_turned0;
    window3_offset <= (!up[4] && (up[3:2] < 2'd3)) ? wrapped_down : down;
    window3_choices <= {window3_choices_sum,
        ((window3_offset[1:0] >= 2'd3) ? window3_choices_sum_2 : window3_choices_sum),
        (window3_offset[1] ? window3_choices_sum_2 : window3_choices_sum),
        ((window3_offset[1:0] != 2'd0) ? window3_choices_sum_2 : window3_choices_sum)};
    window3_picked <= {window3_picked_choice_4, window3_picked_choice_3, window3_picked_choice_2,
        window3_picked_choice};
    window3_distance01 <= window3_offset[1:0];
    window3_distance02 <= window3_distance01;
    window3_turned1 <= window3_distance02[1] ? {window3_turned0[15:0], window3_turned0[31:16]} : window3_turned0;
    lifted0 <= {(seam2[1] ? (seam2[0] ? word[7:0] : word[15:8]) : seam2[0] ? word[23:16] : word[31:24]),
        (seam2[1] ? word[7:0] : seam2[0] ? word[15:8] : word[23:16]), (seam2[0] ? word[7:0] : word[15:8]), word[7:0]};
    place1 <= up;
    place2 <= place1;
    place3 <= place2;
    from_head <= {(place3[4:2] == 3'd3), ((place3[4:2] == 3'd3) && (place3[1:0] < 2'd3)),
        ((place3[4:2] == 3'd3) && !place3[1]), ((place3[4:2] == 3'd3) && (place3[1:0] == 2'd0)), (place3[4:2] == 3'd2),
        ((place3[4:2] == 3'd2) && (place3[1:0] < 2'd3)), ((place3[4:2] == 3'd2) && !place3[1]),
        ((place3[4:2] == 3'd2) && (place3[1:0] == 2'd0)), (place3[4:2] == 3'd1),
        ((place3[4:2] == 3'd1) && (place3[1:0] < 2'd3)), ((place3[4:2] == 3'd1) && !place3[1]),
        ((place3[4:2] == 3'd1) && (place3[1:0] == 2'd0)), (place3[4:2] == 3'd0),
        ((place3[4:2] == 3'd0) && (place3[1:0] < 2'd3)), ((place3[4:2] == 3'd0) && !place3[1]),
        ((place3[4:2] == 3'd0) && (place3[1:0] == 2'd0))};
    head <= lifted0;
    turned1_updates <= entry_updates;
    turned1_epoch <= entry_epoch;
    turned1_last <= entry_last;
    turned1_ends_pass <= entry_ends_pass;
    turned1_own <= entry_own;
    turned1_closes <= entry_closes;
    turned1_blank <= entry_blank;
    turned1_address <= entry_address;
    turned1_rotation <= entry_rotation;
    turned1_index <= entry_index;
    turned1_first <= entry_first;
    turned2_updates <= turned1_updates;
    turned2_epoch <= turned1_epoch;
    turned2_last <= turned1_last;
    turned2_ends_pass <= turned1_ends_pass;
    turned2_own <= turned1_own;
    turned2_closes <= turned1_closes;
    turned2_blank <= turned1_blank;
    turned2_address <= turned1_address;
    turned2_rotation <= turned1_rotation;
    turned2_index <= turned1_index;
    turned2_first <= turned1_first;
    turned3_updates <= turned2_updates;
    turned3_epoch <= turned2_epoch;
    turned3_last <= turned2_last;
    turned3_ends_pass <= turned2_ends_pass;
    turned3_own <= turned2_own;
    turned3_closes <= turned2_closes;
    turned3_blank <= turned2_blank;
    turned3_address <= turned2_address;
    turned3_rotation <= turned2_rotation;
    turned3_index <= turned2_index;
    turned3_first <= turned2_first;
    turned4_updates <= turned3_updates;
    turned4_epoch <= turned3_epoch;
    turned4_last <= turned3_last;
    turned4_ends_pass <= turned3_ends_pass;
    turned4_own <= turned3_own;
    turned4_closes <= turned3_closes;
    turned4_blank <= turned3_blank;
    turned4_address <= turned3_address;
    turned4_rotation <= turned3_rotation;
    turned4_index <= turned3_index;
    turned4_first <= turned3_first;
    turned5_updates <= turned4_updates;
    turned5_epoch <= turned4_epoch;
    turned5_last <= turned4_last;
    turned5_ends_pass <= turned4_ends_pass;
    turned5_own <= turned4_own;
    turned5_closes <= turned4_closes;
    turned5_blank <= turned4_blank;
    turned5_address <= turned4_address;
    turned5_rotation <= turned4_rotation;
    turned5_index <= turned4_index;
    turned5_first <= turned4_first;
    rotated_updates <= turned5_updates;
    rotated_epoch <= turned5_epoch;
    rotated_last <= turned5_last;
    rotated_ends_pass <= turned5_ends_pass;
    rotated_own <= turned5_own;
    rotated_closes <= turned5_closes;
    rotated_address <= turned5_address;
    rotated_rotation <= turned5_rotation;
    rotated_index <= turned5_index;
    rotated_first <= turned5_first;
    rotated_data <= !turned5_blank ? rotated_data_term : 128'h0;
  end

  wire [6:0] unused_bits = {window3_offset[4], window2_offset[4], window1_offset[4], window0_offset[4], seam2[4:2]};
endmodule

// Takes the old messages out of the totals, and joins each check's grades.
// Described in FinderLane.java, MinimumFinder.java.
module harqgen_nr_sch_rx_decoder_engine0_finder (
  input  wire         clk,
  input  wire         rst,
  // entry_*
  input  wire         entry_valid,
  input  wire         entry_updates,
  input  wire         entry_epoch,
  input  wire         entry_last,
  input  wire         entry_ends_pass,
  input  wire         entry_own,
  input  wire         entry_closes,
  input  wire [10:0]  entry_address,
  input  wire [4:0]   entry_rotation,
  input  wire [4:0]   entry_index,
  input  wire         entry_first,
  input  wire [127:0] entry_data,
  // old_*
  input  wire [79:0]  old_levels,
  input  wire [15:0]  old_negative,
  // rests_*
  output wire         rests_valid,
  output wire         rests_updates,
  output wire         rests_epoch,
  output wire         rests_last,
  output wire         rests_ends_pass,
  output wire         rests_closes,
  output wire [10:0]  rests_address,
  output wire [4:0]   rests_rotation,
  output wire [4:0]   rests_index,
  output wire         rests_first,
  output wire [127:0] rests_data,
  output wire         rests_queued,
  // places_*
  output wire         places_valid,
  output wire [79:0]  places_data,
  // minima_*
  output wire         minima_valid,
  output wire [63:0]  minima_to_weakest,
  output wire [63:0]  minima_to_others,
  output wire [15:0]  minima_odd
);

  wire        graded_valid;
  wire        graded_updates;
  wire        graded_epoch;
  wire        graded_last;
  wire        graded_ends_pass;
  wire        graded_closes;
  wire [10:0] graded_address;
  wire [4:0]  graded_rotation;
  wire [4:0]  graded_index;
  wire        graded_first;
  wire        graded_joins;
  wire        graded_restarts;
  wire        graded_queued;
  reg         joining_valid;
  reg         joining_updates;
  reg         joining_last;
  reg         joining_first;
  reg         joining_restarts;
  wire [7:0]  lane0_rest;
  reg         graded_early1_valid;
  reg         graded_early1_updates;
  reg         graded_early1_epoch;
  reg         graded_early1_last;
  reg         graded_early1_ends_pass;
  reg         graded_early1_closes;
  reg  [10:0] graded_early1_address;
  reg  [4:0]  graded_early1_rotation;
  reg  [4:0]  graded_early1_index;
  reg         graded_early1_first;
  reg         graded_early1_joins;
  reg         graded_early1_restarts;
  reg         graded_early1_queued;
  reg         graded_early2_valid;
  reg         graded_early2_updates;
  reg         graded_early2_epoch;
  reg         graded_early2_last;
  reg         graded_early2_ends_pass;
  reg         graded_early2_closes;
  reg  [10:0] graded_early2_address;
  reg  [4:0]  graded_early2_rotation;
  reg  [4:0]  graded_early2_index;
  reg         graded_early2_first;
  reg         graded_early2_joins;
  reg         graded_early2_restarts;
  reg         graded_early2_queued;
  wire [4:0]  lane0_place;
  wire        lane0_odd;
  wire [3:0]  lane0_to_weakest;
  wire [3:0]  lane0_to_others;
  wire [7:0]  lane1_rest;
  wire [4:0]  lane1_place;
  wire        lane1_odd;
  wire [3:0]  lane1_to_weakest;
  wire [3:0]  lane1_to_others;
  wire [7:0]  lane2_rest;
  wire [4:0]  lane2_place;
  wire        lane2_odd;
  wire [3:0]  lane2_to_weakest;
  wire [3:0]  lane2_to_others;
  wire [7:0]  lane3_rest;
  wire [4:0]  lane3_place;
  wire        lane3_odd;
  wire [3:0]  lane3_to_weakest;
  wire [3:0]  lane3_to_others;
  wire [7:0]  lane4_rest;
  wire [4:0]  lane4_place;
  wire        lane4_odd;
  wire [3:0]  lane4_to_weakest;
  wire [3:0]  lane4_to_others;
  wire [7:0]  lane5_rest;
  wire [4:0]  lane5_place;
  wire        lane5_odd;
  wire [3:0]  lane5_to_weakest;
  wire [3:0]  lane5_to_others;
  wire [7:0]  lane6_rest;
  wire [4:0]  lane6_place;
  wire        lane6_odd;
  wire [3:0]  lane6_to_weakest;
  wire [3:0]  lane6_to_others;
  wire [7:0]  lane7_rest;
  wire [4:0]  lane7_place;
  wire        lane7_odd;
  wire [3:0]  lane7_to_weakest;
  wire [3:0]  lane7_to_others;
  wire [7:0]  lane8_rest;
  wire [4:0]  lane8_place;
  wire        lane8_odd;
  wire [3:0]  lane8_to_weakest;
  wire [3:0]  lane8_to_others;
  wire [7:0]  lane9_rest;
  wire [4:0]  lane9_place;
  wire        lane9_odd;
  wire [3:0]  lane9_to_weakest;
  wire [3:0]  lane9_to_others;
  wire [7:0]  lane10_rest;
  wire [4:0]  lane10_place;
  wire        lane10_odd;
  wire [3:0]  lane10_to_weakest;
  wire [3:0]  lane10_to_others;
  wire [7:0]  lane11_rest;
  wire [4:0]  lane11_place;
  wire        lane11_odd;
  wire [3:0]  lane11_to_weakest;
  wire [3:0]  lane11_to_others;
  wire [7:0]  lane12_rest;
  wire [4:0]  lane12_place;
  wire        lane12_odd;
  wire [3:0]  lane12_to_weakest;
  wire [3:0]  lane12_to_others;
  wire [7:0]  lane13_rest;
  wire [4:0]  lane13_place;
  wire        lane13_odd;
  wire [3:0]  lane13_to_weakest;
  wire [3:0]  lane13_to_others;
  wire [7:0]  lane14_rest;
  wire [4:0]  lane14_place;
  wire        lane14_odd;
  wire [3:0]  lane14_to_weakest;
  wire [3:0]  lane14_to_others;
  wire [7:0]  lane15_rest;
  wire [4:0]  lane15_place;
  wire        lane15_odd;
  wire [3:0]  lane15_to_weakest;
  wire [3:0]  lane15_to_others;
  reg         found_valid;

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane0 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[7:0]),
    .old_level        (old_levels[4:0]),
    .old_negative     (old_negative[0]),
    .rest             (lane0_rest),
    .place            (lane0_place),
    .odd              (lane0_odd),
    .to_weakest       (lane0_to_weakest),
    .to_others        (lane0_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane1 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[15:8]),
    .old_level        (old_levels[9:5]),
    .old_negative     (old_negative[1]),
    .rest             (lane1_rest),
    .place            (lane1_place),
    .odd              (lane1_odd),
    .to_weakest       (lane1_to_weakest),
    .to_others        (lane1_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane2 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[23:16]),
    .old_level        (old_levels[14:10]),
    .old_negative     (old_negative[2]),
    .rest             (lane2_rest),
    .place            (lane2_place),
    .odd              (lane2_odd),
    .to_weakest       (lane2_to_weakest),
    .to_others        (lane2_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane3 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[31:24]),
    .old_level        (old_levels[19:15]),
    .old_negative     (old_negative[3]),
    .rest             (lane3_rest),
    .place            (lane3_place),
    .odd              (lane3_odd),
    .to_weakest       (lane3_to_weakest),
    .to_others        (lane3_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane4 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[39:32]),
    .old_level        (old_levels[24:20]),
    .old_negative     (old_negative[4]),
    .rest             (lane4_rest),
    .place            (lane4_place),
    .odd              (lane4_odd),
    .to_weakest       (lane4_to_weakest),
    .to_others        (lane4_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane5 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[47:40]),
    .old_level        (old_levels[29:25]),
    .old_negative     (old_negative[5]),
    .rest             (lane5_rest),
    .place            (lane5_place),
    .odd              (lane5_odd),
    .to_weakest       (lane5_to_weakest),
    .to_others        (lane5_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane6 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[55:48]),
    .old_level        (old_levels[34:30]),
    .old_negative     (old_negative[6]),
    .rest             (lane6_rest),
    .place            (lane6_place),
    .odd              (lane6_odd),
    .to_weakest       (lane6_to_weakest),
    .to_others        (lane6_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane7 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[63:56]),
    .old_level        (old_levels[39:35]),
    .old_negative     (old_negative[7]),
    .rest             (lane7_rest),
    .place            (lane7_place),
    .odd              (lane7_odd),
    .to_weakest       (lane7_to_weakest),
    .to_others        (lane7_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane8 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[71:64]),
    .old_level        (old_levels[44:40]),
    .old_negative     (old_negative[8]),
    .rest             (lane8_rest),
    .place            (lane8_place),
    .odd              (lane8_odd),
    .to_weakest       (lane8_to_weakest),
    .to_others        (lane8_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane9 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[79:72]),
    .old_level        (old_levels[49:45]),
    .old_negative     (old_negative[9]),
    .rest             (lane9_rest),
    .place            (lane9_place),
    .odd              (lane9_odd),
    .to_weakest       (lane9_to_weakest),
    .to_others        (lane9_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane10 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[87:80]),
    .old_level        (old_levels[54:50]),
    .old_negative     (old_negative[10]),
    .rest             (lane10_rest),
    .place            (lane10_place),
    .odd              (lane10_odd),
    .to_weakest       (lane10_to_weakest),
    .to_others        (lane10_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane11 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[95:88]),
    .old_level        (old_levels[59:55]),
    .old_negative     (old_negative[11]),
    .rest             (lane11_rest),
    .place            (lane11_place),
    .odd              (lane11_odd),
    .to_weakest       (lane11_to_weakest),
    .to_others        (lane11_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane12 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[103:96]),
    .old_level        (old_levels[64:60]),
    .old_negative     (old_negative[12]),
    .rest             (lane12_rest),
    .place            (lane12_place),
    .odd              (lane12_odd),
    .to_weakest       (lane12_to_weakest),
    .to_others        (lane12_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane13 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[111:104]),
    .old_level        (old_levels[69:65]),
    .old_negative     (old_negative[13]),
    .rest             (lane13_rest),
    .place            (lane13_place),
    .odd              (lane13_odd),
    .to_weakest       (lane13_to_weakest),
    .to_others        (lane13_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane14 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[119:112]),
    .old_level        (old_levels[74:70]),
    .old_negative     (old_negative[14]),
    .rest             (lane14_rest),
    .place            (lane14_place),
    .odd              (lane14_odd),
    .to_weakest       (lane14_to_weakest),
    .to_others        (lane14_to_others)
  );

  harqgen_nr_sch_rx_decoder_engine0_finder_lane lane15 (
    .clk              (clk),
    .entry_joins      (graded_joins),
    .entry_restarts   (graded_restarts),
    .placing_index    (graded_index),
    .joining_valid    (joining_valid),
    .joining_first    (joining_first),
    .joining_restarts (joining_restarts),
    .total            (entry_data[127:120]),
    .old_level        (old_levels[79:75]),
    .old_negative     (old_negative[15]),
    .rest             (lane15_rest),
    .place            (lane15_place),
    .odd              (lane15_odd),
    .to_weakest       (lane15_to_weakest),
    .to_others        (lane15_to_others)
  );

  assign graded_valid = graded_early2_valid;
  assign graded_updates = graded_early2_updates;
  assign graded_epoch = graded_early2_epoch;
  assign graded_last = graded_early2_last;
  assign graded_ends_pass = graded_early2_ends_pass;
  assign graded_closes = graded_early2_closes;
  assign graded_address = graded_early2_address;
  assign graded_rotation = graded_early2_rotation;
  assign graded_index = graded_early2_index;
  assign graded_first = graded_early2_first;
  assign graded_joins = graded_early2_joins;
  assign graded_restarts = graded_early2_restarts;
  assign graded_queued = graded_early2_queued;
  assign rests_valid = graded_valid;
  assign rests_updates = graded_updates;
  assign rests_epoch = graded_epoch;
  assign rests_last = graded_last;
  assign rests_ends_pass = graded_ends_pass;
  assign rests_closes = graded_closes;
  assign rests_address = graded_address;
  assign rests_rotation = graded_rotation;
  assign rests_index = graded_index;
  assign rests_first = graded_first;
  assign rests_data = {lane15_rest, lane14_rest, lane13_rest, lane12_rest, lane11_rest, lane10_rest, lane9_rest,
      lane8_rest, lane7_rest, lane6_rest, lane5_rest, lane4_rest, lane3_rest, lane2_rest, lane1_rest, lane0_rest};
  assign rests_queued = graded_queued;
  assign places_valid = joining_valid && joining_last && joining_updates;
  assign places_data = {lane15_place, lane14_place, lane13_place, lane12_place, lane11_place, lane10_place, lane9_place,
      lane8_place, lane7_place, lane6_place, lane5_place, lane4_place, lane3_place, lane2_place, lane1_place,
      lane0_place};
  assign minima_valid = found_valid;
  assign minima_to_weakest = {lane15_to_weakest, lane14_to_weakest, lane13_to_weakest, lane12_to_weakest,
      lane11_to_weakest, lane10_to_weakest, lane9_to_weakest, lane8_to_weakest, lane7_to_weakest, lane6_to_weakest,
      lane5_to_weakest, lane4_to_weakest, lane3_to_weakest, lane2_to_weakest, lane1_to_weakest, lane0_to_weakest};
  assign minima_to_others = {lane15_to_others, lane14_to_others, lane13_to_others, lane12_to_others, lane11_to_others,
      lane10_to_others, lane9_to_others, lane8_to_others, lane7_to_others, lane6_to_others, lane5_to_others,
      lane4_to_others, lane3_to_others, lane2_to_others, lane1_to_others, lane0_to_others};
  assign minima_odd = {lane15_odd, lane14_odd, lane13_odd, lane12_odd, lane11_odd, lane10_odd, lane9_odd, lane8_odd,
      lane7_odd, lane6_odd, lane5_odd, lane4_odd, lane3_odd, lane2_odd, lane1_odd, lane0_odd};

  always @(posedge clk) begin
    if (rst) begin
      joining_valid <= 1'b0;
      graded_early1_valid <= 1'b0;
      graded_early2_valid <= 1'b0;
      found_valid <= 1'b0;
    end else begin
      joining_valid <= graded_valid;
      graded_early1_valid <= entry_valid;
      graded_early2_valid <= graded_early1_valid;
      found_valid <= joining_valid && joining_last && joining_updates;
    end
  end

  always @(posedge clk) begin
    joining_updates <= graded_updates;
    joining_last <= graded_last;
    joining_first <= graded_first;
    joining_restarts <= graded_restarts;
    graded_early1_updates <= entry_updates;
    graded_early1_epoch <= entry_epoch;
    graded_early1_last <= entry_last;
    graded_early1_ends_pass <= entry_ends_pass;
    graded_early1_closes <= entry_closes;
    graded_early1_address <= entry_address;
    graded_early1_rotation <= entry_rotation;
    graded_early1_index <= entry_index;
    graded_early1_first <= entry_first;
    graded_early1_joins <= entry_valid && !entry_first;
    graded_early1_restarts <= entry_valid && entry_first;
    graded_early1_queued <= entry_updates && !entry_own;
    graded_early2_updates <= graded_early1_updates;
    graded_early2_epoch <= graded_early1_epoch;
    graded_early2_last <= graded_early1_last;
    graded_early2_ends_pass <= graded_early1_ends_pass;
    graded_early2_closes <= graded_early1_closes;
    graded_early2_address <= graded_early1_address;
    graded_early2_rotation <= graded_early1_rotation;
    graded_early2_index <= graded_early1_index;
    graded_early2_first <= graded_early1_first;
    graded_early2_joins <= graded_early1_joins;
    graded_early2_restarts <= graded_early1_restarts;
    graded_early2_queued <= graded_early1_queued;
  end
endmodule

// One check's rests and answers.
// Described in FinderLane.java, Grades.java, TotalAdder.java.
module harqgen_nr_sch_rx_decoder_engine0_finder_lane (
  input  wire       clk,
  // entry_*
  input  wire       entry_joins,
  input  wire       entry_restarts,
  // placing_*
  input  wire [4:0] placing_index,
  // joining_*
  input  wire       joining_valid,
  input  wire       joining_first,
  input  wire       joining_restarts,
  // single signals
  input  wire [7:0] total,
  input  wire [4:0] old_level,
  input  wire       old_negative,
  output reg  [7:0] rest,
  output reg  [4:0] place,
  output reg        odd,
  output wire [3:0] to_weakest,
  output wire [3:0] to_others
);

  reg  [8:0] exact;
  reg  [3:0] small_grade;
  reg  [3:0] grade;
  reg  [3:0] least;
  wire       beats_least;
  wire [3:0] larger;
  reg  [3:0] other;
  wire       leads;
  reg  [3:0] others;
  wire [3:0] joined;
  wire [3:0] answer;
  reg        negative;
  wire [9:0] exact_sum;
  wire       grade_term;
  wire       joined_term;

  assign exact_sum = {total[7], total, 1'b1} + {{4{old_negative}}, old_level, old_negative};

  always @(*) begin
    case ({(exact[4:0] ^ {5{exact[8]}}), exact[8]})
      6'd0: small_grade = 4'd0;
      6'd1: small_grade = 4'd1;
      6'd2: small_grade = 4'd1;
      6'd3: small_grade = 4'd2;
      6'd4: small_grade = 4'd2;
      6'd5: small_grade = 4'd3;
      6'd6: small_grade = 4'd3;
      6'd7: small_grade = 4'd4;
      6'd8: small_grade = 4'd4;
      6'd9: small_grade = 4'd5;
      6'd10: small_grade = 4'd5;
      6'd11: small_grade = 4'd6;
      6'd12: small_grade = 4'd6;
      6'd13: small_grade = 4'd7;
      6'd14: small_grade = 4'd7;
      6'd15: small_grade = 4'd8;
      6'd16: small_grade = 4'd8;
      6'd17: small_grade = 4'd8;
      6'd18: small_grade = 4'd8;
      6'd19: small_grade = 4'd9;
      6'd20: small_grade = 4'd9;
      6'd21: small_grade = 4'd9;
      6'd22: small_grade = 4'd9;
      6'd23: small_grade = 4'd10;
      6'd24: small_grade = 4'd10;
      6'd25: small_grade = 4'd10;
      6'd26: small_grade = 4'd10;
      6'd27: small_grade = 4'd11;
      6'd28: small_grade = 4'd11;
      6'd29: small_grade = 4'd11;
      6'd30: small_grade = 4'd11;
      6'd31: small_grade = 4'd12;
      6'd32: small_grade = 4'd12;
      6'd33: small_grade = 4'd12;
      6'd34: small_grade = 4'd12;
      6'd35: small_grade = 4'd12;
      6'd36: small_grade = 4'd12;
      6'd37: small_grade = 4'd12;
      6'd38: small_grade = 4'd12;
      6'd39: small_grade = 4'd13;
      6'd40: small_grade = 4'd13;
      6'd41: small_grade = 4'd13;
      6'd42: small_grade = 4'd13;
      6'd43: small_grade = 4'd13;
      6'd44: small_grade = 4'd13;
      6'd45: small_grade = 4'd13;
      6'd46: small_grade = 4'd13;
      6'd47: small_grade = 4'd14;
      6'd48: small_grade = 4'd14;
      6'd49: small_grade = 4'd14;
      6'd50: small_grade = 4'd14;
      6'd51: small_grade = 4'd14;
      6'd52: small_grade = 4'd14;
      6'd53: small_grade = 4'd14;
      6'd54: small_grade = 4'd14;
      default: small_grade = 4'd15;
    endcase
  end

  assign grade_term = (exact[8:5] != 4'd0) && (~exact[8:5] != 4'd0);
  assign beats_least = (grade[3] ^ least[3]) ? least[3] : (grade[2] ^ least[2]) ? least[2] : (grade[1] ^ least[1]) ?
      least[1] : ((grade[0] ^ least[0]) && least[0]);
  assign larger = (entry_joins && !beats_least) ? grade : least;
  assign leads = entry_restarts || (entry_joins && beats_least);
  assign joined_term = (others[3] ^ other[3]) ? other[3] : (others[2] ^ other[2]) ? other[2] : (others[1] ^ other[1]) ?
      other[1] : ((others[0] ^ other[0]) && other[0]);
  assign joined = (others & {4{joined_term}}) | (other & ~{4{joined_term}});
  assign answer = joined;
  assign to_weakest = others;
  assign to_others = answer;

  always @(posedge clk) begin
    exact <= exact_sum[9:1];
    grade <= small_grade | {4{grade_term}};
    rest <= {exact[8], ((exact[8] ^ exact[7]) ? {7{!exact[8]}} : exact[6:0])};
    other <= larger;
    if (leads) least <= grade;
    if (leads) place <= placing_index;
    if (joining_valid) others <= joined;
    if (joining_restarts) others <= 4'd15;
    negative <= rest[7];
    if (joining_valid) odd <= (!joining_first && odd) ^ negative;
  end

  wire unused_bits = exact_sum[0];
endmodule

// Makes the new messages, and adds them to the rests.
// Described in TotalUpdater.java.
module harqgen_nr_sch_rx_decoder_engine0_updater (
  input  wire         clk,
  input  wire         rst,
  // places_*
  input  wire         places_valid,
  input  wire [79:0]  places_data,
  // minima_*
  input  wire         minima_valid,
  input  wire [63:0]  minima_to_weakest,
  input  wire [63:0]  minima_to_others,
  input  wire [15:0]  minima_odd,
  // edge_*
  input  wire [4:0]   edge_index,
  // rest_*
  input  wire         rest_valid,
  input  wire         rest_updates,
  input  wire [9:0]   rest_address,
  input  wire [127:0] rest_data,
  // words_*
  output wire         words_valid,
  output wire         words_updates,
  output wire [9:0]   words_address,
  output wire [127:0] words_data,
  // single signals
  output wire [63:0]  stored_answers,
  output wire [15:0]  is_other,
  output wire [15:0]  negative
);

  reg  [4:0] choosing_index;
  wire [3:0] lane0_stored_answer;
  wire       lane0_is_other;
  wire       lane0_negative;
  wire [7:0] lane0_total;
  wire [3:0] lane1_stored_answer;
  wire       lane1_is_other;
  wire       lane1_negative;
  wire [7:0] lane1_total;
  wire [3:0] lane2_stored_answer;
  wire       lane2_is_other;
  wire       lane2_negative;
  wire [7:0] lane2_total;
  wire [3:0] lane3_stored_answer;
  wire       lane3_is_other;
  wire       lane3_negative;
  wire [7:0] lane3_total;
  wire [3:0] lane4_stored_answer;
  wire       lane4_is_other;
  wire       lane4_negative;
  wire [7:0] lane4_total;
  wire [3:0] lane5_stored_answer;
  wire       lane5_is_other;
  wire       lane5_negative;
  wire [7:0] lane5_total;
  wire [3:0] lane6_stored_answer;
  wire       lane6_is_other;
  wire       lane6_negative;
  wire [7:0] lane6_total;
  wire [3:0] lane7_stored_answer;
  wire       lane7_is_other;
  wire       lane7_negative;
  wire [7:0] lane7_total;
  wire [3:0] lane8_stored_answer;
  wire       lane8_is_other;
  wire       lane8_negative;
  wire [7:0] lane8_total;
  wire [3:0] lane9_stored_answer;
  wire       lane9_is_other;
  wire       lane9_negative;
  wire [7:0] lane9_total;
  wire [3:0] lane10_stored_answer;
  wire       lane10_is_other;
  wire       lane10_negative;
  wire [7:0] lane10_total;
  wire [3:0] lane11_stored_answer;
  wire       lane11_is_other;
  wire       lane11_negative;
  wire [7:0] lane11_total;
  wire [3:0] lane12_stored_answer;
  wire       lane12_is_other;
  wire       lane12_negative;
  wire [7:0] lane12_total;
  wire [3:0] lane13_stored_answer;
  wire       lane13_is_other;
  wire       lane13_negative;
  wire [7:0] lane13_total;
  wire [3:0] lane14_stored_answer;
  wire       lane14_is_other;
  wire       lane14_negative;
  wire [7:0] lane14_total;
  wire [3:0] lane15_stored_answer;
  wire       lane15_is_other;
  wire       lane15_negative;
  wire [7:0] lane15_total;
  reg        summed1_valid;
  reg        summed1_updates;
  reg  [9:0] summed1_address;
  reg        summed2_valid;
  reg        summed2_updates;
  reg  [9:0] summed2_address;

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane0 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[4:0]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[7:0]),
    .to_others     (minima_to_others[3:0]),
    .to_weakest    (minima_to_weakest[3:0]),
    .stored_answer (lane0_stored_answer),
    .is_other      (lane0_is_other),
    .odd           (minima_odd[0]),
    .negative      (lane0_negative),
    .total         (lane0_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane1 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[9:5]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[15:8]),
    .to_others     (minima_to_others[7:4]),
    .to_weakest    (minima_to_weakest[7:4]),
    .stored_answer (lane1_stored_answer),
    .is_other      (lane1_is_other),
    .odd           (minima_odd[1]),
    .negative      (lane1_negative),
    .total         (lane1_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane2 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[14:10]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[23:16]),
    .to_others     (minima_to_others[11:8]),
    .to_weakest    (minima_to_weakest[11:8]),
    .stored_answer (lane2_stored_answer),
    .is_other      (lane2_is_other),
    .odd           (minima_odd[2]),
    .negative      (lane2_negative),
    .total         (lane2_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane3 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[19:15]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[31:24]),
    .to_others     (minima_to_others[15:12]),
    .to_weakest    (minima_to_weakest[15:12]),
    .stored_answer (lane3_stored_answer),
    .is_other      (lane3_is_other),
    .odd           (minima_odd[3]),
    .negative      (lane3_negative),
    .total         (lane3_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane4 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[24:20]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[39:32]),
    .to_others     (minima_to_others[19:16]),
    .to_weakest    (minima_to_weakest[19:16]),
    .stored_answer (lane4_stored_answer),
    .is_other      (lane4_is_other),
    .odd           (minima_odd[4]),
    .negative      (lane4_negative),
    .total         (lane4_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane5 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[29:25]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[47:40]),
    .to_others     (minima_to_others[23:20]),
    .to_weakest    (minima_to_weakest[23:20]),
    .stored_answer (lane5_stored_answer),
    .is_other      (lane5_is_other),
    .odd           (minima_odd[5]),
    .negative      (lane5_negative),
    .total         (lane5_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane6 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[34:30]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[55:48]),
    .to_others     (minima_to_others[27:24]),
    .to_weakest    (minima_to_weakest[27:24]),
    .stored_answer (lane6_stored_answer),
    .is_other      (lane6_is_other),
    .odd           (minima_odd[6]),
    .negative      (lane6_negative),
    .total         (lane6_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane7 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[39:35]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[63:56]),
    .to_others     (minima_to_others[31:28]),
    .to_weakest    (minima_to_weakest[31:28]),
    .stored_answer (lane7_stored_answer),
    .is_other      (lane7_is_other),
    .odd           (minima_odd[7]),
    .negative      (lane7_negative),
    .total         (lane7_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane8 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[44:40]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[71:64]),
    .to_others     (minima_to_others[35:32]),
    .to_weakest    (minima_to_weakest[35:32]),
    .stored_answer (lane8_stored_answer),
    .is_other      (lane8_is_other),
    .odd           (minima_odd[8]),
    .negative      (lane8_negative),
    .total         (lane8_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane9 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[49:45]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[79:72]),
    .to_others     (minima_to_others[39:36]),
    .to_weakest    (minima_to_weakest[39:36]),
    .stored_answer (lane9_stored_answer),
    .is_other      (lane9_is_other),
    .odd           (minima_odd[9]),
    .negative      (lane9_negative),
    .total         (lane9_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane10 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[54:50]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[87:80]),
    .to_others     (minima_to_others[43:40]),
    .to_weakest    (minima_to_weakest[43:40]),
    .stored_answer (lane10_stored_answer),
    .is_other      (lane10_is_other),
    .odd           (minima_odd[10]),
    .negative      (lane10_negative),
    .total         (lane10_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane11 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[59:55]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[95:88]),
    .to_others     (minima_to_others[47:44]),
    .to_weakest    (minima_to_weakest[47:44]),
    .stored_answer (lane11_stored_answer),
    .is_other      (lane11_is_other),
    .odd           (minima_odd[11]),
    .negative      (lane11_negative),
    .total         (lane11_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane12 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[64:60]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[103:96]),
    .to_others     (minima_to_others[51:48]),
    .to_weakest    (minima_to_weakest[51:48]),
    .stored_answer (lane12_stored_answer),
    .is_other      (lane12_is_other),
    .odd           (minima_odd[12]),
    .negative      (lane12_negative),
    .total         (lane12_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane13 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[69:65]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[111:104]),
    .to_others     (minima_to_others[55:52]),
    .to_weakest    (minima_to_weakest[55:52]),
    .stored_answer (lane13_stored_answer),
    .is_other      (lane13_is_other),
    .odd           (minima_odd[13]),
    .negative      (lane13_negative),
    .total         (lane13_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane14 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[74:70]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[119:112]),
    .to_others     (minima_to_others[59:56]),
    .to_weakest    (minima_to_weakest[59:56]),
    .stored_answer (lane14_stored_answer),
    .is_other      (lane14_is_other),
    .odd           (minima_odd[14]),
    .negative      (lane14_negative),
    .total         (lane14_total)
  );

  harqgen_nr_sch_rx_decoder_engine0_updater_lane lane15 (
    .clk           (clk),
    .placed        (places_valid),
    .place         (places_data[79:75]),
    .index         (choosing_index),
    .found         (minima_valid),
    .rest          (rest_data[127:120]),
    .to_others     (minima_to_others[63:60]),
    .to_weakest    (minima_to_weakest[63:60]),
    .stored_answer (lane15_stored_answer),
    .is_other      (lane15_is_other),
    .odd           (minima_odd[15]),
    .negative      (lane15_negative),
    .total         (lane15_total)
  );

  assign stored_answers = {lane15_stored_answer, lane14_stored_answer, lane13_stored_answer, lane12_stored_answer,
      lane11_stored_answer, lane10_stored_answer, lane9_stored_answer, lane8_stored_answer, lane7_stored_answer,
      lane6_stored_answer, lane5_stored_answer, lane4_stored_answer, lane3_stored_answer, lane2_stored_answer,
      lane1_stored_answer, lane0_stored_answer};
  assign is_other = {lane15_is_other, lane14_is_other, lane13_is_other, lane12_is_other, lane11_is_other,
      lane10_is_other, lane9_is_other, lane8_is_other, lane7_is_other, lane6_is_other, lane5_is_other, lane4_is_other,
      lane3_is_other, lane2_is_other, lane1_is_other, lane0_is_other};
  assign negative = {lane15_negative, lane14_negative, lane13_negative, lane12_negative, lane11_negative,
      lane10_negative, lane9_negative, lane8_negative, lane7_negative, lane6_negative, lane5_negative, lane4_negative,
      lane3_negative, lane2_negative, lane1_negative, lane0_negative};
  assign words_valid = summed2_valid;
  assign words_updates = summed2_updates;
  assign words_address = summed2_address;
  assign words_data = {lane15_total, lane14_total, lane13_total, lane12_total, lane11_total, lane10_total, lane9_total,
      lane8_total, lane7_total, lane6_total, lane5_total, lane4_total, lane3_total, lane2_total, lane1_total,
      lane0_total};

  always @(posedge clk) begin
    if (rst) begin
      summed1_valid <= 1'b0;
      summed2_valid <= 1'b0;
    end else begin
      summed1_valid <= rest_valid;
      summed2_valid <= summed1_valid;
    end
  end

  always @(posedge clk) begin
    choosing_index <= edge_index;
    summed1_updates <= rest_updates;
    summed1_address <= rest_address;
    summed2_updates <= summed1_updates;
    summed2_address <= summed1_address;
  end
endmodule

// One check's new messages and totals.
// Described in TotalUpdater.java, GradeJoiner.java, TotalAdder.java.
module harqgen_nr_sch_rx_decoder_engine0_updater_lane (
  input  wire       clk,
  input  wire       placed,
  input  wire [4:0] place,
  input  wire [4:0] index,
  input  wire       found,
  input  wire [7:0] rest,
  input  wire [3:0] to_others,
  input  wire [3:0] to_weakest,
  output reg  [3:0] stored_answer,
  output reg        is_other,
  input  wire       odd,
  output wire       negative,
  output reg  [7:0] total
);

  reg  [4:0] held_place;
  reg        is_least;
  reg        first_is_least;
  reg  [3:0] held_to_others;
  reg  [3:0] held_to_weakest;
  reg        is_second;
  reg  [3:0] new_grade;
  reg  [4:0] new_level;
  reg        held_odd;
  reg        was_odd1;
  reg        was_odd2;
  wire       turns;
  reg  [8:0] exact;
  wire [4:0] new_level_term;
  wire [4:0] new_level_term_2;
  wire [9:0] exact_sum;

  assign new_level_term = (5'd1 & {5{new_grade == 4'd1}}) | (5'd1 & {5{new_grade == 4'd2}}) |
      (5'd2 & {5{new_grade == 4'd3}}) | (5'd2 & {5{new_grade == 4'd4}}) | (5'd3 & {5{new_grade == 4'd5}}) |
      (5'd4 & {5{new_grade == 4'd6}}) | (5'd5 & {5{new_grade == 4'd7}});
  assign new_level_term_2 = new_level_term | (5'd6 & {5{new_grade == 4'd8}}) | (5'd8 & {5{new_grade == 4'd9}}) |
      (5'd10 & {5{new_grade == 4'd10}}) | (5'd12 & {5{new_grade == 4'd11}}) | (5'd15 & {5{new_grade == 4'd12}}) |
      (5'd19 & {5{new_grade == 4'd13}}) | (5'd23 & {5{new_grade == 4'd14}});
  assign turns = rest[7] ^ was_odd2;
  assign exact_sum = {rest[7], rest, 1'b1} + {{4{turns}}, (new_level ^ {5{turns}}), turns};
  assign negative = turns;

  always @(posedge clk) begin
    if (placed) held_place <= place;
    is_least <= index == held_place;
    first_is_least <= held_place == 5'd0;
    if (found) held_to_others <= to_others;
    if (found) held_to_weakest <= to_weakest;
    is_second <= index[0];
    stored_answer <= (first_is_least ^ is_second) ? held_to_weakest : held_to_others;
    is_other <= is_least ^ first_is_least;
    new_grade <= is_least ? held_to_weakest : held_to_others;
    new_level <= new_level_term_2 | (5'd27 & {5{new_grade == 4'd15}});
    if (found) held_odd <= odd;
    was_odd1 <= held_odd;
    was_odd2 <= was_odd1;
    exact <= exact_sum[9:1];
    total <= {exact[8], ((exact[8] ^ exact[7]) ? {7{!exact[8]}} : exact[6:0])};
  end

  wire unused_bits = exact_sum[0];
endmodule

// Tells whether the core rows hold.
// Described in RowJudge.java.
module harqgen_nr_sch_rx_decoder_engine0_judge (
  input  wire         clk,
  input  wire         rst,
  // entry_*
  input  wire         entry_valid,
  input  wire         entry_epoch,
  input  wire         entry_last,
  input  wire         entry_judges,
  input  wire         entry_ends_pass,
  input  wire         entry_closes,
  input  wire         entry_first,
  input  wire [127:0] entry_data,
  // single signals
  input  wire [4:0]   lanes,
  output reg  [3:0]   finding
);

  reg  [15:0] in_use;
  reg         seen_valid;
  reg         seen_epoch;
  reg         seen_last;
  reg         seen_ends_pass;
  reg         seen_closes;
  reg  [15:0] seen_zeros;
  reg  [15:0] odd;
  reg         gathered_valid;
  reg         gathered_epoch;
  reg         gathered_last;
  reg         gathered_ends_pass;
  reg         gathered_closes;
  reg         gathered_zeros;
  reg         gathered_faults;
  wire        zero;

  assign zero = gathered_zeros;

  always @(posedge clk) begin
    if (rst) begin
      seen_valid <= 1'b0;
      gathered_valid <= 1'b0;
      finding <= 4'd0;
    end else begin
      seen_valid <= entry_valid && entry_judges;
      gathered_valid <= seen_valid;
      finding <= gathered_valid ? {gathered_epoch, (gathered_last && gathered_ends_pass), (zero && gathered_closes),
          (zero || gathered_faults)} : 4'd0;
    end
  end

  always @(posedge clk) begin
    in_use <= {lanes[4], !(!lanes[4] && (lanes[3:0] < 4'd15)), !(!lanes[4] && (lanes[3:1] < 3'd7)),
        !(!lanes[4] && (lanes[3:0] < 4'd13)), !(!lanes[4] && (lanes[3:2] < 2'd3)), !(!lanes[4] && (lanes[3:0] < 4'd11)),
        !(!lanes[4] && (lanes[3:1] < 3'd5)), !(!lanes[4] && (lanes[3:0] < 4'd9)), (lanes[4:3] != 2'd0),
        !((lanes[4:3] == 2'd0) && (lanes[2:0] < 3'd7)), !((lanes[4:3] == 2'd0) && (lanes[2:1] < 2'd3)),
        !((lanes[4:3] == 2'd0) && (lanes[2:0] < 3'd5)), (lanes[4:2] != 3'd0),
        !((lanes[4:2] == 3'd0) && (lanes[1:0] < 2'd3)), (lanes[4:1] != 4'd0), (lanes != 5'd0)};
    seen_epoch <= entry_epoch;
    seen_last <= entry_last;
    seen_ends_pass <= entry_ends_pass;
    seen_closes <= entry_closes;
    seen_zeros <= {(entry_data[127:120] == 8'd0), (entry_data[119:112] == 8'd0), (entry_data[111:104] == 8'd0),
        (entry_data[103:96] == 8'd0), (entry_data[95:88] == 8'd0), (entry_data[87:80] == 8'd0),
        (entry_data[79:72] == 8'd0), (entry_data[71:64] == 8'd0), (entry_data[63:56] == 8'd0),
        (entry_data[55:48] == 8'd0), (entry_data[47:40] == 8'd0), (entry_data[39:32] == 8'd0),
        (entry_data[31:24] == 8'd0), (entry_data[23:16] == 8'd0), (entry_data[15:8] == 8'd0),
        (entry_data[7:0] == 8'd0)};
    if (entry_valid && entry_judges) begin
      odd <= {entry_data[127], entry_data[119], entry_data[111], entry_data[103], entry_data[95], entry_data[87],
          entry_data[79], entry_data[71], entry_data[63], entry_data[55], entry_data[47], entry_data[39],
          entry_data[31], entry_data[23], entry_data[15], entry_data[7]} ^ (!entry_first ? odd : 16'd0);
    end
    gathered_epoch <= seen_epoch;
    gathered_last <= seen_last;
    gathered_ends_pass <= seen_ends_pass;
    gathered_closes <= seen_closes;
    gathered_zeros <= (seen_zeros & in_use) != 16'd0;
    gathered_faults <= ((seen_last ? odd : 16'd0) & in_use) != 16'd0;
  end
endmodule

// Sends the decisions in their natural order.
// Described in BitUnloader.java, TileWalk.java, PiecePacker.java, LaneRotator.java, CornerTurn.java,
// LdpcDecoder.java, LdpcShape.java, SizeTables.java.
module harqgen_nr_sch_rx_decoder_unloader (
  input  wire        clk,
  input  wire        rst,
  // engine0_result_*
  input  wire        engine0_result_valid,
  output wire        engine0_result_ready,
  input  wire        engine0_result_bg,
  input  wire        engine0_result_bad,
  input  wire [5:0]  engine0_result_size,
  input  wire [13:0] engine0_result_last_bit,
  input  wire        engine0_result_tie,
  // job_*
  output reg         job_valid,
  output reg  [13:0] job_last_bit,
  output reg         job_tie,
  // finish_*
  output reg         finish_taken,
  // bits_*
  output reg         bits_valid,
  output reg  [3:0]  bits_data,
  output reg         bits_last,
  // result_*
  input  wire        result_ready,
  // single signals
  output wire [10:0] decision_address,
  output wire        decision_moves,
  input  wire [20:0] engine0_decisions
);

  wire        job_ready;
  reg         job_bg;
  reg         job_bad;
  reg  [5:0]  job_size;
  reg         start_taken;
  wire        start_ready;
  reg         begun_valid;
  wire        begun_ready;
  wire        finish_ready;
  reg  [4:0]  last_word_of_size;
  reg  [4:0]  last_word;
  reg         column_busy;
  reg         column_done;
  wire        column_ready;
  wire        column_moves;
  reg  [4:0]  column_left;
  reg         tile_busy;
  reg         tile_done;
  wire        tile_ready;
  wire        tile_moves;
  reg         tile_job_final_column;
  reg  [2:0]  tiles_of_size;
  reg  [2:0]  tiles;
  reg  [2:0]  tile_left;
  reg         tiles_skid_empty;
  wire        tiles_skid_valid;
  wire        tiles_skid_ready;
  reg         tiles_skid_held_final_column;
  reg         tiles_skid_held_final_tile;
  wire        tiles_skid_final_column;
  wire        tiles_skid_final_tile;
  reg         tiles_valid;
  wire        tiles_ready;
  reg         tiles_final_column;
  reg         tiles_final_tile;
  reg         beat_busy;
  reg         beat_done;
  wire        beat_ready;
  wire        beat_moves;
  reg         beat_job_final_column;
  reg         beat_job_final_tile;
  reg  [4:0]  beat_job_word_top;
  reg  [4:0]  beat_next;
  reg  [4:0]  beat_word;
  reg  [10:0] base;
  reg  [1:0]  tile_number;
  reg         placed_valid;
  reg         placed_final_column;
  reg         placed_final_tile;
  reg         placed_ends_tile;
  reg  [10:0] placed_address;
  reg  [1:0]  placed_tile;
  reg         read_valid;
  reg         read_final_column;
  reg         read_final_tile;
  reg         read_ends_tile;
  reg  [1:0]  read_tile;
  reg         fetched_valid;
  reg         fetched_final_column;
  reg         fetched_final_tile;
  reg         fetched_ends_tile;
  reg  [1:0]  fetched_tile;
  reg         chosen_valid;
  reg         chosen_final_column;
  reg         chosen_final_tile;
  reg         chosen_ends_tile;
  reg  [1:0]  chosen_tile;
  reg  [20:0] chosen_data;
  reg         measured_valid;
  reg         measured_final_column;
  reg         measured_final_tile;
  reg         measured_ends_tile;
  reg  [20:0] measured_data;
  reg  [5:0]  measured_turn;
  reg  [4:0]  rotator_lanes_of_size;
  reg  [4:0]  rotator_lanes;
  reg  [4:0]  rotator_down;
  reg  [4:0]  rotator_up;
  reg  [15:0] rotator_word1;
  reg  [15:0] rotator_word2;
  reg  [15:0] rotator_word3;
  reg  [4:0]  rotator_seam1;
  reg  [4:0]  rotator_seam2;
  reg  [4:0]  rotator_window0_offset;
  reg  [7:0]  rotator_window0_choices;
  reg  [3:0]  rotator_window0_picked;
  reg  [1:0]  rotator_window0_distance01;
  reg  [1:0]  rotator_window0_distance02;
  wire [3:0]  rotator_window0_turned0;
  reg  [3:0]  rotator_window0_turned1;
  reg  [3:0]  rotator_lifted0;
  reg  [4:0]  rotator_place1;
  reg  [4:0]  rotator_place2;
  reg  [4:0]  rotator_place3;
  reg  [3:0]  rotator_from_head;
  reg  [3:0]  rotator_head;
  reg         rotating0_valid;
  reg         rotating0_final_column;
  reg         rotating0_final_tile;
  reg         rotating0_ends_tile;
  reg         rotating1_valid;
  reg         rotating1_final_column;
  reg         rotating1_final_tile;
  reg         rotating1_ends_tile;
  reg         rotating2_valid;
  reg         rotating2_final_column;
  reg         rotating2_final_tile;
  reg         rotating2_ends_tile;
  reg         rotating3_valid;
  reg         rotating3_final_column;
  reg         rotating3_final_tile;
  reg         rotating3_ends_tile;
  reg         rotating4_valid;
  reg         rotating4_final_column;
  reg         rotating4_final_tile;
  reg         rotating4_ends_tile;
  reg         rotated_valid;
  reg         rotated_final_column;
  reg         rotated_final_tile;
  reg         rotated_ends_tile;
  reg  [3:0]  rotated_data;
  reg         words_skid_empty;
  wire        words_skid_valid;
  wire        words_skid_ready;
  reg         words_skid_held_final_column;
  reg         words_skid_held_final_tile;
  reg         words_skid_held_ends_tile;
  reg  [3:0]  words_skid_held_data;
  wire        words_skid_final_column;
  wire        words_skid_final_tile;
  wire        words_skid_ends_tile;
  wire [3:0]  words_skid_data;
  reg         words_valid;
  wire        words_ready;
  reg         words_final_column;
  reg         words_final_tile;
  reg         words_ends_tile;
  reg  [3:0]  words_data;
  reg  [95:0] turn_gathered_bits;
  reg  [4:0]  turn_stride_of_size;
  reg  [4:0]  turn_stride;
  reg         turn_gathered_valid;
  wire        turn_gathered_ready;
  reg         turn_gathered_final_column;
  reg         turn_gathered_final_tile;
  reg         turn_turned_busy;
  reg         turn_turned_done;
  wire        turn_turned_ready;
  wire        turn_turned_moves;
  reg         turn_turned_job_final_column;
  reg         turn_turned_job_final_tile;
  reg  [4:0]  turn_turned_job_word_top;
  reg  [95:0] turn_turned_job_data;
  reg  [4:0]  turn_turned_next;
  reg  [4:0]  turn_turned_word;
  reg         turn_piece_valid;
  reg         turn_piece_final_column;
  reg         turn_piece_final_tile;
  reg         turn_piece_ends_tile;
  reg  [3:0]  turn_piece_data;
  reg  [6:0]  last_piece_of_size;
  reg  [6:0]  last_piece;
  reg  [2:0]  last_count_of_size;
  reg  [2:0]  last_count;
  reg  [6:0]  piece;
  reg         numbered_valid;
  reg         numbered_final_column;
  reg         numbered_final_tile;
  reg         numbered_ends_tile;
  reg  [3:0]  numbered_data;
  reg         numbered_final_piece;
  reg         spent;
  reg         counted_valid;
  reg         counted_final_column;
  reg  [3:0]  counted_data;
  reg         counted_final_piece;
  reg  [2:0]  counted_count;
  wire [3:0]  in_use;
  reg         packer_taken_valid;
  reg  [3:0]  packer_taken_data;
  reg  [2:0]  packer_taken_count;
  reg         packer_taken_last;
  reg  [1:0]  packer_start;
  reg         packer_placed_valid;
  reg  [3:0]  packer_placed_data;
  reg  [2:0]  packer_placed_count;
  reg         packer_placed_last;
  reg  [1:0]  packer_placed_start;
  reg         packer_moved_skid_empty;
  wire        packer_moved_skid_valid;
  wire        packer_moved_skid_ready;
  reg  [7:0]  packer_moved_skid_held_data;
  reg         packer_moved_skid_held_last;
  reg  [2:0]  packer_moved_skid_held_end;
  reg         packer_moved_skid_held_spills;
  wire [7:0]  packer_moved_skid_data;
  wire        packer_moved_skid_last;
  wire [2:0]  packer_moved_skid_end;
  wire        packer_moved_skid_spills;
  reg         packer_moved_valid;
  wire        packer_moved_ready;
  reg  [7:0]  packer_moved_data;
  reg         packer_moved_last;
  reg  [2:0]  packer_moved_end;
  reg         packer_moved_spills;
  reg         packer_second;
  wire        packer_second_is_final;
  wire        packer_second_ready;
  reg  [3:0]  packer_kept;
  reg         bits_skid_empty;
  wire        bits_skid_valid;
  wire        bits_skid_ready;
  reg  [3:0]  bits_skid_held_data;
  reg         bits_skid_held_last;
  wire [3:0]  bits_skid_data;
  wire        bits_skid_last;
  wire        bits_ready;
  wire [1:0]  rotator_window0_choices_sum;
  reg         rotator_window0_picked_choice;
  reg         rotator_window0_picked_choice_2;
  reg         rotator_window0_picked_choice_3;
  reg         rotator_window0_picked_choice_4;
  wire [7:0]  packer_moved_skid_held_data_shifted;
  wire [2:0]  packer_moved_skid_held_end_sum;

  assign engine0_result_ready = !job_valid;
  assign start_ready = !begun_valid;
  assign job_ready = (start_taken || start_ready) && (finish_taken || finish_ready);

  always @(*) begin
    case (job_size)
      6'd0: last_word_of_size = 5'd0;
      6'd1: last_word_of_size = 5'd0;
      6'd2: last_word_of_size = 5'd0;
      6'd3: last_word_of_size = 5'd0;
      6'd4: last_word_of_size = 5'd0;
      6'd5: last_word_of_size = 5'd0;
      6'd6: last_word_of_size = 5'd0;
      6'd7: last_word_of_size = 5'd0;
      6'd8: last_word_of_size = 5'd0;
      6'd9: last_word_of_size = 5'd0;
      6'd10: last_word_of_size = 5'd0;
      6'd11: last_word_of_size = 5'd0;
      6'd12: last_word_of_size = 5'd0;
      6'd13: last_word_of_size = 5'd0;
      6'd14: last_word_of_size = 5'd0;
      6'd15: last_word_of_size = 5'd0;
      6'd16: last_word_of_size = 5'd0;
      6'd17: last_word_of_size = 5'd1;
      6'd18: last_word_of_size = 5'd1;
      6'd19: last_word_of_size = 5'd1;
      6'd20: last_word_of_size = 5'd1;
      6'd21: last_word_of_size = 5'd1;
      6'd22: last_word_of_size = 5'd1;
      6'd23: last_word_of_size = 5'd1;
      6'd24: last_word_of_size = 5'd1;
      6'd25: last_word_of_size = 5'd2;
      6'd26: last_word_of_size = 5'd3;
      6'd27: last_word_of_size = 5'd3;
      6'd28: last_word_of_size = 5'd2;
      6'd29: last_word_of_size = 5'd3;
      6'd30: last_word_of_size = 5'd3;
      6'd31: last_word_of_size = 5'd3;
      6'd32: last_word_of_size = 5'd3;
      6'd33: last_word_of_size = 5'd5;
      6'd34: last_word_of_size = 5'd4;
      6'd35: last_word_of_size = 5'd7;
      6'd36: last_word_of_size = 5'd5;
      6'd37: last_word_of_size = 5'd7;
      6'd38: last_word_of_size = 5'd6;
      6'd39: last_word_of_size = 5'd7;
      6'd40: last_word_of_size = 5'd7;
      6'd41: last_word_of_size = 5'd8;
      6'd42: last_word_of_size = 5'd9;
      6'd43: last_word_of_size = 5'd10;
      6'd44: last_word_of_size = 5'd11;
      6'd45: last_word_of_size = 5'd12;
      6'd46: last_word_of_size = 5'd13;
      6'd47: last_word_of_size = 5'd14;
      6'd48: last_word_of_size = 5'd15;
      6'd49: last_word_of_size = 5'd17;
      6'd50: last_word_of_size = 5'd19;
      6'd51: last_word_of_size = 5'd21;
      default: last_word_of_size = 5'd23;
    endcase
  end

  assign column_moves = column_ready || !column_busy;
  assign begun_ready = column_moves && column_done;
  assign tile_moves = tile_ready || !tile_busy;
  assign column_ready = tile_moves && tile_done;

  always @(*) begin
    case (job_size)
      6'd0: tiles_of_size = 3'd1;
      6'd1: tiles_of_size = 3'd1;
      6'd2: tiles_of_size = 3'd1;
      6'd3: tiles_of_size = 3'd1;
      6'd4: tiles_of_size = 3'd1;
      6'd5: tiles_of_size = 3'd2;
      6'd6: tiles_of_size = 3'd2;
      6'd7: tiles_of_size = 3'd2;
      6'd8: tiles_of_size = 3'd2;
      6'd9: tiles_of_size = 3'd3;
      6'd10: tiles_of_size = 3'd3;
      6'd11: tiles_of_size = 3'd3;
      6'd12: tiles_of_size = 3'd3;
      6'd17: tiles_of_size = 3'd3;
      6'd18: tiles_of_size = 3'd3;
      6'd19: tiles_of_size = 3'd3;
      6'd20: tiles_of_size = 3'd3;
      6'd25: tiles_of_size = 3'd3;
      6'd26: tiles_of_size = 3'd3;
      6'd27: tiles_of_size = 3'd3;
      6'd33: tiles_of_size = 3'd3;
      6'd35: tiles_of_size = 3'd3;
      default: tiles_of_size = 3'd4;
    endcase
  end

  assign tile_ready = tiles_skid_empty;
  assign tiles_skid_valid = tile_busy || !tiles_skid_empty;
  assign tiles_skid_final_column = tiles_skid_empty ? tile_job_final_column : tiles_skid_held_final_column;
  assign tiles_skid_final_tile = tiles_skid_empty ? tile_done : tiles_skid_held_final_tile;
  assign tiles_skid_ready = tiles_ready || !tiles_valid;
  assign beat_moves = beat_ready || !beat_busy;
  assign tiles_ready = beat_moves && beat_done;
  assign decision_address = {1'b0, placed_address[9:0]};
  assign decision_moves = beat_ready;

  always @(*) begin
    case (job_size)
      6'd0: rotator_lanes_of_size = 5'd2;
      6'd1: rotator_lanes_of_size = 5'd2;
      6'd2: rotator_lanes_of_size = 5'd2;
      6'd3: rotator_lanes_of_size = 5'd3;
      6'd4: rotator_lanes_of_size = 5'd4;
      6'd5: rotator_lanes_of_size = 5'd5;
      6'd6: rotator_lanes_of_size = 5'd6;
      6'd7: rotator_lanes_of_size = 5'd7;
      6'd8: rotator_lanes_of_size = 5'd8;
      6'd9: rotator_lanes_of_size = 5'd9;
      6'd10: rotator_lanes_of_size = 5'd10;
      6'd11: rotator_lanes_of_size = 5'd11;
      6'd12: rotator_lanes_of_size = 5'd12;
      6'd13: rotator_lanes_of_size = 5'd13;
      6'd14: rotator_lanes_of_size = 5'd14;
      6'd15: rotator_lanes_of_size = 5'd15;
      6'd17: rotator_lanes_of_size = 5'd9;
      6'd18: rotator_lanes_of_size = 5'd10;
      6'd19: rotator_lanes_of_size = 5'd11;
      6'd20: rotator_lanes_of_size = 5'd12;
      6'd21: rotator_lanes_of_size = 5'd13;
      6'd22: rotator_lanes_of_size = 5'd14;
      6'd23: rotator_lanes_of_size = 5'd15;
      6'd25: rotator_lanes_of_size = 5'd12;
      6'd26: rotator_lanes_of_size = 5'd10;
      6'd27: rotator_lanes_of_size = 5'd11;
      6'd29: rotator_lanes_of_size = 5'd13;
      6'd30: rotator_lanes_of_size = 5'd14;
      6'd31: rotator_lanes_of_size = 5'd15;
      6'd33: rotator_lanes_of_size = 5'd12;
      6'd35: rotator_lanes_of_size = 5'd11;
      6'd37: rotator_lanes_of_size = 5'd13;
      6'd39: rotator_lanes_of_size = 5'd15;
      default: rotator_lanes_of_size = 5'd16;
    endcase
  end

  assign rotator_window0_choices_sum = rotator_window0_offset[3:2] + 2'd1;

  always @(*) begin
    case (rotator_window0_choices[1:0])
      2'd0: rotator_window0_picked_choice = rotator_word3[0];
      2'd1: rotator_window0_picked_choice = rotator_word3[4];
      2'd2: rotator_window0_picked_choice = rotator_word3[8];
      default: rotator_window0_picked_choice = rotator_word3[12];
    endcase
  end

  always @(*) begin
    case (rotator_window0_choices[3:2])
      2'd0: rotator_window0_picked_choice_2 = rotator_word3[1];
      2'd1: rotator_window0_picked_choice_2 = rotator_word3[5];
      2'd2: rotator_window0_picked_choice_2 = rotator_word3[9];
      default: rotator_window0_picked_choice_2 = rotator_word3[13];
    endcase
  end

  always @(*) begin
    case (rotator_window0_choices[5:4])
      2'd0: rotator_window0_picked_choice_3 = rotator_word3[2];
      2'd1: rotator_window0_picked_choice_3 = rotator_word3[6];
      2'd2: rotator_window0_picked_choice_3 = rotator_word3[10];
      default: rotator_window0_picked_choice_3 = rotator_word3[14];
    endcase
  end

  always @(*) begin
    case (rotator_window0_choices[7:6])
      2'd0: rotator_window0_picked_choice_4 = rotator_word3[3];
      2'd1: rotator_window0_picked_choice_4 = rotator_word3[7];
      2'd2: rotator_window0_picked_choice_4 = rotator_word3[11];
      default: rotator_window0_picked_choice_4 = rotator_word3[15];
    endcase
  end

  assign rotator_window0_turned0 = rotator_window0_distance02[0] ?
      {rotator_window0_picked[0], rotator_window0_picked[3:1]} : rotator_window0_picked;
  assign beat_ready = words_skid_empty;
  assign words_skid_valid = rotated_valid || !words_skid_empty;
  assign words_skid_final_column = words_skid_empty ? rotated_final_column : words_skid_held_final_column;
  assign words_skid_final_tile = words_skid_empty ? rotated_final_tile : words_skid_held_final_tile;
  assign words_skid_ends_tile = words_skid_empty ? rotated_ends_tile : words_skid_held_ends_tile;
  assign words_skid_data = words_skid_empty ? rotated_data : words_skid_held_data;
  assign words_skid_ready = words_ready || !words_valid;

  always @(*) begin
    case (job_size)
      6'd0: turn_stride_of_size = 5'd0;
      6'd1: turn_stride_of_size = 5'd0;
      6'd2: turn_stride_of_size = 5'd0;
      6'd3: turn_stride_of_size = 5'd0;
      6'd4: turn_stride_of_size = 5'd0;
      6'd5: turn_stride_of_size = 5'd0;
      6'd6: turn_stride_of_size = 5'd0;
      6'd7: turn_stride_of_size = 5'd0;
      6'd8: turn_stride_of_size = 5'd0;
      6'd9: turn_stride_of_size = 5'd0;
      6'd10: turn_stride_of_size = 5'd0;
      6'd11: turn_stride_of_size = 5'd0;
      6'd12: turn_stride_of_size = 5'd0;
      6'd13: turn_stride_of_size = 5'd0;
      6'd14: turn_stride_of_size = 5'd0;
      6'd15: turn_stride_of_size = 5'd0;
      6'd16: turn_stride_of_size = 5'd0;
      6'd17: turn_stride_of_size = 5'd1;
      6'd18: turn_stride_of_size = 5'd1;
      6'd19: turn_stride_of_size = 5'd1;
      6'd20: turn_stride_of_size = 5'd1;
      6'd21: turn_stride_of_size = 5'd1;
      6'd22: turn_stride_of_size = 5'd1;
      6'd23: turn_stride_of_size = 5'd1;
      6'd24: turn_stride_of_size = 5'd1;
      6'd25: turn_stride_of_size = 5'd2;
      6'd26: turn_stride_of_size = 5'd3;
      6'd27: turn_stride_of_size = 5'd3;
      6'd28: turn_stride_of_size = 5'd2;
      6'd29: turn_stride_of_size = 5'd3;
      6'd30: turn_stride_of_size = 5'd3;
      6'd31: turn_stride_of_size = 5'd3;
      6'd32: turn_stride_of_size = 5'd3;
      6'd33: turn_stride_of_size = 5'd5;
      6'd34: turn_stride_of_size = 5'd4;
      6'd35: turn_stride_of_size = 5'd7;
      6'd36: turn_stride_of_size = 5'd5;
      6'd37: turn_stride_of_size = 5'd7;
      6'd38: turn_stride_of_size = 5'd6;
      6'd39: turn_stride_of_size = 5'd7;
      6'd40: turn_stride_of_size = 5'd7;
      6'd41: turn_stride_of_size = 5'd8;
      6'd42: turn_stride_of_size = 5'd9;
      6'd43: turn_stride_of_size = 5'd10;
      6'd44: turn_stride_of_size = 5'd11;
      6'd45: turn_stride_of_size = 5'd12;
      6'd46: turn_stride_of_size = 5'd13;
      6'd47: turn_stride_of_size = 5'd14;
      6'd48: turn_stride_of_size = 5'd15;
      6'd49: turn_stride_of_size = 5'd16;
      6'd50: turn_stride_of_size = 5'd17;
      6'd51: turn_stride_of_size = 5'd18;
      default: turn_stride_of_size = 5'd19;
    endcase
  end

  assign words_ready = turn_gathered_ready || !turn_gathered_valid;
  assign turn_turned_moves = turn_turned_ready || !turn_turned_busy;
  assign turn_gathered_ready = turn_turned_moves && turn_turned_done;

  always @(*) begin
    case (job_size)
      6'd0: last_piece_of_size = 7'd0;
      6'd1: last_piece_of_size = 7'd0;
      6'd2: last_piece_of_size = 7'd0;
      6'd3: last_piece_of_size = 7'd0;
      6'd4: last_piece_of_size = 7'd0;
      6'd5: last_piece_of_size = 7'd1;
      6'd6: last_piece_of_size = 7'd1;
      6'd7: last_piece_of_size = 7'd1;
      6'd8: last_piece_of_size = 7'd1;
      6'd9: last_piece_of_size = 7'd2;
      6'd10: last_piece_of_size = 7'd2;
      6'd11: last_piece_of_size = 7'd2;
      6'd12: last_piece_of_size = 7'd2;
      6'd13: last_piece_of_size = 7'd3;
      6'd14: last_piece_of_size = 7'd3;
      6'd15: last_piece_of_size = 7'd3;
      6'd16: last_piece_of_size = 7'd3;
      6'd17: last_piece_of_size = 7'd4;
      6'd18: last_piece_of_size = 7'd4;
      6'd19: last_piece_of_size = 7'd5;
      6'd20: last_piece_of_size = 7'd5;
      6'd21: last_piece_of_size = 7'd6;
      6'd22: last_piece_of_size = 7'd6;
      6'd23: last_piece_of_size = 7'd7;
      6'd24: last_piece_of_size = 7'd7;
      6'd25: last_piece_of_size = 7'd8;
      6'd26: last_piece_of_size = 7'd9;
      6'd27: last_piece_of_size = 7'd10;
      6'd28: last_piece_of_size = 7'd11;
      6'd29: last_piece_of_size = 7'd12;
      6'd30: last_piece_of_size = 7'd13;
      6'd31: last_piece_of_size = 7'd14;
      6'd32: last_piece_of_size = 7'd15;
      6'd33: last_piece_of_size = 7'd17;
      6'd34: last_piece_of_size = 7'd19;
      6'd35: last_piece_of_size = 7'd21;
      6'd36: last_piece_of_size = 7'd23;
      6'd37: last_piece_of_size = 7'd25;
      6'd38: last_piece_of_size = 7'd27;
      6'd39: last_piece_of_size = 7'd29;
      6'd40: last_piece_of_size = 7'd31;
      6'd41: last_piece_of_size = 7'd35;
      6'd42: last_piece_of_size = 7'd39;
      6'd43: last_piece_of_size = 7'd43;
      6'd44: last_piece_of_size = 7'd47;
      6'd45: last_piece_of_size = 7'd51;
      6'd46: last_piece_of_size = 7'd55;
      6'd47: last_piece_of_size = 7'd59;
      6'd48: last_piece_of_size = 7'd63;
      6'd49: last_piece_of_size = 7'd71;
      6'd50: last_piece_of_size = 7'd79;
      6'd51: last_piece_of_size = 7'd87;
      default: last_piece_of_size = 7'd95;
    endcase
  end

  always @(*) begin
    case (job_size)
      6'd0: last_count_of_size = 3'd2;
      6'd1: last_count_of_size = 3'd2;
      6'd2: last_count_of_size = 3'd2;
      6'd3: last_count_of_size = 3'd3;
      6'd5: last_count_of_size = 3'd1;
      6'd6: last_count_of_size = 3'd2;
      6'd7: last_count_of_size = 3'd3;
      6'd9: last_count_of_size = 3'd1;
      6'd10: last_count_of_size = 3'd2;
      6'd11: last_count_of_size = 3'd3;
      6'd13: last_count_of_size = 3'd1;
      6'd14: last_count_of_size = 3'd2;
      6'd15: last_count_of_size = 3'd3;
      6'd17: last_count_of_size = 3'd2;
      6'd19: last_count_of_size = 3'd2;
      6'd21: last_count_of_size = 3'd2;
      6'd23: last_count_of_size = 3'd2;
      default: last_count_of_size = 3'd4;
    endcase
  end

  assign in_use = {counted_count[2], !(!counted_count[2] && (counted_count[1:0] < 2'd3)), (counted_count[2:1] != 2'd0),
      (counted_count != 3'd0)};
  assign turn_turned_ready = packer_moved_skid_empty;
  assign packer_moved_skid_valid = packer_placed_valid || !packer_moved_skid_empty;
  assign packer_moved_skid_held_data_shifted = {4'd0, packer_placed_data} << packer_placed_start;
  assign packer_moved_skid_held_end_sum = {1'b0, packer_placed_start} + packer_placed_count;
  assign packer_moved_skid_data = packer_moved_skid_empty ? packer_moved_skid_held_data_shifted :
      packer_moved_skid_held_data;
  assign packer_moved_skid_last = packer_moved_skid_empty ? packer_placed_last : packer_moved_skid_held_last;
  assign packer_moved_skid_end = packer_moved_skid_empty ? packer_moved_skid_held_end_sum : packer_moved_skid_held_end;
  assign packer_moved_skid_spills = packer_moved_skid_empty ?
      (packer_placed_last && (packer_moved_skid_held_end_sum >= 3'd5)) : packer_moved_skid_held_spills;
  assign packer_moved_skid_ready = packer_moved_ready || !packer_moved_valid;
  assign packer_second_is_final = packer_second == packer_moved_spills;
  assign packer_moved_ready = packer_second_ready && packer_second_is_final;
  assign packer_second_ready = bits_skid_empty;
  assign bits_skid_valid = (packer_moved_valid &&
      (packer_moved_end[2] || (packer_moved_last && packer_second_is_final))) || !bits_skid_empty;
  assign bits_skid_data = bits_skid_empty ? (packer_kept | (!packer_second ? packer_moved_data[3:0] : 4'd0)) :
      bits_skid_held_data;
  assign bits_skid_last = bits_skid_empty ? (packer_moved_last && packer_second_is_final) : bits_skid_held_last;
  assign bits_skid_ready = bits_ready || !bits_valid;
  assign bits_ready = result_ready && job_valid && !finish_taken;
  assign finish_ready = bits_valid && job_valid && !finish_taken && result_ready && bits_last;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
      start_taken <= 1'b0;
      begun_valid <= 1'b0;
      finish_taken <= 1'b0;
      column_busy <= 1'b0;
      column_done <= 1'b1;
      tile_busy <= 1'b0;
      tile_done <= 1'b1;
      tiles_skid_empty <= 1'b1;
      tiles_valid <= 1'b0;
      beat_busy <= 1'b0;
      beat_done <= 1'b1;
      base <= 11'd0;
      tile_number <= 2'd0;
      placed_valid <= 1'b0;
      read_valid <= 1'b0;
      fetched_valid <= 1'b0;
      chosen_valid <= 1'b0;
      measured_valid <= 1'b0;
      rotating0_valid <= 1'b0;
      rotating1_valid <= 1'b0;
      rotating2_valid <= 1'b0;
      rotating3_valid <= 1'b0;
      rotating4_valid <= 1'b0;
      rotated_valid <= 1'b0;
      words_skid_empty <= 1'b1;
      words_valid <= 1'b0;
      turn_gathered_valid <= 1'b0;
      turn_turned_busy <= 1'b0;
      turn_turned_done <= 1'b1;
      turn_piece_valid <= 1'b0;
      piece <= 7'd0;
      numbered_valid <= 1'b0;
      spent <= 1'b0;
      counted_valid <= 1'b0;
      packer_taken_valid <= 1'b0;
      packer_start <= 2'd0;
      packer_placed_valid <= 1'b0;
      packer_moved_skid_empty <= 1'b1;
      packer_moved_valid <= 1'b0;
      packer_second <= 1'b0;
      packer_kept <= 4'd0;
      bits_skid_empty <= 1'b1;
      bits_valid <= 1'b0;
    end else begin
      job_valid <= job_valid ? !job_ready : engine0_result_valid;
      start_taken <= job_valid && (start_taken || start_ready) && !job_ready;
      begun_valid <= begun_valid ? !begun_ready : (job_valid && !start_taken);
      finish_taken <= job_valid && (finish_taken || finish_ready) && !job_ready;
      if (column_moves) begin
        if (column_done) begin
          column_busy <= begun_valid;
          column_done <= !begun_valid || ((!job_bad ? (job_bg ? 4'd5 : 4'd11) : 4'd0) == 4'd0);
        end else begin
          column_done <= column_left == 5'd2;
        end
      end
      if (tile_moves) begin
        if (tile_done) begin
          tile_busy <= column_busy;
          tile_done <= !column_busy || (tiles[2:1] == 2'd0);
        end else begin
          tile_done <= tile_left == 3'd2;
        end
      end
      tiles_skid_empty <= tiles_skid_ready || !tiles_skid_valid;
      if (tiles_skid_ready) tiles_valid <= tiles_skid_valid;
      if (beat_moves) begin
        if (beat_done) begin
          beat_busy <= tiles_valid;
          beat_done <= !tiles_valid || (last_word == 5'd0);
        end else begin
          beat_done <= beat_next == beat_job_word_top;
        end
      end
      if (beat_busy && beat_ready && beat_done && beat_job_final_tile) begin
        base <= (beat_done && beat_job_final_tile && beat_job_final_column) ? 11'd0 : (base + 11'd24);
      end
      if (beat_busy && beat_ready) begin
        tile_number <= !(beat_done && beat_job_final_tile) ? (tile_number + {1'b0, beat_done}) : 2'd0;
      end
      if (beat_ready) placed_valid <= beat_busy;
      if (beat_ready) read_valid <= placed_valid;
      if (beat_ready) fetched_valid <= read_valid;
      if (beat_ready) chosen_valid <= fetched_valid;
      if (beat_ready) measured_valid <= chosen_valid;
      if (beat_ready) rotating0_valid <= measured_valid;
      if (beat_ready) rotating1_valid <= rotating0_valid;
      if (beat_ready) rotating2_valid <= rotating1_valid;
      if (beat_ready) rotating3_valid <= rotating2_valid;
      if (beat_ready) rotating4_valid <= rotating3_valid;
      if (beat_ready) rotated_valid <= rotating4_valid;
      words_skid_empty <= words_skid_ready || !words_skid_valid;
      if (words_skid_ready) words_valid <= words_skid_valid;
      if (words_ready) turn_gathered_valid <= words_valid && words_ends_tile;
      if (turn_turned_moves) begin
        if (turn_turned_done) begin
          turn_turned_busy <= turn_gathered_valid;
          turn_turned_done <= !turn_gathered_valid || (last_word == 5'd0);
        end else begin
          turn_turned_done <= turn_turned_next == turn_turned_job_word_top;
        end
      end
      if (turn_turned_ready) turn_piece_valid <= turn_turned_busy;
      if (turn_piece_valid && turn_turned_ready) begin
        piece <= !(turn_piece_ends_tile && turn_piece_final_tile) ? (piece + 7'd1) : 7'd0;
      end
      if (turn_turned_ready) numbered_valid <= turn_piece_valid;
      if (numbered_valid && turn_turned_ready) begin
        spent <= !(numbered_ends_tile && numbered_final_tile) && (spent || numbered_final_piece);
      end
      if (turn_turned_ready) counted_valid <= numbered_valid;
      if (turn_turned_ready) packer_taken_valid <= counted_valid && (counted_count != 3'd0);
      if (packer_taken_valid && turn_turned_ready) begin
        packer_start <= !packer_taken_last ? (packer_start + packer_taken_count[1:0]) : 2'd0;
      end
      if (turn_turned_ready) packer_placed_valid <= packer_taken_valid;
      packer_moved_skid_empty <= packer_moved_skid_ready || !packer_moved_skid_valid;
      if (packer_moved_skid_ready) packer_moved_valid <= packer_moved_skid_valid;
      if (packer_moved_valid && packer_second_ready) packer_second <= !packer_second_is_final && !packer_second;
      if (packer_moved_valid && packer_second_ready) begin
        packer_kept <= !(packer_moved_last && packer_second_is_final) ?
            (packer_moved_end[2] ? packer_moved_data[7:4] :
            (packer_kept | (!packer_second ? packer_moved_data[3:0] : 4'd0))) : 4'd0;
      end
      bits_skid_empty <= bits_skid_ready || !bits_skid_valid;
      if (bits_skid_ready) bits_valid <= bits_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_bg <= engine0_result_bg;
      job_bad <= engine0_result_bad;
      job_size <= engine0_result_size;
      job_last_bit <= engine0_result_last_bit;
      job_tie <= engine0_result_tie;
    end
    last_word <= last_word_of_size;
    if (column_moves) begin
      if (column_done) begin
        column_left <= !job_bad ? (job_bg ? 5'd10 : 5'd22) : 5'd0;
      end else begin
        column_left <= column_left - 5'd1;
      end
    end
    if (column_ready) tile_job_final_column <= column_done;
    tiles <= tiles_of_size;
    if (tile_moves) begin
      if (tile_done) begin
        tile_left <= tiles;
      end else begin
        tile_left <= tile_left - 3'd1;
      end
    end
    if (tiles_skid_empty) begin
      tiles_skid_held_final_column <= tile_job_final_column;
      tiles_skid_held_final_tile <= tile_done;
    end
    if (tiles_skid_ready) begin
      tiles_final_column <= tiles_skid_final_column;
      tiles_final_tile <= tiles_skid_final_tile;
    end
    if (tiles_ready) begin
      beat_job_final_column <= tiles_final_column;
      beat_job_final_tile <= tiles_final_tile;
      beat_job_word_top <= last_word;
    end
    if (beat_moves) begin
      if (beat_done) begin
        beat_next <= 5'd1;
        beat_word <= 5'd0;
      end else begin
        beat_next <= beat_next + 5'd1;
        beat_word <= beat_next;
      end
    end
    if (beat_ready) begin
      placed_final_column <= beat_job_final_column;
      placed_final_tile <= beat_job_final_tile;
      placed_ends_tile <= beat_done;
      placed_address <= base + {6'd0, beat_word};
      placed_tile <= tile_number;
    end
    if (beat_ready) begin
      read_final_column <= placed_final_column;
      read_final_tile <= placed_final_tile;
      read_ends_tile <= placed_ends_tile;
      read_tile <= placed_tile;
    end
    if (beat_ready) begin
      fetched_final_column <= read_final_column;
      fetched_final_tile <= read_final_tile;
      fetched_ends_tile <= read_ends_tile;
      fetched_tile <= read_tile;
    end
    if (beat_ready) begin
      chosen_final_column <= fetched_final_column;
      chosen_final_tile <= fetched_final_tile;
      chosen_ends_tile <= fetched_ends_tile;
      chosen_tile <= fetched_tile;
      chosen_data <= engine0_decisions;
    end
    if (beat_ready) begin
      measured_final_column <= chosen_final_column;
      measured_final_tile <= chosen_final_tile;
      measured_ends_tile <= chosen_ends_tile;
      measured_data <= chosen_data;
      measured_turn <= {2'd0, chosen_tile, 2'd0} - {1'b0, chosen_data[20:16]};
    end
    rotator_lanes <= rotator_lanes_of_size;
    if (beat_ready) rotator_down <= measured_turn[4:0] + (measured_turn[5] ? rotator_lanes : 5'd0);
    if (beat_ready) rotator_up <= (!measured_turn[5] ? rotator_lanes : 5'd0) - measured_turn[4:0];
    if (beat_ready) rotator_word1 <= measured_data[15:0];
    if (beat_ready) rotator_word2 <= rotator_word1;
    if (beat_ready) rotator_word3 <= rotator_word2;
    if (beat_ready) rotator_seam1 <= rotator_up;
    if (beat_ready) rotator_seam2 <= rotator_seam1;
    if (beat_ready) rotator_window0_offset <= rotator_down;
    if (beat_ready) begin
      rotator_window0_choices <= {rotator_window0_offset[3:2],
          ((rotator_window0_offset[1:0] >= 2'd3) ? rotator_window0_choices_sum : rotator_window0_offset[3:2]),
          (rotator_window0_offset[1] ? rotator_window0_choices_sum : rotator_window0_offset[3:2]),
          ((rotator_window0_offset[1:0] != 2'd0) ? rotator_window0_choices_sum : rotator_window0_offset[3:2])};
    end
    if (beat_ready) begin
      rotator_window0_picked <= {rotator_window0_picked_choice_4, rotator_window0_picked_choice_3,
          rotator_window0_picked_choice_2, rotator_window0_picked_choice};
    end
    if (beat_ready) rotator_window0_distance01 <= rotator_window0_offset[1:0];
    if (beat_ready) rotator_window0_distance02 <= rotator_window0_distance01;
    if (beat_ready) begin
      rotator_window0_turned1 <= rotator_window0_distance02[1] ?
          {rotator_window0_turned0[1:0], rotator_window0_turned0[3:2]} : rotator_window0_turned0;
    end
    if (beat_ready) begin
      rotator_lifted0 <= {(rotator_seam2[1] ? (rotator_seam2[0] ? rotator_word3[0] : rotator_word3[1]) :
          rotator_seam2[0] ? rotator_word3[2] : rotator_word3[3]),
          (rotator_seam2[1] ? rotator_word3[0] : rotator_seam2[0] ? rotator_word3[1] : rotator_word3[2]),
          (rotator_seam2[0] ? rotator_word3[0] : rotator_word3[1]), rotator_word3[0]};
    end
    if (beat_ready) rotator_place1 <= rotator_up;
    if (beat_ready) rotator_place2 <= rotator_place1;
    if (beat_ready) rotator_place3 <= rotator_place2;
    if (beat_ready) begin
      rotator_from_head <= {(rotator_place3[4:2] == 3'd0),
          ((rotator_place3[4:2] == 3'd0) && (rotator_place3[1:0] < 2'd3)),
          ((rotator_place3[4:2] == 3'd0) && !rotator_place3[1]),
          ((rotator_place3[4:2] == 3'd0) && (rotator_place3[1:0] == 2'd0))};
    end
    if (beat_ready) rotator_head <= rotator_lifted0;
    if (beat_ready) begin
      rotating0_final_column <= measured_final_column;
      rotating0_final_tile <= measured_final_tile;
      rotating0_ends_tile <= measured_ends_tile;
    end
    if (beat_ready) begin
      rotating1_final_column <= rotating0_final_column;
      rotating1_final_tile <= rotating0_final_tile;
      rotating1_ends_tile <= rotating0_ends_tile;
    end
    if (beat_ready) begin
      rotating2_final_column <= rotating1_final_column;
      rotating2_final_tile <= rotating1_final_tile;
      rotating2_ends_tile <= rotating1_ends_tile;
    end
    if (beat_ready) begin
      rotating3_final_column <= rotating2_final_column;
      rotating3_final_tile <= rotating2_final_tile;
      rotating3_ends_tile <= rotating2_ends_tile;
    end
    if (beat_ready) begin
      rotating4_final_column <= rotating3_final_column;
      rotating4_final_tile <= rotating3_final_tile;
      rotating4_ends_tile <= rotating3_ends_tile;
    end
    if (beat_ready) begin
      rotated_final_column <= rotating4_final_column;
      rotated_final_tile <= rotating4_final_tile;
      rotated_ends_tile <= rotating4_ends_tile;
      rotated_data <= {(rotator_from_head[3] ? rotator_head[3] : rotator_window0_turned1[3]),
          (rotator_from_head[2] ? rotator_head[2] : rotator_window0_turned1[2]),
          (rotator_from_head[1] ? rotator_head[1] : rotator_window0_turned1[1]),
          (rotator_from_head[0] ? rotator_head[0] : rotator_window0_turned1[0])};
    end
    if (words_skid_empty) begin
      words_skid_held_final_column <= rotated_final_column;
      words_skid_held_final_tile <= rotated_final_tile;
      words_skid_held_ends_tile <= rotated_ends_tile;
      words_skid_held_data <= rotated_data;
    end
    if (words_skid_ready) begin
      words_final_column <= words_skid_final_column;
      words_final_tile <= words_skid_final_tile;
      words_ends_tile <= words_skid_ends_tile;
      words_data <= words_skid_data;
    end
    turn_stride <= turn_stride_of_size;
    if (words_valid && words_ready) begin
      turn_gathered_bits <= {((turn_stride == 5'd19) && words_data[3]), turn_gathered_bits[95:89],
          ((turn_stride == 5'd18) ? words_data[3] : turn_gathered_bits[88]), turn_gathered_bits[87:81],
          ((turn_stride == 5'd17) ? words_data[3] : turn_gathered_bits[80]), turn_gathered_bits[79:73],
          ((turn_stride == 5'd19) ? words_data[2] : (turn_stride == 5'd16) ? words_data[3] : turn_gathered_bits[72]),
          turn_gathered_bits[71:67], ((turn_stride == 5'd18) ? words_data[2] : turn_gathered_bits[66]),
          turn_gathered_bits[65], ((turn_stride == 5'd15) ? words_data[3] : turn_gathered_bits[64]),
          turn_gathered_bits[63:61], ((turn_stride == 5'd17) ? words_data[2] : (turn_stride == 5'd14) ? words_data[3] :
          turn_gathered_bits[60]), turn_gathered_bits[59:57],
          ((turn_stride == 5'd13) ? words_data[3] : turn_gathered_bits[56]), turn_gathered_bits[55],
          ((turn_stride == 5'd16) ? words_data[2] : turn_gathered_bits[54]), turn_gathered_bits[53],
          ((turn_stride == 5'd12) ? words_data[3] : turn_gathered_bits[52]), turn_gathered_bits[51:49],
          ((turn_stride == 5'd19) ? words_data[1] : (turn_stride == 5'd15) ? words_data[2] : (turn_stride == 5'd11) ?
          words_data[3] : turn_gathered_bits[48]), turn_gathered_bits[47:46],
          ((turn_stride == 5'd14) ? words_data[2] : turn_gathered_bits[45]),
          ((turn_stride == 5'd18) ? words_data[1] : (turn_stride == 5'd10) ? words_data[3] : turn_gathered_bits[44]),
          turn_gathered_bits[43], ((turn_stride == 5'd13) ? words_data[2] : turn_gathered_bits[42]),
          turn_gathered_bits[41], ((turn_stride == 5'd17) ? words_data[1] : (turn_stride == 5'd9) ? words_data[3] :
          turn_gathered_bits[40]), ((turn_stride == 5'd12) ? words_data[2] : turn_gathered_bits[39]),
          turn_gathered_bits[38:37], ((turn_stride == 5'd16) ? words_data[1] : (turn_stride == 5'd11) ? words_data[2] :
          (turn_stride == 5'd8) ? words_data[3] : turn_gathered_bits[36]), turn_gathered_bits[35:34],
          ((turn_stride == 5'd10) ? words_data[2] : turn_gathered_bits[33]),
          ((turn_stride == 5'd15) ? words_data[1] : (turn_stride == 5'd7) ? words_data[3] : turn_gathered_bits[32]),
          turn_gathered_bits[31], ((turn_stride == 5'd14) ? words_data[1] : (turn_stride == 5'd9) ? words_data[2] :
          turn_gathered_bits[30]), turn_gathered_bits[29],
          ((turn_stride == 5'd13) ? words_data[1] : (turn_stride == 5'd6) ? words_data[3] : turn_gathered_bits[28]),
          ((turn_stride == 5'd8) ? words_data[2] : turn_gathered_bits[27]),
          ((turn_stride == 5'd12) ? words_data[1] : turn_gathered_bits[26]), turn_gathered_bits[25],
          ((turn_stride == 5'd19) ? words_data[0] : (turn_stride == 5'd11) ? words_data[1] : (turn_stride == 5'd7) ?
          words_data[2] : (turn_stride == 5'd5) ? words_data[3] : turn_gathered_bits[24]), turn_gathered_bits[23],
          ((turn_stride == 5'd18) ? words_data[0] : (turn_stride == 5'd10) ? words_data[1] : turn_gathered_bits[22]),
          ((turn_stride == 5'd6) ? words_data[2] : turn_gathered_bits[21]),
          ((turn_stride == 5'd17) ? words_data[0] : (turn_stride == 5'd9) ? words_data[1] : (turn_stride == 5'd4) ?
          words_data[3] : turn_gathered_bits[20]), turn_gathered_bits[19],
          ((turn_stride == 5'd16) ? words_data[0] : (turn_stride == 5'd8) ? words_data[1] : (turn_stride == 5'd5) ?
          words_data[2] : turn_gathered_bits[18]), turn_gathered_bits[17],
          ((turn_stride == 5'd15) ? words_data[0] : (turn_stride == 5'd7) ? words_data[1] : (turn_stride == 5'd3) ?
          words_data[3] : turn_gathered_bits[16]),
          ((turn_stride == 5'd14) ? words_data[0] : (turn_stride == 5'd4) ? words_data[2] : turn_gathered_bits[15]),
          ((turn_stride == 5'd13) ? words_data[0] : (turn_stride == 5'd6) ? words_data[1] : turn_gathered_bits[14]),
          ((turn_stride == 5'd12) ? words_data[0] : turn_gathered_bits[13]),
          ((turn_stride == 5'd11) ? words_data[0] : (turn_stride == 5'd5) ? words_data[1] : (turn_stride == 5'd3) ?
          words_data[2] : (turn_stride == 5'd2) ? words_data[3] : turn_gathered_bits[12]),
          ((turn_stride == 5'd10) ? words_data[0] : turn_gathered_bits[11]),
          ((turn_stride == 5'd9) ? words_data[0] : (turn_stride == 5'd4) ? words_data[1] : turn_gathered_bits[10]),
          ((turn_stride == 5'd8) ? words_data[0] : (turn_stride == 5'd2) ? words_data[2] : turn_gathered_bits[9]),
          ((turn_stride == 5'd7) ? words_data[0] : (turn_stride == 5'd3) ? words_data[1] : (turn_stride == 5'd1) ?
          words_data[3] : turn_gathered_bits[8]), ((turn_stride == 5'd6) ? words_data[0] : turn_gathered_bits[7]),
          ((turn_stride == 5'd5) ? words_data[0] : (turn_stride == 5'd2) ? words_data[1] : (turn_stride == 5'd1) ?
          words_data[2] : turn_gathered_bits[6]), ((turn_stride == 5'd4) ? words_data[0] : turn_gathered_bits[5]),
          ((turn_stride == 5'd3) ? words_data[0] : (turn_stride == 5'd1) ? words_data[1] : (turn_stride == 5'd0) ?
          words_data[3] : turn_gathered_bits[4]),
          ((turn_stride == 5'd2) ? words_data[0] : (turn_stride == 5'd0) ? words_data[2] : turn_gathered_bits[3]),
          ((turn_stride == 5'd1) ? words_data[0] : (turn_stride == 5'd0) ? words_data[1] : turn_gathered_bits[2]),
          ((turn_stride == 5'd0) ? words_data[0] : turn_gathered_bits[1])};
    end
    if (words_ready) begin
      turn_gathered_final_column <= words_final_column;
      turn_gathered_final_tile <= words_final_tile;
    end
    if (turn_gathered_ready) begin
      turn_turned_job_final_column <= turn_gathered_final_column;
      turn_turned_job_final_tile <= turn_gathered_final_tile;
      turn_turned_job_word_top <= last_word;
      turn_turned_job_data <= turn_gathered_bits;
    end
    if (turn_turned_moves) begin
      if (turn_turned_done) begin
        turn_turned_next <= 5'd1;
        turn_turned_word <= 5'd0;
      end else begin
        turn_turned_next <= turn_turned_next + 5'd1;
        turn_turned_word <= turn_turned_next;
      end
    end
    if (turn_turned_ready) begin
      turn_piece_final_column <= turn_turned_job_final_column;
      turn_piece_final_tile <= turn_turned_job_final_tile;
      turn_piece_ends_tile <= turn_turned_done;
      case (turn_turned_word)
        5'd0: turn_piece_data <= turn_turned_job_data[3:0];
        5'd1: turn_piece_data <= turn_turned_job_data[7:4];
        5'd2: turn_piece_data <= turn_turned_job_data[11:8];
        5'd3: turn_piece_data <= turn_turned_job_data[15:12];
        5'd4: turn_piece_data <= turn_turned_job_data[19:16];
        5'd5: turn_piece_data <= turn_turned_job_data[23:20];
        5'd6: turn_piece_data <= turn_turned_job_data[27:24];
        5'd7: turn_piece_data <= turn_turned_job_data[31:28];
        5'd8: turn_piece_data <= turn_turned_job_data[35:32];
        5'd9: turn_piece_data <= turn_turned_job_data[39:36];
        5'd10: turn_piece_data <= turn_turned_job_data[43:40];
        5'd11: turn_piece_data <= turn_turned_job_data[47:44];
        5'd12: turn_piece_data <= turn_turned_job_data[51:48];
        5'd13: turn_piece_data <= turn_turned_job_data[55:52];
        5'd14: turn_piece_data <= turn_turned_job_data[59:56];
        5'd15: turn_piece_data <= turn_turned_job_data[63:60];
        5'd16: turn_piece_data <= turn_turned_job_data[67:64];
        5'd17: turn_piece_data <= turn_turned_job_data[71:68];
        5'd18: turn_piece_data <= turn_turned_job_data[75:72];
        5'd19: turn_piece_data <= turn_turned_job_data[79:76];
        5'd20: turn_piece_data <= turn_turned_job_data[83:80];
        5'd21: turn_piece_data <= turn_turned_job_data[87:84];
        5'd22: turn_piece_data <= turn_turned_job_data[91:88];
        default: turn_piece_data <= turn_turned_job_data[95:92];
      endcase
    end
    last_piece <= last_piece_of_size;
    last_count <= last_count_of_size;
    if (turn_turned_ready) begin
      numbered_final_column <= turn_piece_final_column;
      numbered_final_tile <= turn_piece_final_tile;
      numbered_ends_tile <= turn_piece_ends_tile;
      numbered_data <= turn_piece_data;
      numbered_final_piece <= piece == last_piece;
    end
    if (turn_turned_ready) begin
      counted_final_column <= numbered_final_column;
      counted_data <= numbered_data;
      counted_final_piece <= numbered_final_piece && !spent;
      counted_count <= !spent ? (numbered_final_piece ? last_count : 3'd4) : 3'd0;
    end
    if (turn_turned_ready) begin
      packer_taken_data <= !job_bad ? (counted_data & in_use) : 4'd0;
      packer_taken_count <= counted_count;
      packer_taken_last <= counted_final_piece && counted_final_column;
    end
    if (turn_turned_ready) begin
      packer_placed_data <= packer_taken_data;
      packer_placed_count <= packer_taken_count;
      packer_placed_last <= packer_taken_last;
      packer_placed_start <= packer_start;
    end
    if (packer_moved_skid_empty) begin
      packer_moved_skid_held_data <= packer_moved_skid_held_data_shifted;
      packer_moved_skid_held_last <= packer_placed_last;
      packer_moved_skid_held_end <= packer_moved_skid_held_end_sum;
      packer_moved_skid_held_spills <= packer_placed_last && (packer_moved_skid_held_end_sum >= 3'd5);
    end
    if (packer_moved_skid_ready) begin
      packer_moved_data <= packer_moved_skid_data;
      packer_moved_last <= packer_moved_skid_last;
      packer_moved_end <= packer_moved_skid_end;
      packer_moved_spills <= packer_moved_skid_spills;
    end
    if (bits_skid_empty) begin
      bits_skid_held_data <= packer_kept | (!packer_second ? packer_moved_data[3:0] : 4'd0);
      bits_skid_held_last <= packer_moved_last && packer_second_is_final;
    end
    if (bits_skid_ready) begin
      bits_data <= bits_skid_data;
      bits_last <= bits_skid_last;
    end
  end

  wire [11:0] unused_bits = {packer_moved_end[1:0], rotator_window0_offset[4], rotator_seam2[4:2], measured_data[20:16],
      placed_address[10]};
endmodule

// Checks both CRCs, and drops them.
// Described in CodeBlockJoiner.java, CrcDivider.java.
module harqgen_nr_sch_rx_joiner (
  input  wire       clk,
  input  wire       rst,
  // source_byte_*
  input  wire       source_byte_valid,
  input  wire       source_byte_which_crc,
  input  wire       source_byte_several,
  input  wire       source_byte_last,
  input  wire       source_byte_faulty,
  input  wire       source_byte_final_block,
  input  wire       source_byte_in_block_crc,
  input  wire [7:0] source_byte_data,
  input  wire       source_byte_tie,
  // joined_byte_*
  input  wire       joined_byte_taken,
  output wire       joined_byte_ready,
  // payload_byte_*
  output reg        payload_byte_taken,
  input  wire       payload_byte_ready,
  // checks_*
  output reg        checks_valid,
  input  wire       checks_ready,
  output reg        checks_last,
  output reg        checks_faulty,
  output reg        checks_tie,
  output reg        checks_block_holds,
  output reg        checks_whole_holds
);

  reg         checked_byte_taken;
  wire        checked_byte_ready;
  reg  [23:0] block_remainder;
  reg  [23:0] whole_remainder;
  reg         in_block;
  reg         in_whole;
  wire [7:0]  block_dividend;
  wire [7:0]  block_quotient;
  wire [31:0] block_divided;
  wire [7:0]  crc0_lane0_dividend;
  wire [7:0]  crc0_lane0_quotient;
  wire [31:0] crc0_lane0_divided;
  wire [7:0]  crc1_lane0_dividend;
  wire [7:0]  crc1_lane0_quotient;
  wire [23:0] crc1_lane0_divided;
  reg         divided_valid;
  reg         divided_several;
  reg         divided_faulty;
  reg         divided_final_block;
  reg         divided_tie;
  wire        in_block_term;
  wire [31:0] block_divided_term;
  wire [31:0] crc0_lane0_divided_term;
  wire [23:0] crc1_lane0_divided_term;

  assign joined_byte_ready = (payload_byte_taken || payload_byte_ready) && (checked_byte_taken || checked_byte_ready);
  assign in_block_term = source_byte_valid && !joined_byte_taken && !checked_byte_taken;
  assign block_dividend = (in_block ? block_remainder[7:0] : 8'd0) ^ source_byte_data;
  assign block_quotient = {(^block_dividend), (^block_dividend[6:0]), (^block_dividend[5:0]), (^block_dividend[4:0]),
      (^block_dividend[3:0]), (^block_dividend[2:0]), (^block_dividend[1:0]), block_dividend[0]};
  assign block_divided_term = {block_quotient[7], (^block_quotient[7:6]), (^block_quotient[6:5]),
      (^block_quotient[5:4]), (^block_quotient[4:3]), (^{block_quotient[7], block_quotient[3:2]}),
      (^{block_quotient[7:6], block_quotient[2:1]}), (^{block_quotient[6:5], block_quotient[1:0]}),
      (^{block_quotient[5:4], block_quotient[0]}), (^block_quotient[4:3]), (^block_quotient[3:2]),
      (^block_quotient[2:1]), (^block_quotient[1:0]), block_quotient[0], 9'd0, block_quotient[7],
      (^block_quotient[7:6]), (^block_quotient[6:5]), (^block_quotient[5:4]), (^block_quotient[4:3]),
      (^block_quotient[3:2]), (^block_quotient[2:1]), (^block_quotient[1:0]), block_quotient[0]};
  assign block_divided = {8'd0, (in_block ? block_remainder : 24'h0)} ^ block_divided_term;
  assign crc0_lane0_dividend = (in_whole ? whole_remainder[7:0] : 8'd0) ^ source_byte_data;
  assign crc0_lane0_quotient = {(^crc0_lane0_dividend[7:2]), (^crc0_lane0_dividend[6:1]), (^crc0_lane0_dividend[5:0]),
      (^crc0_lane0_dividend[4:0]), (^crc0_lane0_dividend[3:0]), (^crc0_lane0_dividend[2:0]),
      (^crc0_lane0_dividend[1:0]), crc0_lane0_dividend[0]};
  assign crc0_lane0_divided_term = {crc0_lane0_quotient[7], (^crc0_lane0_quotient[7:6]), (^crc0_lane0_quotient[6:5]),
      (^{crc0_lane0_quotient[7], crc0_lane0_quotient[5:4]}), (^{crc0_lane0_quotient[7:6], crc0_lane0_quotient[4:3]}),
      (^{crc0_lane0_quotient[7:5], crc0_lane0_quotient[3:2]}), (^{crc0_lane0_quotient[7:4], crc0_lane0_quotient[2:1]}),
      (^{crc0_lane0_quotient[7:3], crc0_lane0_quotient[1:0]}), (^{crc0_lane0_quotient[6:2], crc0_lane0_quotient[0]}),
      (^crc0_lane0_quotient[5:1]), (^{crc0_lane0_quotient[7], crc0_lane0_quotient[4:0]}),
      (^{crc0_lane0_quotient[7:6], crc0_lane0_quotient[3:0]}), (^{crc0_lane0_quotient[6:5], crc0_lane0_quotient[2:0]}),
      (^{crc0_lane0_quotient[5:4], crc0_lane0_quotient[1:0]}),
      (^{crc0_lane0_quotient[7], crc0_lane0_quotient[4:3], crc0_lane0_quotient[0]}),
      (^{crc0_lane0_quotient[6], crc0_lane0_quotient[3:2]}), (^{crc0_lane0_quotient[5], crc0_lane0_quotient[2:1]}),
      (^{crc0_lane0_quotient[7], crc0_lane0_quotient[4], crc0_lane0_quotient[1:0]}),
      (^{crc0_lane0_quotient[7:6], crc0_lane0_quotient[3], crc0_lane0_quotient[0]}),
      (^{crc0_lane0_quotient[6:5], crc0_lane0_quotient[2]}), (^{crc0_lane0_quotient[5:4], crc0_lane0_quotient[1]}),
      (^{crc0_lane0_quotient[4:3], crc0_lane0_quotient[0]}), (^crc0_lane0_quotient[3:2]),
      (^{crc0_lane0_quotient[7], crc0_lane0_quotient[2:1]}), (^{crc0_lane0_quotient[7:6], crc0_lane0_quotient[1:0]}),
      (^{crc0_lane0_quotient[6:5], crc0_lane0_quotient[0]}), (^crc0_lane0_quotient[5:4]), (^crc0_lane0_quotient[4:3]),
      (^crc0_lane0_quotient[3:2]), (^crc0_lane0_quotient[2:1]), (^crc0_lane0_quotient[1:0]), crc0_lane0_quotient[0]};
  assign crc0_lane0_divided = {8'd0, (in_whole ? whole_remainder : 24'h0)} ^ crc0_lane0_divided_term;
  assign crc1_lane0_dividend = (in_whole ? whole_remainder[7:0] : 8'd0) ^ source_byte_data;
  assign crc1_lane0_quotient = {(^{crc1_lane0_dividend[7], crc1_lane0_dividend[3]}),
      (^{crc1_lane0_dividend[6], crc1_lane0_dividend[2]}), (^{crc1_lane0_dividend[5], crc1_lane0_dividend[1]}),
      (^{crc1_lane0_dividend[4], crc1_lane0_dividend[0]}), crc1_lane0_dividend[3:0]};
  assign crc1_lane0_divided_term = {crc1_lane0_quotient[7:3], (^{crc1_lane0_quotient[7], crc1_lane0_quotient[2]}),
      (^{crc1_lane0_quotient[6], crc1_lane0_quotient[1]}), (^{crc1_lane0_quotient[5], crc1_lane0_quotient[0]}),
      crc1_lane0_quotient[4:1], (^{crc1_lane0_quotient[7], crc1_lane0_quotient[0]}), crc1_lane0_quotient[6:4],
      (^{crc1_lane0_quotient[7], crc1_lane0_quotient[3]}), (^{crc1_lane0_quotient[6], crc1_lane0_quotient[2]}),
      (^{crc1_lane0_quotient[5], crc1_lane0_quotient[1]}), (^{crc1_lane0_quotient[4], crc1_lane0_quotient[0]}),
      crc1_lane0_quotient[3:0]};
  assign crc1_lane0_divided = {8'd0, (in_whole ? whole_remainder[15:0] : 16'd0)} ^ crc1_lane0_divided_term;
  assign checked_byte_ready = !checks_valid;

  always @(posedge clk) begin
    if (rst) begin
      payload_byte_taken <= 1'b0;
      checked_byte_taken <= 1'b0;
      in_block <= 1'b0;
      in_whole <= 1'b0;
      divided_valid <= 1'b0;
      checks_valid <= 1'b0;
    end else begin
      payload_byte_taken <= source_byte_valid && !joined_byte_taken && (payload_byte_taken || payload_byte_ready) &&
          !joined_byte_ready;
      checked_byte_taken <= source_byte_valid && !joined_byte_taken && (checked_byte_taken || checked_byte_ready) &&
          !joined_byte_ready;
      if (in_block_term && checked_byte_ready) in_block <= !source_byte_last;
      if (in_block_term && checked_byte_ready) in_whole <= !(source_byte_last && source_byte_final_block);
      if (checked_byte_ready) divided_valid <= in_block_term && source_byte_last;
      checks_valid <= checks_valid ? !checks_ready : divided_valid;
    end
  end

  always @(posedge clk) begin
    if (in_block_term && checked_byte_ready) begin
      block_remainder <= block_divided[31:8];
      if (!source_byte_in_block_crc) begin
        whole_remainder <= source_byte_which_crc ? {8'd0, crc1_lane0_divided[23:8]} : crc0_lane0_divided[31:8];
      end
    end
    if (checked_byte_ready) begin
      divided_several <= source_byte_several;
      divided_faulty <= source_byte_faulty;
      divided_final_block <= source_byte_final_block;
      divided_tie <= source_byte_tie;
    end
    if (!checks_valid) begin
      checks_last <= divided_final_block;
      checks_faulty <= divided_faulty;
      checks_tie <= divided_tie;
      checks_block_holds <= (block_remainder == 24'h0) || !divided_several;
      checks_whole_holds <= whole_remainder == 24'h0;
    end
  end

  wire [23:0] unused_bits = {crc1_lane0_divided[7:0], crc0_lane0_divided[7:0], block_divided[7:0]};
endmodule

// verilator lint_restore
