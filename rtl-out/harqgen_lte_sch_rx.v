// Module harqgen_lte_sch_rx: LTE shared channel receiver, from LLRs to a checked block
//
// Generated; do not edit. To make it again:
//   harqgen generate lte-sch-rx -o .
//
// The receiver of LTE's downlink shared channel, and the inverse of lte-sch-tx: LLRs in, and a transport block
// with its ACK out. A symbol's LLRs go in together, as qam-demapper gives them. The core descrambles them, and
// passes each code block through five steps. Different blocks are in different steps at once, also across frames.
//
// | step | does | clocks for a code block |
// | --- | --- | --- |
// | Combining | Adds the LLRs to the sums of the circular buffer, after clearing or loading those | E / 2 and one for every 16 symbols; N_cb / 8 to clear or load, and for each halving |
// | Storing | Copies the sums to the de-interleaver | N_cb / 8 |
// | Loading | Gives them to the decoder of lte-turbo-decoder, with the fillers as sure zeros | K |
// | Decoding | Stops early on the block's CRC | Those of two passes for each iteration |
// | Checking | Checks the CRCs, keeps the bits and gives them out | K |
//
// Storing cannot overlap with combining or loading, and with one engine loading cannot overlap with decoding. With
// several, the rate is that of decoding alone down to about 4 iterations on 8 engines.
//
// An LLR is a soft bit: positive for 0, larger the surer it is, and 0 for a bit that was not sent. Scale them so
// that a bit without noise has a quarter to a half of the range.
//
// The settings are what a scheduler knows; the core works out the code blocks, the fillers, and each block's share
// of length and of nir. a may be any size, not only those of TS 36.213. A frame is refused if it needs a code
// block above max-k; if length is not whole symbols on every layer, or gives some code block none; or if nir
// leaves each under 4 places. A block's size is its a and N_cb, the places that nir leaves each code block; all
// else may change from one transmission to the next.
//
// A code block passes if its CRC holds. A bit of which nothing is known decodes as 1, and no CRC accepts a block
// of ones.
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
//   parameter  meaning
//   max-k      The largest block: 40 to 6144. Default: 6144.
//   max-a      The largest transport block: 1 to 391656. Default: 75376.
//   llr-bits   Bits in an LLR: 4 to 8. Default: 8.
//   engines    The most parts of a block that are decoded at once: 1, 2, 4, 8. Default: 1.
//   processes  The number of HARQ processes; more than 64 need soft=memory: 1 to 65536. Default: 1.
//   soft       Where the soft buffers are: in block RAM, behind two streams, or behind an AXI4 master: internal,
//              external, memory. Default: internal.
//   status     What comes with a frame: ok alone, or also a tag, the passes spent and each code block's verdict:
//              ok, full. Default: ok.
//
// Settings
//   setting     default        meaning
//   mod         qpsk           The modulation: qpsk, 16qam, 64qam, 256qam.
//   layers      1              The layers that carry the block: 1 to 4.
//   length      from the data  G, the bits of the transmission: 1 to 2097151.
//   rv          0              The redundancy version: 0 to 3.
//   nir         0              N_IR, the places of all code blocks' circular buffers; 0 for no limit: 0 to
//                              16777215.
//   scramble    0              1 to scramble with the Gold sequence: 0, 1.
//   c-init      0              The sequence's seed: 0 to 2147483647.
//   a           required       Bits in the transport block: 1 to 75376.
//   iterations  8              The most iterations, of two passes each: 1 to 32.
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
//   s_axis_tdata          in         64    see the bit layout; other bits are ignored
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
//   port                 bits       holds
//   s_axis_cfg_tdata     [1:0]      mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam
//   s_axis_cfg_tdata     [4:2]      layers: 1 to 4
//   s_axis_cfg_tdata     [25:5]     length: 1 to 2097151
//   s_axis_cfg_tdata     [27:26]    rv: 0 to 3
//   s_axis_cfg_tdata     [51:28]    nir: 0 to 16777215
//   s_axis_cfg_tdata     [52]       scramble: 0, 1
//   s_axis_cfg_tdata     [83:53]    c-init: 0 to 2147483647
//   s_axis_cfg_tdata     [100:84]   a: 1 to 75376
//   s_axis_cfg_tdata     [106:101]  iterations: 1 to 32
//   s_axis_cfg_tdata     [107]      early: 0, 1
//   s_axis_cfg_tdata     [108]      new: 0, 1
//   s_axis_tdata         [63:0]     llr: one symbol, the earliest lowest
//   m_axis_tdata         [7:0]      out: 8 bits, the earliest lowest
//   m_axis_tuser         [0]        1 on the last beat of a refused frame
//   m_axis_tuser         [4:1]      the number of items in this beat; unused lanes are 0
//   m_axis_status_tdata  [0]        ok: one bit
//   m_axis_status_tuser  [0]        1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     max(T_add + 2 * T_store, T_store + K, T_decoder) + 200 clocks for each code block, and for a
//            retransmission the latency and K more. T_add and T_store are those of combining and storing in the
//            table above. T_decoder is 2 I passes for I iterations, and with one engine K more; K + 298 clocks a
//            pass. With soft=memory and a latency of 100, add 282 + C * (282 + N_cb / 8), and after reset one for
//            every 16 processes. This is for equal frames back to back, with no gaps or stalls.
//   latency  T_add + 2 * T_store + K + 525 clocks and 2 I passes, all for the first code block. With soft=memory
//            and a latency of 100, add 282 + C * (282 + N_cb / 8), and after reset one for every 16 processes.
//            This is from the first input beat to the first beat of m_axis, in an idle core that is offered
//            settings and data together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in BlockReceiver.java, InternalStore.java, LteSchReceiver.java, ByteSlots.java, ProcessGate.java,
// LteLlrLocator.java, ReceiverOutputs.java, SumLayout.java, ByteAligner.java, SumClearer.java, Variant.java,
// LteSchRxCore.java, ProcessTable.java, ProcessDirectory.java, SoftStore.java.
module harqgen_lte_sch_rx (
  input  wire         clk,
  input  wire         rst,
  input  wire         s_axis_cfg_tvalid,
  output wire         s_axis_cfg_tready,
  input  wire [111:0] s_axis_cfg_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [63:0]  s_axis_tdata,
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
  reg  [1:0]  cfg_mod;
  reg  [2:0]  cfg_layers;
  reg  [20:0] cfg_length;
  reg  [1:0]  cfg_rv;
  reg  [23:0] cfg_nir;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
  reg  [16:0] cfg_a;
  reg  [5:0]  cfg_iterations;
  reg         cfg_early;
  reg         cfg_new;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [63:0] in_held_data;
  reg         in_held_last;
  wire [63:0] in_data;
  wire        in_last;
  wire [2:0]  planner_plan_pad;
  wire        planner_plan_several;
  wire [9:0]  planner_plan_larger;
  wire [14:0] planner_plan_spare;
  wire [25:0] planner_plan_short;
  wire [20:0] planner_plan_long;
  wire [3:0]  planner_plan_last_block;
  wire [3:0]  planner_plan_last_short;
  wire [14:0] planner_plan_ncb;
  wire        planner_plan_bad_known;
  wire        planner_plan_bad;
  wire        planner_plan_ready;
  reg         planned_valid;
  wire        planned_ready;
  reg  [1:0]  planned_mod;
  reg  [20:0] planned_length;
  reg  [1:0]  planned_rv;
  reg         planned_scramble;
  reg  [30:0] planned_c_init;
  reg  [16:0] planned_a;
  reg  [5:0]  planned_iterations;
  reg         planned_early;
  reg         planned_new;
  reg         planned_bad;
  reg  [20:0] planned_long_length;
  reg  [3:0]  planned_last_block;
  reg  [3:0]  planned_last_short;
  reg  [2:0]  planned_pad;
  reg         planned_several;
  reg  [9:0]  planned_larger_bytes;
  reg  [14:0] planned_larger_ncb;
  reg  [3:0]  planned_smaller_blocks;
  reg  [5:0]  planned_first_filler;
  reg         coding_frame_taken;
  wire        coding_frame_ready;
  reg         scrambling_frame_taken;
  wire        scrambling_frame_ready;
  wire        block_planner_sized_valid;
  wire        block_planner_sized_ready;
  wire [1:0]  block_planner_sized_mod;
  wire [20:0] block_planner_sized_length;
  wire [1:0]  block_planner_sized_rv;
  wire [16:0] block_planner_sized_a;
  wire [5:0]  block_planner_sized_iterations;
  wire        block_planner_sized_early;
  wire        block_planner_sized_new;
  wire        block_planner_sized_bad;
  wire [2:0]  block_planner_sized_pad;
  wire        block_planner_sized_several;
  wire [14:0] block_planner_sized_larger_ncb;
  wire        block_planner_sized_last;
  wire [3:0]  block_planner_sized_block;
  wire [9:0]  block_planner_sized_block_bytes;
  wire [12:0] block_planner_sized_k;
  wire [12:0] block_planner_sized_top;
  wire [5:0]  block_planner_sized_filler;
  wire [14:0] block_planner_sized_ncb;
  wire [14:0] block_planner_sized_last_place;
  wire        descrambler_out_valid;
  wire        descrambler_out_ready;
  wire [71:0] descrambler_out_data;
  wire        descrambler_out_last;
  wire        processes_ended;
  reg         processes_used0;
  reg         processes_in_use;
  reg  [32:0] processes_entry;
  reg         processes_phase_wait;
  reg         processes_phase_fetch;
  reg         processes_phase_compare;
  reg         processes_phase_decide;
  reg         processes_phase_pass;
  reg  [32:0] processes_stored;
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
  reg         processes_unhindered;
  reg         processes_admitted_valid;
  wire        processes_admitted_ready;
  reg  [1:0]  processes_admitted_mod;
  reg  [20:0] processes_admitted_length;
  reg  [1:0]  processes_admitted_rv;
  reg  [5:0]  processes_admitted_iterations;
  reg         processes_admitted_early;
  reg         processes_admitted_new;
  reg         processes_admitted_bad;
  reg  [2:0]  processes_admitted_pad;
  reg         processes_admitted_several;
  reg         processes_admitted_last;
  reg  [3:0]  processes_admitted_block;
  reg  [9:0]  processes_admitted_block_bytes;
  reg  [12:0] processes_admitted_k;
  reg  [12:0] processes_admitted_top;
  reg  [5:0]  processes_admitted_filler;
  reg  [14:0] processes_admitted_ncb;
  reg  [14:0] processes_admitted_last_place;
  reg  [31:0] processes_admitted_stored_size;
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
  reg  [3:0]  old_flag;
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
  reg  [3:0]  old_flag_fetched_stored_flags;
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
  reg         old_compared_grows;
  reg         old_sized_valid;
  wire        old_sized_ready;
  reg         old_sized_bad;
  reg         old_sized_last;
  reg  [14:0] old_sized_last_place;
  reg  [11:0] old_sized_last_read;
  reg         old_sized_loads;
  reg  [14:0] old_sized_block_words;
  reg  [14:0] old_offset0;
  reg         old_counted_valid;
  wire        old_counted_ready;
  reg         old_counted_bad;
  reg  [14:0] old_counted_last_place;
  reg  [11:0] old_counted_last_read;
  reg         old_counted_loads;
  reg  [14:0] old_counted_sum_offset;
  reg         old_located_valid;
  wire        old_located_ready;
  reg         old_located_bad;
  reg  [14:0] old_located_last_place;
  reg  [11:0] old_located_last_read;
  reg         old_located_loads;
  reg  [14:0] old_located_first_word;
  reg         old_run_valid;
  wire        old_run_ready;
  reg         old_run_bad;
  reg  [11:0] old_run_top;
  reg  [14:0] old_run_last_place;
  reg  [11:0] old_run_last_read;
  reg         old_run_loads;
  reg  [14:0] old_run_first_word;
  reg  [14:0] old_run_first_fill;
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
  wire        splitter_out_valid;
  wire        splitter_out_ready;
  wire [17:0] splitter_out_data;
  wire        splitter_out_bad;
  wire        splitter_out_starts_stretch;
  wire        selection_out_valid;
  wire        selection_out_ready;
  wire        selection_out_bad;
  wire        selection_out_last;
  wire [1:0]  selection_out_kept;
  wire [14:0] selection_out_buffer_place;
  wire [1:0]  selection_out_count;
  reg         locator_odd;
  reg         locator_read_skid_empty;
  wire        locator_read_skid_valid;
  wire        locator_read_skid_ready;
  reg         locator_read_skid_held_bad;
  reg         locator_read_skid_held_last;
  reg  [1:0]  locator_read_skid_held_kept;
  reg  [14:0] locator_read_skid_held_buffer_place;
  reg         locator_read_skid_held_odd;
  reg         locator_read_skid_held_takes_pair;
  wire        locator_read_skid_bad;
  wire        locator_read_skid_last;
  wire [1:0]  locator_read_skid_kept;
  wire [14:0] locator_read_skid_buffer_place;
  wire        locator_read_skid_odd;
  wire        locator_read_skid_takes_pair;
  reg         locator_read_valid;
  wire        locator_read_ready;
  reg         locator_read_bad;
  reg         locator_read_last;
  reg  [1:0]  locator_read_kept;
  reg  [14:0] locator_read_buffer_place;
  reg         locator_read_odd;
  reg         locator_read_takes_pair;
  wire        locator_added_ready;
  reg  [8:0]  locator_spare;
  reg         locator_spare_bad;
  reg         locator_addition_valid;
  wire        locator_addition_ready;
  reg         locator_addition_last;
  reg         locator_addition_bad;
  reg  [71:0] locator_addition_data;
  reg  [15:0] locator_addition_place;
  reg  [7:0]  locator_addition_enables;
  reg         locator_addition_starts_stretch;
  reg         locator_addition_straddles;
  reg         locator_second;
  wire        locator_second_is_final;
  wire        locator_second_ready;
  reg         addition_valid;
  wire        addition_ready;
  reg         addition_last;
  reg         addition_bad;
  reg  [71:0] addition_data;
  reg  [15:0] addition_place;
  reg  [7:0]  addition_enables;
  reg         addition_starts_stretch;
  reg         offered_empty;
  wire        offered_valid;
  wire        offered_ready;
  reg         offered_held_last;
  reg         offered_held_bad;
  reg  [71:0] offered_held_data;
  reg  [15:0] offered_held_place;
  reg  [7:0]  offered_held_enables;
  reg         offered_held_starts_stretch;
  wire        offered_last;
  wire        offered_bad;
  wire [71:0] offered_data;
  wire [15:0] offered_place;
  wire [7:0]  offered_enables;
  wire        offered_starts_stretch;
  wire        combiner_phase_announce;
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
  reg  [5:0]  combining_waiting1_iterations;
  reg         combining_waiting1_early;
  reg         combining_waiting1_bad;
  reg  [2:0]  combining_waiting1_pad;
  reg         combining_waiting1_several;
  reg         combining_waiting1_last;
  reg  [3:0]  combining_waiting1_block;
  reg  [9:0]  combining_waiting1_block_bytes;
  reg  [12:0] combining_waiting1_k;
  reg  [12:0] combining_waiting1_top;
  reg  [5:0]  combining_waiting1_filler;
  reg  [14:0] combining_waiting1_ncb;
  reg  [31:0] combining_waiting1_stored_size;
  reg         combining_waiting1_refused;
  reg         combining_waiting1_trusted;
  wire        combined_ready;
  wire        flagged_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [5:0]  job_iterations;
  reg         job_early;
  reg         job_bad;
  reg  [2:0]  job_pad;
  reg         job_several;
  reg         job_last;
  reg  [3:0]  job_block;
  reg  [9:0]  job_block_bytes;
  reg  [12:0] job_k;
  reg  [12:0] job_top;
  reg  [5:0]  job_filler;
  reg  [14:0] job_ncb;
  reg  [31:0] job_stored_size;
  reg         job_refused;
  reg         job_trusted;
  reg  [2:0]  job_sum_scale;
  reg         job_kept_block;
  reg         sum_job_taken;
  wire        sum_job_ready;
  reg         decode_job_taken;
  wire        decode_job_ready;
  reg         finish_job_taken;
  wire        finish_job_ready;
  reg         summing_valid;
  wire        summing_ready;
  reg  [12:0] summing_top;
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
  reg  [12:0] sum_skid_held_top;
  reg  [63:0] sum_skid_held_data;
  wire        sum_skid_last;
  wire [12:0] sum_skid_top;
  wire [63:0] sum_skid_data;
  reg         sum_valid;
  wire        sum_ready;
  reg         sum_last;
  reg  [12:0] sum_top;
  reg  [63:0] sum_data;
  reg         measured_sums_taken;
  wire        measured_sums_ready;
  reg         given_sums_taken;
  wire        given_sums_ready;
  wire        meter_measured_valid;
  wire        meter_measured_ready;
  reg         measuring_valid;
  wire        measuring_ready;
  reg  [5:0]  measuring_iterations;
  reg         measuring_early;
  reg         measuring_several;
  reg  [12:0] measuring_k;
  reg  [12:0] measuring_top;
  reg  [5:0]  measuring_filler;
  reg  [14:0] measuring_ncb;
  wire        measured_ready;
  reg         decoding_waiting1_valid;
  wire        decoding_waiting1_ready;
  reg  [5:0]  decoding_waiting1_iterations;
  reg         decoding_waiting1_early;
  reg         decoding_waiting1_several;
  reg  [12:0] decoding_waiting1_k;
  reg  [12:0] decoding_waiting1_top;
  reg  [5:0]  decoding_waiting1_filler;
  reg  [14:0] decoding_waiting1_ncb;
  reg         order_job_taken;
  wire        order_job_ready;
  reg         decoder_job_taken;
  wire        decoder_job_ready;
  wire        deinterleaver_out_valid;
  wire        deinterleaver_out_ready;
  wire [23:0] deinterleaver_out_data;
  wire        deinterleaver_out_last;
  wire        decoder_unloader_out_valid;
  wire        decoder_unloader_out_ready;
  wire        decoder_unloader_out_data;
  wire        decoder_unloader_out_last;
  wire [5:0]  decoder_unloader_out_filler;
  reg         bytes_byte_valid;
  wire        bytes_byte_ready;
  reg  [2:0]  bytes_byte_turn;
  reg  [7:0]  bytes_byte_words;
  reg         bytes_byte_last;
  reg  [5:0]  bytes_byte_filler;
  reg  [2:0]  bytes_position;
  reg         bytes_past_fillers;
  wire [7:0]  bytes_filler_lanes;
  reg         bytes_out_skid_empty;
  wire        bytes_out_skid_valid;
  wire        bytes_out_skid_ready;
  reg  [7:0]  bytes_out_skid_held_data;
  wire [7:0]  bytes_out_skid_data;
  reg         bytes_out_valid;
  wire        bytes_out_ready;
  reg  [7:0]  bytes_out_data;
  reg         finish_waiting1_valid;
  wire        finish_waiting1_ready;
  reg         finish_waiting1_bad;
  reg  [2:0]  finish_waiting1_pad;
  reg         finish_waiting1_several;
  reg         finish_waiting1_last;
  reg  [3:0]  finish_waiting1_block;
  reg  [9:0]  finish_waiting1_block_bytes;
  reg  [31:0] finish_waiting1_stored_size;
  reg         finish_waiting1_refused;
  reg         finish_waiting1_trusted;
  reg  [2:0]  finish_waiting1_sum_scale;
  reg         finish_waiting1_kept_block;
  reg         finish_waiting2_valid;
  wire        finish_waiting2_ready;
  reg         finish_waiting2_bad;
  reg  [2:0]  finish_waiting2_pad;
  reg         finish_waiting2_several;
  reg         finish_waiting2_last;
  reg  [3:0]  finish_waiting2_block;
  reg  [9:0]  finish_waiting2_block_bytes;
  reg  [31:0] finish_waiting2_stored_size;
  reg         finish_waiting2_refused;
  reg         finish_waiting2_trusted;
  reg  [2:0]  finish_waiting2_sum_scale;
  reg         finish_waiting2_kept_block;
  reg         byte_job_taken;
  wire        byte_job_ready;
  reg         store_job_taken;
  wire        store_job_ready;
  reg         source_slot_busy;
  reg         source_slot_done;
  wire        source_slot_ready;
  wire        source_slot_moves;
  reg         source_slot_job_bad;
  reg  [2:0]  source_slot_job_pad;
  reg         source_slot_job_several;
  reg         source_slot_job_refused;
  reg         source_slot_job_trusted;
  reg         source_slot_job_kept_block;
  reg         source_slot_job_faulty;
  reg         source_slot_job_final_block;
  reg  [2:0]  source_slot_job_tail;
  reg  [9:0]  source_slot_bytes_after;
  reg         source_slot_near_end;
  reg         source_sorted_skid_empty;
  wire        source_sorted_skid_valid;
  wire        source_sorted_skid_ready;
  reg         source_sorted_skid_held_bad;
  reg  [2:0]  source_sorted_skid_held_pad;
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
  wire [2:0]  source_sorted_skid_pad;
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
  reg  [2:0]  source_sorted_pad;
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
  reg  [13:0] source_byte_offset;
  reg         source_byte_counted_valid;
  reg         source_byte_counted_bad;
  reg  [2:0]  source_byte_counted_pad;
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
  reg  [13:0] source_byte_counted_frame_offset;
  reg         source_byte_located_valid;
  reg         source_byte_located_bad;
  reg  [2:0]  source_byte_located_pad;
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
  reg  [13:0] source_byte_located_stored_at;
  reg  [7:0]  source_decisions_bytes_word0;
  reg  [7:0]  source_decisions_bytes_fetched0;
  reg  [7:0]  source_decisions_bytes_word1;
  reg  [7:0]  source_decisions_bytes_fetched1;
  reg  [7:0]  source_decisions_bytes_word2;
  reg  [7:0]  source_decisions_bytes_fetched2;
  reg  [7:0]  source_decisions_bytes_word3;
  reg  [7:0]  source_decisions_bytes_fetched3;
  reg  [7:0]  source_decisions_bytes_word4;
  reg  [7:0]  source_decisions_bytes_fetched4;
  reg  [2:0]  source_decisions_bytes_page;
  reg  [2:0]  source_decisions_bytes_fetched_page;
  reg         source_byte_read_valid;
  reg         source_byte_read_bad;
  reg  [2:0]  source_byte_read_pad;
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
  reg  [13:0] source_byte_read_stored_at;
  reg         source_byte_fetched_valid;
  reg         source_byte_fetched_bad;
  reg  [2:0]  source_byte_fetched_pad;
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
  reg  [13:0] source_byte_fetched_stored_at;
  reg         source_old_byte_skid_empty;
  wire        source_old_byte_skid_valid;
  wire        source_old_byte_skid_ready;
  reg  [2:0]  source_old_byte_skid_held_pad;
  reg         source_old_byte_skid_held_several;
  reg         source_old_byte_skid_held_last;
  reg         source_old_byte_skid_held_refused;
  reg         source_old_byte_skid_held_kept_block;
  reg         source_old_byte_skid_held_faulty;
  reg         source_old_byte_skid_held_final_block;
  reg         source_old_byte_skid_held_payload;
  reg         source_old_byte_skid_held_due;
  reg         source_old_byte_skid_held_in_block_crc;
  reg  [13:0] source_old_byte_skid_held_stored_at;
  reg  [7:0]  source_old_byte_skid_held_data;
  wire [2:0]  source_old_byte_skid_pad;
  wire        source_old_byte_skid_several;
  wire        source_old_byte_skid_last;
  wire        source_old_byte_skid_refused;
  wire        source_old_byte_skid_kept_block;
  wire        source_old_byte_skid_faulty;
  wire        source_old_byte_skid_final_block;
  wire        source_old_byte_skid_payload;
  wire        source_old_byte_skid_due;
  wire        source_old_byte_skid_in_block_crc;
  wire [13:0] source_old_byte_skid_stored_at;
  wire [7:0]  source_old_byte_skid_data;
  reg         source_old_byte_valid;
  wire        source_old_byte_ready;
  reg  [2:0]  source_old_byte_pad;
  reg         source_old_byte_several;
  reg         source_old_byte_last;
  reg         source_old_byte_refused;
  reg         source_old_byte_kept_block;
  reg         source_old_byte_faulty;
  reg         source_old_byte_final_block;
  reg         source_old_byte_payload;
  reg         source_old_byte_due;
  reg         source_old_byte_in_block_crc;
  reg  [13:0] source_old_byte_stored_at;
  reg  [7:0]  source_old_byte_data;
  wire        source_kept_ready;
  wire        source_wanted_ready;
  wire        source_decoded_ready;
  wire        source_either_ready;
  reg         source_byte_skid_empty;
  wire        source_byte_skid_valid;
  wire        source_byte_skid_ready;
  reg  [2:0]  source_byte_skid_held_pad;
  reg         source_byte_skid_held_several;
  reg         source_byte_skid_held_last;
  reg         source_byte_skid_held_refused;
  reg         source_byte_skid_held_faulty;
  reg         source_byte_skid_held_final_block;
  reg         source_byte_skid_held_payload;
  reg         source_byte_skid_held_due;
  reg         source_byte_skid_held_in_block_crc;
  reg  [13:0] source_byte_skid_held_stored_at;
  reg  [7:0]  source_byte_skid_held_data;
  wire [2:0]  source_byte_skid_pad;
  wire        source_byte_skid_several;
  wire        source_byte_skid_last;
  wire        source_byte_skid_refused;
  wire        source_byte_skid_faulty;
  wire        source_byte_skid_final_block;
  wire        source_byte_skid_payload;
  wire        source_byte_skid_due;
  wire        source_byte_skid_in_block_crc;
  wire [13:0] source_byte_skid_stored_at;
  wire [7:0]  source_byte_skid_data;
  reg         source_byte_valid;
  wire        source_byte_ready;
  reg  [2:0]  source_byte_pad;
  reg         source_byte_several;
  reg         source_byte_last;
  reg         source_byte_refused;
  reg         source_byte_faulty;
  reg         source_byte_final_block;
  reg         source_byte_payload;
  reg         source_byte_due;
  reg         source_byte_in_block_crc;
  reg  [13:0] source_byte_stored_at;
  reg  [7:0]  source_byte_data;
  reg         joined_byte_taken;
  wire        joined_byte_ready;
  reg         stored_byte_taken;
  wire        joiner_payload_byte_taken;
  wire        joiner_payload_byte_ready;
  wire        joiner_checks_valid;
  wire        joiner_checks_ready;
  wire        joiner_checks_last;
  wire        joiner_checks_faulty;
  wire        joiner_checks_block_holds;
  wire        joiner_checks_whole_holds;
  reg         payload_skid_empty;
  wire        payload_skid_valid;
  wire        payload_skid_ready;
  reg         payload_skid_held_bad;
  reg  [2:0]  payload_skid_held_pad;
  reg         payload_skid_held_last;
  reg  [7:0]  payload_skid_held_data;
  wire        payload_skid_bad;
  wire [2:0]  payload_skid_pad;
  wire        payload_skid_last;
  wire [7:0]  payload_skid_data;
  reg         payload_valid;
  wire        payload_ready;
  reg         payload_bad;
  reg  [2:0]  payload_pad;
  reg         payload_last;
  reg  [7:0]  payload_data;
  reg         aligned_flush;
  wire        aligned_flush_is_final;
  wire        aligned_flush_ready;
  reg  [7:0]  aligned_before;
  reg         aligned_begun;
  reg         aligned_skid_empty;
  wire        aligned_skid_valid;
  wire        aligned_skid_ready;
  reg         aligned_skid_held_bad;
  reg         aligned_skid_held_last;
  reg  [7:0]  aligned_skid_held_data;
  reg  [3:0]  aligned_skid_held_count;
  wire        aligned_skid_bad;
  wire        aligned_skid_last;
  wire [7:0]  aligned_skid_data;
  wire [3:0]  aligned_skid_count;
  reg         aligned_valid;
  wire        aligned_ready;
  reg         aligned_bad;
  reg         aligned_last;
  reg  [7:0]  aligned_data;
  reg  [3:0]  aligned_count;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [7:0]  out_skid_held_data;
  reg  [3:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [7:0]  out_skid_data;
  wire [3:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [7:0]  out_data;
  reg  [3:0]  out_count;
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
  reg  [13:0] new_byte_write_stored_at;
  reg  [7:0]  new_byte_write_data;
  wire        new_ended_ready;
  reg         end_waiting1_valid;
  wire        end_waiting1_ready;
  reg         end_waiting1_bad;
  reg  [31:0] end_waiting1_stored_size;
  reg         end_waiting1_refused;
  reg         end_waiting1_trusted;
  reg         end_waiting2_valid;
  wire        end_waiting2_ready;
  reg         end_waiting2_bad;
  reg  [31:0] end_waiting2_stored_size;
  reg         end_waiting2_refused;
  reg         end_waiting2_trusted;
  wire        processes_entry_enable;
  wire        processes_entry_address;
  wire [7:0]  bytes_out_skid_held_data_term;
  wire        source_sorted_skid_held_in_block_crc_term;
  wire [10:0] source_decisions_bytes_word0_address;
  reg  [7:0]  source_old_byte_skid_held_data_choice;
  wire [15:0] aligned_skid_held_data_shifted;
  wire [3:0]  aligned_skid_held_count_difference;
  wire        decisions_bytes0_write_enable;
  wire [10:0] decisions_bytes0_write_address;
  wire        decisions_bytes1_write_enable;
  wire        decisions_bytes2_write_enable;
  wire        decisions_bytes3_write_enable;
  wire        decisions_bytes4_write_enable;
  wire        decisions_flags_write_enable;
  wire [3:0]  decisions_flags_write_data;
  wire        processes_entries_write_enable;
  wire [32:0] processes_entries_write_data;

  harqgen_lte_sch_rx_planner planner (
    .clk             (clk),
    .rst             (rst),
    .cfg_valid       (cfg_valid),
    .cfg_ready       (cfg_ready),
    .cfg_mod         (cfg_mod),
    .cfg_layers      (cfg_layers),
    .cfg_length      (cfg_length),
    .cfg_nir         (cfg_nir),
    .cfg_a           (cfg_a),
    .cfg_illegal     (cfg_illegal),
    .plan_pad        (planner_plan_pad),
    .plan_several    (planner_plan_several),
    .plan_larger     (planner_plan_larger),
    .plan_spare      (planner_plan_spare),
    .plan_short      (planner_plan_short),
    .plan_long       (planner_plan_long),
    .plan_last_block (planner_plan_last_block),
    .plan_last_short (planner_plan_last_short),
    .plan_ncb        (planner_plan_ncb),
    .plan_bad_known  (planner_plan_bad_known),
    .plan_bad        (planner_plan_bad),
    .plan_ready      (planner_plan_ready)
  );

  harqgen_lte_sch_rx_block_planner block_planner (
    .clk                    (clk),
    .rst                    (rst),
    .planned_valid          (planned_valid),
    .planned_mod            (planned_mod),
    .planned_length         (planned_length),
    .planned_rv             (planned_rv),
    .planned_a              (planned_a),
    .planned_iterations     (planned_iterations),
    .planned_early          (planned_early),
    .planned_new            (planned_new),
    .planned_bad            (planned_bad),
    .planned_long_length    (planned_long_length),
    .planned_last_block     (planned_last_block),
    .planned_last_short     (planned_last_short),
    .planned_pad            (planned_pad),
    .planned_several        (planned_several),
    .planned_larger_bytes   (planned_larger_bytes),
    .planned_larger_ncb     (planned_larger_ncb),
    .planned_smaller_blocks (planned_smaller_blocks),
    .planned_first_filler   (planned_first_filler),
    .coding_frame_taken     (coding_frame_taken),
    .coding_frame_ready     (coding_frame_ready),
    .sized_valid            (block_planner_sized_valid),
    .sized_ready            (block_planner_sized_ready),
    .sized_mod              (block_planner_sized_mod),
    .sized_length           (block_planner_sized_length),
    .sized_rv               (block_planner_sized_rv),
    .sized_a                (block_planner_sized_a),
    .sized_iterations       (block_planner_sized_iterations),
    .sized_early            (block_planner_sized_early),
    .sized_new              (block_planner_sized_new),
    .sized_bad              (block_planner_sized_bad),
    .sized_pad              (block_planner_sized_pad),
    .sized_several          (block_planner_sized_several),
    .sized_larger_ncb       (block_planner_sized_larger_ncb),
    .sized_last             (block_planner_sized_last),
    .sized_block            (block_planner_sized_block),
    .sized_block_bytes      (block_planner_sized_block_bytes),
    .sized_k                (block_planner_sized_k),
    .sized_top              (block_planner_sized_top),
    .sized_filler           (block_planner_sized_filler),
    .sized_ncb              (block_planner_sized_ncb),
    .sized_last_place       (block_planner_sized_last_place)
  );

  harqgen_lte_sch_rx_descrambler descrambler (
    .clk                    (clk),
    .rst                    (rst),
    .in_valid               (in_valid),
    .in_ready               (in_ready),
    .in_data                (in_data),
    .in_last                (in_last),
    .planned_valid          (planned_valid),
    .planned_mod            (planned_mod),
    .planned_scramble       (planned_scramble),
    .planned_c_init         (planned_c_init),
    .scrambling_frame_taken (scrambling_frame_taken),
    .scrambling_frame_ready (scrambling_frame_ready),
    .out_valid              (descrambler_out_valid),
    .out_ready              (descrambler_out_ready),
    .out_data               (descrambler_out_data),
    .out_last               (descrambler_out_last)
  );

  harqgen_lte_sch_rx_splitter splitter (
    .clk                       (clk),
    .rst                       (rst),
    .descrambler_out_valid     (descrambler_out_valid),
    .descrambler_out_ready     (descrambler_out_ready),
    .descrambler_out_data      (descrambler_out_data),
    .descrambler_out_last      (descrambler_out_last),
    .processes_admitted_valid  (processes_admitted_valid),
    .processes_admitted_mod    (processes_admitted_mod),
    .processes_admitted_length (processes_admitted_length),
    .processes_admitted_bad    (processes_admitted_bad),
    .processes_admitted_last   (processes_admitted_last),
    .add_job_taken             (add_job_taken),
    .symbol_job_taken          (symbol_job_taken),
    .symbol_job_ready          (symbol_job_ready),
    .out_valid                 (splitter_out_valid),
    .out_ready                 (splitter_out_ready),
    .out_data                  (splitter_out_data),
    .out_bad                   (splitter_out_bad),
    .out_starts_stretch        (splitter_out_starts_stretch)
  );

  harqgen_lte_sch_rx_selection selection (
    .clk                       (clk),
    .rst                       (rst),
    .processes_admitted_valid  (processes_admitted_valid),
    .processes_admitted_length (processes_admitted_length),
    .processes_admitted_rv     (processes_admitted_rv),
    .processes_admitted_bad    (processes_admitted_bad),
    .processes_admitted_top    (processes_admitted_top),
    .processes_admitted_filler (processes_admitted_filler),
    .processes_admitted_ncb    (processes_admitted_ncb),
    .add_job_taken             (add_job_taken),
    .place_job_taken           (place_job_taken),
    .place_job_ready           (place_job_ready),
    .out_valid                 (selection_out_valid),
    .out_ready                 (selection_out_ready),
    .out_bad                   (selection_out_bad),
    .out_last                  (selection_out_last),
    .out_kept                  (selection_out_kept),
    .out_buffer_place          (selection_out_buffer_place),
    .out_count                 (selection_out_count)
  );

  harqgen_lte_sch_rx_combiner combiner (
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
    .offered_last            (offered_last),
    .offered_bad             (offered_bad),
    .offered_data            (offered_data),
    .offered_place           (offered_place),
    .offered_enables         (offered_enables),
    .offered_starts_stretch  (offered_starts_stretch),
    .announced_taken         (combiner_announced_taken),
    .announced_ready         (combiner_announced_ready),
    .out_valid               (combiner_out_valid),
    .out_ready               (combiner_out_ready),
    .out_last                (combiner_out_last),
    .out_data                (combiner_out_data),
    .phase_announce          (combiner_phase_announce),
    .fill_bad                (combiner_fill_bad),
    .add_bad                 (combiner_add_bad),
    .halver_scale            (combiner_halver_scale)
  );

  harqgen_lte_sch_rx_meter meter (
    .clk                 (clk),
    .rst                 (rst),
    .sum_valid           (sum_valid),
    .sum_last            (sum_last),
    .measured_sums_taken (measured_sums_taken),
    .measured_sums_ready (measured_sums_ready),
    .measured_valid      (meter_measured_valid),
    .measured_ready      (meter_measured_ready)
  );

  harqgen_lte_sch_rx_deinterleaver deinterleaver (
    .clk                      (clk),
    .rst                      (rst),
    .sum_valid                (sum_valid),
    .sum_last                 (sum_last),
    .sum_top                  (sum_top),
    .sum_data                 (sum_data),
    .given_sums_taken         (given_sums_taken),
    .given_sums_ready         (given_sums_ready),
    .decoding_waiting1_valid  (decoding_waiting1_valid),
    .decoding_waiting1_top    (decoding_waiting1_top),
    .decoding_waiting1_filler (decoding_waiting1_filler),
    .decoding_waiting1_ncb    (decoding_waiting1_ncb),
    .order_job_taken          (order_job_taken),
    .order_job_ready          (order_job_ready),
    .out_valid                (deinterleaver_out_valid),
    .out_ready                (deinterleaver_out_ready),
    .out_data                 (deinterleaver_out_data),
    .out_last                 (deinterleaver_out_last)
  );

  harqgen_lte_sch_rx_decoder decoder (
    .clk                          (clk),
    .rst                          (rst),
    .decoding_waiting1_valid      (decoding_waiting1_valid),
    .decoding_waiting1_iterations (decoding_waiting1_iterations),
    .decoding_waiting1_early      (decoding_waiting1_early),
    .decoding_waiting1_several    (decoding_waiting1_several),
    .decoding_waiting1_k          (decoding_waiting1_k),
    .decoding_waiting1_filler     (decoding_waiting1_filler),
    .decoder_job_taken            (decoder_job_taken),
    .decoder_job_ready            (decoder_job_ready),
    .deinterleaver_out_valid      (deinterleaver_out_valid),
    .deinterleaver_out_ready      (deinterleaver_out_ready),
    .deinterleaver_out_data       (deinterleaver_out_data),
    .deinterleaver_out_last       (deinterleaver_out_last),
    .unloader_out_valid           (decoder_unloader_out_valid),
    .unloader_out_ready           (decoder_unloader_out_ready),
    .unloader_out_data            (decoder_unloader_out_data),
    .unloader_out_last            (decoder_unloader_out_last),
    .unloader_out_filler          (decoder_unloader_out_filler)
  );

  harqgen_lte_sch_rx_joiner joiner (
    .clk                      (clk),
    .rst                      (rst),
    .source_byte_valid        (source_byte_valid),
    .source_byte_several      (source_byte_several),
    .source_byte_last         (source_byte_last),
    .source_byte_faulty       (source_byte_faulty),
    .source_byte_final_block  (source_byte_final_block),
    .source_byte_in_block_crc (source_byte_in_block_crc),
    .source_byte_data         (source_byte_data),
    .joined_byte_taken        (joined_byte_taken),
    .joined_byte_ready        (joined_byte_ready),
    .payload_byte_taken       (joiner_payload_byte_taken),
    .payload_byte_ready       (joiner_payload_byte_ready),
    .checks_valid             (joiner_checks_valid),
    .checks_ready             (joiner_checks_ready),
    .checks_last              (joiner_checks_last),
    .checks_faulty            (joiner_checks_faulty),
    .checks_block_holds       (joiner_checks_block_holds),
    .checks_whole_holds       (joiner_checks_whole_holds)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_layers != 3'd0) && (cfg_layers < 3'd5) && (cfg_length != 21'h0) && (cfg_a != 17'd0) &&
      ((cfg_a[16:4] < 13'd4711) || (cfg_a == 17'd75376)) && (cfg_iterations != 6'd0) && (cfg_iterations < 6'd33));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign planner_plan_ready = !planned_valid;
  assign planned_ready = (coding_frame_taken || coding_frame_ready) &&
      (scrambling_frame_taken || scrambling_frame_ready);
  assign processes_entry_enable = 1'b1;
  assign processes_entry_address = 1'b0;
  assign block_planner_sized_ready = processes_passing_ready && processes_phase_pass;
  assign processes_begun = block_planner_sized_valid && processes_phase_pass && processes_passing_ready &&
      block_planner_sized_last;
  assign processes_begun_ready = !processes_under_way0_valid;
  assign processes_under_way0_ready = !processes_under_way1_valid;
  assign processes_under_way1_ready = !processes_under_way2_valid;
  assign processes_under_way2_ready = !processes_under_way3_valid;
  assign processes_under_way3_ready = !processes_under_way4_valid;
  assign processes_under_way4_ready = !processes_under_way5_valid;
  assign processes_under_way5_ready = !processes_under_way6_valid;
  assign processes_under_way6_ready = !processes_under_way7_valid;
  assign processes_passing_ready = !processes_admitted_valid;
  assign processes_admitted_ready = (add_job_taken || add_job_ready) && (arrived_job_taken || arrived_job_ready);
  assign arrived_job_ready = (recall_job_taken || recall_job_ready) && (own_job_taken || own_job_ready);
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
  assign selection_out_ready = locator_read_skid_empty;
  assign locator_read_skid_valid = selection_out_valid || !locator_read_skid_empty;
  assign locator_read_skid_bad = locator_read_skid_empty ? selection_out_bad : locator_read_skid_held_bad;
  assign locator_read_skid_last = locator_read_skid_empty ? selection_out_last : locator_read_skid_held_last;
  assign locator_read_skid_kept = locator_read_skid_empty ? selection_out_kept : locator_read_skid_held_kept;
  assign locator_read_skid_buffer_place = locator_read_skid_empty ? selection_out_buffer_place :
      locator_read_skid_held_buffer_place;
  assign locator_read_skid_odd = locator_read_skid_empty ? locator_odd : locator_read_skid_held_odd;
  assign locator_read_skid_takes_pair = locator_read_skid_empty ? !(locator_odd && selection_out_count[0]) :
      locator_read_skid_held_takes_pair;
  assign locator_read_skid_ready = locator_read_ready || !locator_read_valid;
  assign locator_read_ready = locator_added_ready && (!locator_read_takes_pair || splitter_out_valid);
  assign splitter_out_ready = locator_added_ready && locator_read_valid && locator_read_takes_pair;
  assign locator_added_ready = locator_addition_ready || !locator_addition_valid;
  assign locator_second_is_final = locator_second == locator_addition_straddles;
  assign locator_addition_ready = locator_second_ready && locator_second_is_final;
  assign locator_second_ready = addition_ready || !addition_valid;
  assign addition_ready = offered_empty;
  assign offered_valid = addition_valid || !offered_empty;
  assign offered_last = offered_empty ? addition_last : offered_held_last;
  assign offered_bad = offered_empty ? addition_bad : offered_held_bad;
  assign offered_data = offered_empty ? addition_data : offered_held_data;
  assign offered_place = offered_empty ? addition_place : offered_held_place;
  assign offered_enables = offered_empty ? addition_enables : offered_held_enables;
  assign offered_starts_stretch = offered_empty ? addition_starts_stretch : offered_held_starts_stretch;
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
  assign sum_skid_top = sum_skid_empty ? summing_top : sum_skid_held_top;
  assign sum_skid_data = sum_skid_empty ? combiner_out_data : sum_skid_held_data;
  assign sum_skid_ready = sum_ready || !sum_valid;
  assign sum_ready = (measured_sums_taken || measured_sums_ready) && (given_sums_taken || given_sums_ready);
  assign job_wanted_ready = !measuring_valid;
  assign measuring_ready = measured_ready && meter_measured_valid;
  assign meter_measured_ready = measured_ready && measuring_valid;
  assign measured_ready = !decoding_waiting1_valid;
  assign decoding_waiting1_ready = (order_job_taken || order_job_ready) && (decoder_job_taken || decoder_job_ready);
  assign decoder_unloader_out_ready = bytes_byte_ready || !bytes_byte_valid;
  assign bytes_filler_lanes = {1'b0, (bytes_byte_filler[2:0] >= 3'd7), (bytes_byte_filler[2:1] >= 2'd3),
      (bytes_byte_filler[2:0] >= 3'd5), bytes_byte_filler[2],
      !(!bytes_byte_filler[2] && (bytes_byte_filler[1:0] < 2'd3)), (bytes_byte_filler[2:1] != 2'd0),
      (bytes_byte_filler[2:0] != 3'd0)};
  assign bytes_byte_ready = bytes_out_skid_empty;
  assign bytes_out_skid_valid = (bytes_byte_valid &&
      ((bytes_position == bytes_byte_filler[5:3]) || bytes_past_fillers)) || !bytes_out_skid_empty;
  assign bytes_out_skid_held_data_term = bytes_byte_words & ~(!bytes_past_fillers ? bytes_filler_lanes : 8'd0);
  assign bytes_out_skid_data = bytes_out_skid_empty ? bytes_out_skid_held_data_term : bytes_out_skid_held_data;
  assign bytes_out_skid_ready = bytes_out_ready || !bytes_out_valid;
  assign finish_job_ready = !finish_waiting1_valid;
  assign finish_waiting1_ready = !finish_waiting2_valid;
  assign finish_waiting2_ready = (byte_job_taken || byte_job_ready) && (store_job_taken || store_job_ready);
  assign source_slot_moves = source_slot_ready || !source_slot_busy;
  assign byte_job_ready = source_slot_moves && source_slot_done;
  assign source_slot_ready = source_sorted_skid_empty;
  assign source_sorted_skid_valid = source_slot_busy || !source_sorted_skid_empty;
  assign source_sorted_skid_held_in_block_crc_term = source_slot_job_several && source_slot_near_end &&
      !source_slot_bytes_after[2] && (source_slot_bytes_after[1:0] < 2'd3);
  assign source_sorted_skid_bad = source_sorted_skid_empty ? source_slot_job_bad : source_sorted_skid_held_bad;
  assign source_sorted_skid_pad = source_sorted_skid_empty ? source_slot_job_pad : source_sorted_skid_held_pad;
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

  always @(*) begin
    case (source_decisions_bytes_fetched_page)
      3'd0: source_old_byte_skid_held_data_choice = source_decisions_bytes_fetched0;
      3'd1: source_old_byte_skid_held_data_choice = source_decisions_bytes_fetched1;
      3'd2: source_old_byte_skid_held_data_choice = source_decisions_bytes_fetched2;
      3'd3: source_old_byte_skid_held_data_choice = source_decisions_bytes_fetched3;
      default: source_old_byte_skid_held_data_choice = source_decisions_bytes_fetched4;
    endcase
  end

  assign source_old_byte_skid_pad = source_old_byte_skid_empty ? source_byte_fetched_pad :
      source_old_byte_skid_held_pad;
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
  assign source_old_byte_skid_data = source_old_byte_skid_empty ?
      ((source_byte_fetched_trusted && !source_byte_fetched_bad) ? source_old_byte_skid_held_data_choice : 8'd0) :
      source_old_byte_skid_held_data;
  assign source_old_byte_skid_ready = source_old_byte_ready || !source_old_byte_valid;
  assign source_old_byte_ready = source_old_byte_kept_block ? source_kept_ready : source_wanted_ready;
  assign source_wanted_ready = source_decoded_ready && bytes_out_valid;
  assign bytes_out_ready = source_decoded_ready && source_old_byte_valid && !source_old_byte_kept_block;
  assign source_kept_ready = source_either_ready;
  assign source_decoded_ready = source_either_ready && !(source_old_byte_valid && source_old_byte_kept_block);
  assign source_either_ready = source_byte_skid_empty;
  assign source_byte_skid_valid = (source_old_byte_valid && source_old_byte_kept_block) ||
      (source_old_byte_valid && !source_old_byte_kept_block && bytes_out_valid) || !source_byte_skid_empty;
  assign source_byte_skid_pad = source_byte_skid_empty ? source_old_byte_pad : source_byte_skid_held_pad;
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
      ((source_old_byte_valid && source_old_byte_kept_block) ? source_old_byte_data : bytes_out_data) :
      source_byte_skid_held_data;
  assign source_byte_skid_ready = source_byte_ready || !source_byte_valid;
  assign source_byte_ready = joined_byte_taken || joined_byte_ready;
  assign joiner_payload_byte_ready = payload_skid_empty;
  assign payload_skid_valid = (source_byte_valid && !joined_byte_taken && !joiner_payload_byte_taken &&
      source_byte_payload) || !payload_skid_empty;
  assign payload_skid_bad = payload_skid_empty ? source_byte_faulty : payload_skid_held_bad;
  assign payload_skid_pad = payload_skid_empty ? source_byte_pad : payload_skid_held_pad;
  assign payload_skid_last = payload_skid_empty ? source_byte_due : payload_skid_held_last;
  assign payload_skid_data = payload_skid_empty ? source_byte_data : payload_skid_held_data;
  assign payload_skid_ready = payload_ready || !payload_valid;
  assign aligned_flush_is_final = aligned_flush == payload_last;
  assign payload_ready = aligned_flush_ready && aligned_flush_is_final;
  assign aligned_flush_ready = aligned_skid_empty;
  assign aligned_skid_valid = (payload_valid && aligned_begun) || !aligned_skid_empty;
  assign aligned_skid_held_data_shifted = {(!(payload_last && aligned_flush_is_final) ? payload_data : 8'd0),
      aligned_before} >> payload_pad;
  assign aligned_skid_held_count_difference = 4'd8 -
      {1'b0, ((payload_last && aligned_flush_is_final) ? payload_pad : 3'd0)};
  assign aligned_skid_bad = aligned_skid_empty ? payload_bad : aligned_skid_held_bad;
  assign aligned_skid_last = aligned_skid_empty ? (payload_last && aligned_flush_is_final) : aligned_skid_held_last;
  assign aligned_skid_data = aligned_skid_empty ? aligned_skid_held_data_shifted[7:0] : aligned_skid_held_data;
  assign aligned_skid_count = aligned_skid_empty ? aligned_skid_held_count_difference : aligned_skid_held_count;
  assign aligned_skid_ready = aligned_ready || !aligned_valid;
  assign aligned_ready = out_skid_empty;
  assign out_skid_valid = aligned_valid || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (aligned_bad && aligned_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? aligned_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? aligned_data : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? aligned_count : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;
  assign passed = joiner_checks_block_holds;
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
      (new_byte_write_stored_at[13:11] == 3'd0);
  assign decisions_bytes0_write_address = new_byte_write_stored_at[10:0];
  assign decisions_bytes1_write_enable = new_byte_write_valid && !new_byte_write_refused &&
      (new_byte_write_stored_at[13:11] == 3'd1);
  assign decisions_bytes2_write_enable = new_byte_write_valid && !new_byte_write_refused &&
      (new_byte_write_stored_at[13:11] == 3'd2);
  assign decisions_bytes3_write_enable = new_byte_write_valid && !new_byte_write_refused &&
      (new_byte_write_stored_at[13:11] == 3'd3);
  assign decisions_bytes4_write_enable = new_byte_write_valid && !new_byte_write_refused &&
      (new_byte_write_stored_at[13:11] == 3'd4);
  assign verdict_ready = new_ended_ready && finish_waiting2_valid && !store_job_taken;
  assign store_job_ready = new_ended_ready && verdict_valid;
  assign decisions_flags_write_enable = verdict_valid && finish_waiting2_valid && !store_job_taken &&
      !finish_waiting2_refused;
  assign decisions_flags_write_data = {finish_waiting2_sum_scale, verdict_data};
  assign new_ended_ready = !end_waiting1_valid;
  assign end_waiting1_ready = !end_waiting2_valid;
  assign end_waiting2_ready = (processes_phase_wait || processes_phase_pass) && processes_under_way7_valid;
  assign processes_under_way7_ready = processes_ended;
  assign processes_ended = end_waiting2_valid && end_waiting2_ready;
  assign processes_entries_write_enable = processes_ended && !end_waiting2_refused;
  assign processes_entries_write_data = {end_waiting2_stored_size, end_waiting2_trusted};

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      planned_valid <= 1'b0;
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
      locator_odd <= 1'b0;
      locator_read_skid_empty <= 1'b1;
      locator_read_valid <= 1'b0;
      locator_addition_valid <= 1'b0;
      locator_second <= 1'b0;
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
      order_job_taken <= 1'b0;
      decoder_job_taken <= 1'b0;
      bytes_byte_turn <= 3'd0;
      bytes_byte_valid <= 1'b0;
      bytes_position <= 3'd0;
      bytes_past_fillers <= 1'b0;
      bytes_out_skid_empty <= 1'b1;
      bytes_out_valid <= 1'b0;
      finish_waiting1_valid <= 1'b0;
      finish_waiting2_valid <= 1'b0;
      byte_job_taken <= 1'b0;
      store_job_taken <= 1'b0;
      source_slot_busy <= 1'b0;
      source_slot_done <= 1'b1;
      source_sorted_skid_empty <= 1'b1;
      source_sorted_valid <= 1'b0;
      source_byte_offset <= 14'd0;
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
      payload_skid_empty <= 1'b1;
      payload_valid <= 1'b0;
      aligned_flush <= 1'b0;
      aligned_begun <= 1'b0;
      aligned_skid_empty <= 1'b1;
      aligned_valid <= 1'b0;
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
      planned_valid <= planned_valid ? !planned_ready : planner_plan_bad_known;
      coding_frame_taken <= planned_valid && (coding_frame_taken || coding_frame_ready) && !planned_ready;
      scrambling_frame_taken <= planned_valid && (scrambling_frame_taken || scrambling_frame_ready) && !planned_ready;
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
      processes_unhindered <= processes_phase_wait && block_planner_sized_valid && processes_begun_ready &&
          (block_planner_sized_new || !(processes_under_way0_valid || processes_under_way1_valid ||
          processes_under_way2_valid || processes_under_way3_valid || processes_under_way4_valid ||
          processes_under_way5_valid || processes_under_way6_valid || processes_under_way7_valid));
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
          (block_planner_sized_valid && processes_phase_pass && (block_planner_sized_last || !processes_refused));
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
      if (selection_out_valid && selection_out_ready) begin
        locator_odd <= !selection_out_last && (locator_odd ^ selection_out_count[0]);
      end
      locator_read_skid_empty <= locator_read_skid_ready || !locator_read_skid_valid;
      if (locator_read_skid_ready) locator_read_valid <= locator_read_skid_valid;
      if (locator_added_ready) begin
        locator_addition_valid <= locator_read_valid && (!locator_read_takes_pair || splitter_out_valid);
      end
      if (locator_addition_valid && locator_second_ready) locator_second <= !locator_second_is_final && !locator_second;
      if (locator_second_ready) addition_valid <= locator_addition_valid;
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
      order_job_taken <= decoding_waiting1_valid && (order_job_taken || order_job_ready) && !decoding_waiting1_ready;
      decoder_job_taken <= decoding_waiting1_valid && (decoder_job_taken || decoder_job_ready) &&
          !decoding_waiting1_ready;
      if (decoder_unloader_out_valid && decoder_unloader_out_ready) bytes_byte_turn <= bytes_byte_turn + 3'd1;
      if (decoder_unloader_out_ready) bytes_byte_valid <= decoder_unloader_out_valid && (bytes_byte_turn == 3'd7);
      if (bytes_byte_valid && bytes_byte_ready) bytes_position <= !bytes_byte_last ? (bytes_position + 3'd1) : 3'd0;
      if (bytes_byte_valid && bytes_byte_ready) begin
        bytes_past_fillers <= !bytes_byte_last && (bytes_past_fillers || (bytes_position == bytes_byte_filler[5:3]));
      end
      bytes_out_skid_empty <= bytes_out_skid_ready || !bytes_out_skid_valid;
      if (bytes_out_skid_ready) bytes_out_valid <= bytes_out_skid_valid;
      finish_waiting1_valid <= finish_waiting1_valid ? !finish_waiting1_ready : (job_valid && !finish_job_taken);
      finish_waiting2_valid <= finish_waiting2_valid ? !finish_waiting2_ready : finish_waiting1_valid;
      byte_job_taken <= finish_waiting2_valid && (byte_job_taken || byte_job_ready) && !finish_waiting2_ready;
      store_job_taken <= finish_waiting2_valid && (store_job_taken || store_job_ready) && !finish_waiting2_ready;
      if (source_slot_moves) begin
        if (source_slot_done) begin
          source_slot_busy <= finish_waiting2_valid && !byte_job_taken;
          source_slot_done <= !(finish_waiting2_valid && !byte_job_taken) || finish_waiting2_refused;
        end else begin
          source_slot_done <= source_slot_near_end && (source_slot_bytes_after[2:0] == 3'd1);
        end
      end
      source_sorted_skid_empty <= source_sorted_skid_ready || !source_sorted_skid_valid;
      if (source_sorted_skid_ready) source_sorted_valid <= source_sorted_skid_valid;
      if (source_sorted_valid && source_sorted_ready) begin
        source_byte_offset <= !(source_sorted_last && source_sorted_final_block) ? (source_byte_offset + 14'd1) : 14'd0;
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
      payload_skid_empty <= payload_skid_ready || !payload_skid_valid;
      if (payload_skid_ready) payload_valid <= payload_skid_valid;
      if (payload_valid && aligned_flush_ready) aligned_flush <= !aligned_flush_is_final && !aligned_flush;
      if (payload_valid && aligned_flush_ready) aligned_begun <= !(payload_last && aligned_flush_is_final);
      aligned_skid_empty <= aligned_skid_ready || !aligned_skid_valid;
      if (aligned_skid_ready) aligned_valid <= aligned_skid_valid;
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
          (verdict_valid && finish_waiting2_valid && !store_job_taken && finish_waiting2_last);
      end_waiting2_valid <= end_waiting2_valid ? !end_waiting2_ready : end_waiting1_valid;
      if (processes_ended && !end_waiting2_refused) processes_used0 <= !end_waiting2_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_mod <= s_axis_cfg_tdata[1:0];
      cfg_layers <= s_axis_cfg_tdata[4:2];
      cfg_length <= s_axis_cfg_tdata[25:5];
      cfg_rv <= s_axis_cfg_tdata[27:26];
      cfg_nir <= s_axis_cfg_tdata[51:28];
      cfg_scramble <= s_axis_cfg_tdata[52];
      cfg_c_init <= s_axis_cfg_tdata[83:53];
      cfg_a <= s_axis_cfg_tdata[100:84];
      cfg_iterations <= s_axis_cfg_tdata[106:101];
      cfg_early <= s_axis_cfg_tdata[107];
      cfg_new <= s_axis_cfg_tdata[108];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (!planned_valid) begin
      planned_mod <= cfg_mod;
      planned_length <= {planner_plan_short[19:0], 1'b0};
      planned_rv <= cfg_rv;
      planned_scramble <= cfg_scramble;
      planned_c_init <= cfg_c_init;
      planned_a <= cfg_a;
      planned_iterations <= cfg_iterations;
      planned_early <= cfg_early;
      planned_new <= cfg_new;
      planned_bad <= planner_plan_bad;
      planned_long_length <= planner_plan_long;
      planned_last_block <= planner_plan_last_block;
      planned_last_short <= planner_plan_last_short;
      planned_pad <= planner_plan_pad;
      planned_several <= planner_plan_several;
      planned_larger_bytes <= planner_plan_larger;
      planned_larger_ncb <= planner_plan_ncb;
      planned_smaller_blocks <= planner_plan_spare[6:3];
      planned_first_filler <= {planner_plan_spare[2:0], planner_plan_pad};
    end
    processes_in_use <= processes_used0;
    processes_stored <= processes_entry;
    processes_fits <= processes_in_use && (processes_stored[32:1] ==
        {block_planner_sized_larger_ncb, block_planner_sized_a});
    if (processes_phase_decide) begin
      processes_refused <= block_planner_sized_bad || !(block_planner_sized_new || processes_fits);
    end
    if (processes_phase_decide) processes_trusted <= !block_planner_sized_new && processes_fits && processes_stored[0];
    if (!processes_admitted_valid) begin
      processes_admitted_mod <= block_planner_sized_mod;
      processes_admitted_length <= block_planner_sized_length;
      processes_admitted_rv <= block_planner_sized_rv;
      processes_admitted_iterations <= block_planner_sized_iterations;
      processes_admitted_early <= block_planner_sized_early;
      processes_admitted_new <= block_planner_sized_new;
      processes_admitted_bad <= processes_refused;
      processes_admitted_pad <= block_planner_sized_pad;
      processes_admitted_several <= block_planner_sized_several;
      processes_admitted_last <= block_planner_sized_last;
      processes_admitted_block <= block_planner_sized_block;
      processes_admitted_block_bytes <= block_planner_sized_block_bytes;
      processes_admitted_k <= block_planner_sized_k;
      processes_admitted_top <= block_planner_sized_top;
      processes_admitted_filler <= block_planner_sized_filler;
      processes_admitted_ncb <= block_planner_sized_ncb;
      processes_admitted_last_place <= block_planner_sized_last_place;
      processes_admitted_stored_size <= {block_planner_sized_larger_ncb, block_planner_sized_a};
      processes_admitted_refused <= processes_refused;
      processes_admitted_trusted <= processes_trusted;
    end
    if (recall_job_ready) begin
      old_flag_read_bad <= processes_admitted_bad;
      old_flag_read_last <= processes_admitted_last;
      old_flag_read_last_place <= processes_admitted_last_place;
      old_flag_read_has_sums <= !(processes_admitted_new || processes_admitted_bad);
      old_flag_read_new_mark <= !processes_admitted_bad ? processes_admitted_last_place[14:3] : 12'd0;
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
      old_compared_grows <= !old_flag_fetched_has_sums;
    end
    if (old_compared_ready) begin
      old_sized_bad <= old_compared_bad;
      old_sized_last <= old_compared_last;
      old_sized_last_place <= old_compared_last_place;
      old_sized_last_read <= old_compared_new_mark;
      old_sized_loads <= old_compared_grows && !old_compared_bad;
      old_sized_block_words <= {3'd0, old_compared_last_place[14:3]} + 15'd1;
    end
    if (old_sized_ready) begin
      old_counted_bad <= old_sized_bad;
      old_counted_last_place <= old_sized_last_place;
      old_counted_last_read <= old_sized_last_read;
      old_counted_loads <= old_sized_loads;
      old_counted_sum_offset <= old_offset0;
    end
    if (old_counted_ready) begin
      old_located_bad <= old_counted_bad;
      old_located_last_place <= old_counted_last_place;
      old_located_last_read <= old_counted_last_read;
      old_located_loads <= old_counted_loads;
      old_located_first_word <= old_counted_sum_offset;
    end
    if (!old_run_valid) begin
      old_run_bad <= old_located_bad;
      old_run_top <= old_located_last_read;
      old_run_last_place <= old_located_last_place;
      old_run_last_read <= old_located_last_read;
      old_run_loads <= old_located_loads;
      old_run_first_word <= old_located_first_word;
      old_run_first_fill <= old_located_first_word;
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
    if (locator_read_skid_empty) begin
      locator_read_skid_held_bad <= selection_out_bad;
      locator_read_skid_held_last <= selection_out_last;
      locator_read_skid_held_kept <= selection_out_kept;
      locator_read_skid_held_buffer_place <= selection_out_buffer_place;
      locator_read_skid_held_odd <= locator_odd;
      locator_read_skid_held_takes_pair <= !(locator_odd && selection_out_count[0]);
    end
    if (locator_read_skid_ready) begin
      locator_read_bad <= locator_read_skid_bad;
      locator_read_last <= locator_read_skid_last;
      locator_read_kept <= locator_read_skid_kept;
      locator_read_buffer_place <= locator_read_skid_buffer_place;
      locator_read_odd <= locator_read_skid_odd;
      locator_read_takes_pair <= locator_read_skid_takes_pair;
    end
    if (splitter_out_valid && splitter_out_ready) locator_spare <= splitter_out_data[17:9];
    if (splitter_out_valid && splitter_out_ready) locator_spare_bad <= splitter_out_bad;
    if (locator_added_ready) begin
      locator_addition_last <= locator_read_last;
      locator_addition_bad <= locator_read_bad || (locator_read_takes_pair ? splitter_out_bad : locator_spare_bad);
      locator_addition_data <= {54'h0, (locator_read_kept[0] ?
          (locator_read_odd ? splitter_out_data[8:0] : splitter_out_data[17:9]) : locator_read_odd ? locator_spare :
          splitter_out_data[8:0]), (locator_read_odd ? locator_spare : splitter_out_data[8:0])};
      locator_addition_place <= {1'b0, locator_read_buffer_place};
      locator_addition_enables <= {6'd0, (!locator_read_bad ? locator_read_kept : 2'd0)};
      locator_addition_starts_stretch <= locator_read_takes_pair && splitter_out_starts_stretch;
      locator_addition_straddles <= locator_read_takes_pair && splitter_out_starts_stretch && locator_read_odd;
    end
    if (locator_second_ready) begin
      addition_last <= locator_addition_last && locator_second_is_final;
      addition_bad <= locator_addition_bad;
      addition_data <= locator_addition_data;
      addition_place <= locator_addition_place;
      addition_enables <= locator_addition_enables &
          {6'd0, !(locator_addition_straddles && !locator_second), !locator_second};
      addition_starts_stretch <= locator_addition_starts_stretch && !(locator_addition_straddles && !locator_second);
    end
    if (offered_empty) begin
      offered_held_last <= addition_last;
      offered_held_bad <= addition_bad;
      offered_held_data <= addition_data;
      offered_held_place <= addition_place;
      offered_held_enables <= addition_enables;
      offered_held_starts_stretch <= addition_starts_stretch;
    end
    if (!combining_waiting1_valid) begin
      combining_waiting1_iterations <= processes_admitted_iterations;
      combining_waiting1_early <= processes_admitted_early;
      combining_waiting1_bad <= processes_admitted_bad;
      combining_waiting1_pad <= processes_admitted_pad;
      combining_waiting1_several <= processes_admitted_several;
      combining_waiting1_last <= processes_admitted_last;
      combining_waiting1_block <= processes_admitted_block;
      combining_waiting1_block_bytes <= processes_admitted_block_bytes;
      combining_waiting1_k <= processes_admitted_k;
      combining_waiting1_top <= processes_admitted_top;
      combining_waiting1_filler <= processes_admitted_filler;
      combining_waiting1_ncb <= processes_admitted_ncb;
      combining_waiting1_stored_size <= processes_admitted_stored_size;
      combining_waiting1_refused <= processes_admitted_refused;
      combining_waiting1_trusted <= processes_admitted_trusted;
    end
    if (!job_valid) begin
      job_iterations <= combining_waiting1_iterations;
      job_early <= combining_waiting1_early;
      job_bad <= combining_waiting1_bad || combiner_fill_bad || combiner_add_bad;
      job_pad <= combining_waiting1_pad;
      job_several <= combining_waiting1_several;
      job_last <= combining_waiting1_last;
      job_block <= combining_waiting1_block;
      job_block_bytes <= combining_waiting1_block_bytes;
      job_k <= combining_waiting1_k;
      job_top <= combining_waiting1_top;
      job_filler <= combining_waiting1_filler;
      job_ncb <= combining_waiting1_ncb;
      job_stored_size <= combining_waiting1_stored_size;
      job_refused <= combining_waiting1_refused;
      job_trusted <= combining_waiting1_trusted;
      job_sum_scale <= combiner_halver_scale;
      job_kept_block <= combining_waiting1_refused || (combining_waiting1_trusted && old_flags_passed_before);
    end
    if (!summing_valid) begin
      summing_top <= job_top;
      summing_kept_block <= job_kept_block;
    end
    if (sum_skid_empty) begin
      sum_skid_held_last <= combiner_out_last;
      sum_skid_held_top <= summing_top;
      sum_skid_held_data <= combiner_out_data;
    end
    if (sum_skid_ready) begin
      sum_last <= sum_skid_last;
      sum_top <= sum_skid_top;
      sum_data <= sum_skid_data;
    end
    if (!measuring_valid) begin
      measuring_iterations <= job_iterations;
      measuring_early <= job_early;
      measuring_several <= job_several;
      measuring_k <= job_k;
      measuring_top <= job_top;
      measuring_filler <= job_filler;
      measuring_ncb <= job_ncb;
    end
    if (!decoding_waiting1_valid) begin
      decoding_waiting1_iterations <= measuring_iterations;
      decoding_waiting1_early <= measuring_early;
      decoding_waiting1_several <= measuring_several;
      decoding_waiting1_k <= measuring_k;
      decoding_waiting1_top <= measuring_top;
      decoding_waiting1_filler <= measuring_filler;
      decoding_waiting1_ncb <= measuring_ncb;
    end
    if (decoder_unloader_out_valid && decoder_unloader_out_ready) begin
      bytes_byte_words <= {decoder_unloader_out_data, bytes_byte_words[7:1]};
    end
    if (decoder_unloader_out_valid && decoder_unloader_out_ready) begin
      bytes_byte_last <= decoder_unloader_out_last;
      bytes_byte_filler <= decoder_unloader_out_filler;
    end
    if (bytes_out_skid_empty) bytes_out_skid_held_data <= bytes_out_skid_held_data_term;
    if (bytes_out_skid_ready) bytes_out_data <= bytes_out_skid_data;
    if (!finish_waiting1_valid) begin
      finish_waiting1_bad <= job_bad;
      finish_waiting1_pad <= job_pad;
      finish_waiting1_several <= job_several;
      finish_waiting1_last <= job_last;
      finish_waiting1_block <= job_block;
      finish_waiting1_block_bytes <= job_block_bytes;
      finish_waiting1_stored_size <= job_stored_size;
      finish_waiting1_refused <= job_refused;
      finish_waiting1_trusted <= job_trusted;
      finish_waiting1_sum_scale <= job_sum_scale;
      finish_waiting1_kept_block <= job_kept_block;
    end
    if (!finish_waiting2_valid) begin
      finish_waiting2_bad <= finish_waiting1_bad;
      finish_waiting2_pad <= finish_waiting1_pad;
      finish_waiting2_several <= finish_waiting1_several;
      finish_waiting2_last <= finish_waiting1_last;
      finish_waiting2_block <= finish_waiting1_block;
      finish_waiting2_block_bytes <= finish_waiting1_block_bytes;
      finish_waiting2_stored_size <= finish_waiting1_stored_size;
      finish_waiting2_refused <= finish_waiting1_refused;
      finish_waiting2_trusted <= finish_waiting1_trusted;
      finish_waiting2_sum_scale <= finish_waiting1_sum_scale;
      finish_waiting2_kept_block <= finish_waiting1_kept_block;
    end
    if (byte_job_ready) begin
      source_slot_job_bad <= finish_waiting2_refused;
      source_slot_job_pad <= finish_waiting2_pad;
      source_slot_job_several <= finish_waiting2_several;
      source_slot_job_refused <= finish_waiting2_refused;
      source_slot_job_trusted <= finish_waiting2_trusted;
      source_slot_job_kept_block <= finish_waiting2_kept_block;
      source_slot_job_faulty <= finish_waiting2_bad;
      source_slot_job_final_block <= finish_waiting2_last;
      source_slot_job_tail <= !finish_waiting2_refused ?
          ((finish_waiting2_several ? 3'd3 : 3'd0) + (finish_waiting2_last ? 3'd3 : 3'd0)) : 3'd0;
    end
    if (source_slot_moves) begin
      if (source_slot_done) begin
        source_slot_bytes_after <= !finish_waiting2_refused ? (finish_waiting2_block_bytes - 10'd1) : 10'd0;
        source_slot_near_end <= ((finish_waiting2_block_bytes[9:4] == 6'd0) &&
            (finish_waiting2_block_bytes[3:0] < 4'd9)) || finish_waiting2_refused;
      end else begin
        source_slot_bytes_after <= source_slot_bytes_after - 10'd1;
        source_slot_near_end <= (source_slot_bytes_after[9:4] == 6'd0) && (source_slot_bytes_after[3:0] < 4'd9);
      end
    end
    if (source_sorted_skid_empty) begin
      source_sorted_skid_held_bad <= source_slot_job_bad;
      source_sorted_skid_held_pad <= source_slot_job_pad;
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
      source_sorted_pad <= source_sorted_skid_pad;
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
      source_byte_counted_pad <= source_sorted_pad;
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
      source_byte_located_pad <= source_byte_counted_pad;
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
    if (source_sorted_ready) source_decisions_bytes_fetched2 <= source_decisions_bytes_word2;
    if (source_sorted_ready) source_decisions_bytes_fetched3 <= source_decisions_bytes_word3;
    if (source_sorted_ready) source_decisions_bytes_fetched4 <= source_decisions_bytes_word4;
    if (source_sorted_ready) source_decisions_bytes_page <= source_byte_located_stored_at[13:11];
    if (source_sorted_ready) source_decisions_bytes_fetched_page <= source_decisions_bytes_page;
    if (source_sorted_ready) begin
      source_byte_read_bad <= source_byte_located_bad;
      source_byte_read_pad <= source_byte_located_pad;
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
      source_byte_fetched_pad <= source_byte_read_pad;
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
      source_old_byte_skid_held_pad <= source_byte_fetched_pad;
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
      source_old_byte_skid_held_data <= (source_byte_fetched_trusted && !source_byte_fetched_bad) ?
          source_old_byte_skid_held_data_choice : 8'd0;
    end
    if (source_old_byte_skid_ready) begin
      source_old_byte_pad <= source_old_byte_skid_pad;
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
      source_byte_skid_held_pad <= source_old_byte_pad;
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
          bytes_out_data;
    end
    if (source_byte_skid_ready) begin
      source_byte_pad <= source_byte_skid_pad;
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
    end
    if (payload_skid_empty) begin
      payload_skid_held_bad <= source_byte_faulty;
      payload_skid_held_pad <= source_byte_pad;
      payload_skid_held_last <= source_byte_due;
      payload_skid_held_data <= source_byte_data;
    end
    if (payload_skid_ready) begin
      payload_bad <= payload_skid_bad;
      payload_pad <= payload_skid_pad;
      payload_last <= payload_skid_last;
      payload_data <= payload_skid_data;
    end
    if (payload_valid && aligned_flush_ready) aligned_before <= payload_data;
    if (aligned_skid_empty) begin
      aligned_skid_held_bad <= payload_bad;
      aligned_skid_held_last <= payload_last && aligned_flush_is_final;
      aligned_skid_held_data <= aligned_skid_held_data_shifted[7:0];
      aligned_skid_held_count <= aligned_skid_held_count_difference;
    end
    if (aligned_skid_ready) begin
      aligned_bad <= aligned_skid_bad;
      aligned_last <= aligned_skid_last;
      aligned_data <= aligned_skid_data;
      aligned_count <= aligned_skid_count;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= aligned_bad && aligned_last;
      out_skid_held_last <= aligned_last;
      out_skid_held_data <= aligned_data;
      out_skid_held_count <= aligned_count;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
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
      end_waiting1_bad <= finish_waiting2_bad;
      end_waiting1_stored_size <= finish_waiting2_stored_size;
      end_waiting1_refused <= finish_waiting2_refused;
      end_waiting1_trusted <= trusted;
    end
    if (!end_waiting2_valid) begin
      end_waiting2_bad <= end_waiting1_bad;
      end_waiting2_stored_size <= end_waiting1_stored_size;
      end_waiting2_refused <= end_waiting1_refused;
      end_waiting2_trusted <= end_waiting1_trusted;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [32:0] processes_entries [0:1];

  always @(posedge clk) begin
    if (processes_entries_write_enable) processes_entries[processes_entry_address] <= processes_entries_write_data;
  end

  always @(posedge clk) begin
    if (processes_entry_enable) processes_entry <= processes_entries[processes_entry_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [3:0] decisions_flags [0:15];

  always @(posedge clk) begin
    if (decisions_flags_write_enable) decisions_flags[finish_waiting2_block] <= decisions_flags_write_data;
  end

  always @(posedge clk) begin
    if (recall_job_ready) old_flag <= decisions_flags[processes_admitted_block];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] decisions_bytes0 [0:2047];

  always @(posedge clk) begin
    if (decisions_bytes0_write_enable) decisions_bytes0[decisions_bytes0_write_address] <= new_byte_write_data;
  end

  always @(posedge clk) begin
    if (source_sorted_ready) source_decisions_bytes_word0 <= decisions_bytes0[source_decisions_bytes_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] decisions_bytes1 [0:2047];

  always @(posedge clk) begin
    if (decisions_bytes1_write_enable) decisions_bytes1[decisions_bytes0_write_address] <= new_byte_write_data;
  end

  always @(posedge clk) begin
    if (source_sorted_ready) source_decisions_bytes_word1 <= decisions_bytes1[source_decisions_bytes_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] decisions_bytes2 [0:2047];

  always @(posedge clk) begin
    if (decisions_bytes2_write_enable) decisions_bytes2[decisions_bytes0_write_address] <= new_byte_write_data;
  end

  always @(posedge clk) begin
    if (source_sorted_ready) source_decisions_bytes_word2 <= decisions_bytes2[source_decisions_bytes_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] decisions_bytes3 [0:2047];

  always @(posedge clk) begin
    if (decisions_bytes3_write_enable) decisions_bytes3[decisions_bytes0_write_address] <= new_byte_write_data;
  end

  always @(posedge clk) begin
    if (source_sorted_ready) source_decisions_bytes_word3 <= decisions_bytes3[source_decisions_bytes_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] decisions_bytes4 [0:1271];

  always @(posedge clk) begin
    if (decisions_bytes4_write_enable) decisions_bytes4[decisions_bytes0_write_address] <= new_byte_write_data;
  end

  always @(posedge clk) begin
    if (source_sorted_ready) source_decisions_bytes_word4 <= decisions_bytes4[source_decisions_bytes_word0_address];
  end

  wire [22:0] unused_bits = {aligned_skid_held_data_shifted[15:8], selection_out_count[1], planner_plan_short[25:20],
      planner_plan_spare[14:7]};
  wire [2:0] unused_padding = s_axis_cfg_tdata[111:109];
endmodule

// The code blocks of each transport block.
// Described in LteSchPlanner.java, LengthPlanner.java.
module harqgen_lte_sch_rx_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [1:0]  cfg_mod,
  input  wire [2:0]  cfg_layers,
  input  wire [20:0] cfg_length,
  input  wire [23:0] cfg_nir,
  input  wire [16:0] cfg_a,
  input  wire        cfg_illegal,
  // plan_*
  output reg  [2:0]  plan_pad,
  output reg         plan_several,
  output reg  [9:0]  plan_larger,
  output reg  [14:0] plan_spare,
  output reg  [25:0] plan_short,
  output reg  [20:0] plan_long,
  output reg  [3:0]  plan_last_block,
  output reg  [3:0]  plan_last_short,
  output reg  [14:0] plan_ncb,
  output reg         plan_bad_known,
  output reg         plan_bad,
  input  wire        plan_ready
);

  reg         plan_pad_known;
  reg         plan_last_byte_known;
  reg  [14:0] plan_last_byte;
  reg         plan_several_known;
  reg  [3:0]  plan_further_quotient;
  reg  [9:0]  plan_further_remainder;
  wire [10:0] plan_further_trial;
  reg  [1:0]  plan_further_steps;
  reg         plan_further_known;
  reg         plan_further_running;
  reg         plan_blocks_known;
  reg  [3:0]  plan_blocks;
  reg         plan_own_crcs_known;
  reg  [14:0] plan_own_crcs;
  reg         plan_last_of_all_known;
  reg  [14:0] plan_last_of_all;
  reg  [9:0]  plan_below_quotient;
  reg  [3:0]  plan_below_remainder;
  wire [4:0]  plan_below_trial;
  reg  [3:0]  plan_below_steps;
  reg         plan_below_known;
  reg         plan_below_running;
  reg         plan_filled_known;
  reg  [9:0]  plan_filled;
  reg         plan_larger_known;
  reg  [13:0] plan_all;
  reg  [1:0]  plan_all_steps;
  reg         plan_all_known;
  reg         plan_all_running;
  reg         plan_spare_known;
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
  reg  [23:0] plan_share_quotient;
  reg  [3:0]  plan_share_remainder;
  wire [4:0]  plan_share_trial;
  reg  [4:0]  plan_share_steps;
  reg         plan_share_known;
  reg         plan_share_running;
  reg         plan_whole_known;
  reg  [14:0] plan_whole;
  reg         plan_limited_known;
  reg         plan_limited;
  reg         plan_limits_known;
  reg         plan_limits;
  reg         plan_ncb_known;
  reg         plan_cramped_known;
  reg         plan_cramped;
  reg         plan_too_large_known;
  reg         plan_too_large;
  reg         plan_illegal_known;
  reg         plan_illegal;
  wire [17:0] plan_last_byte_sum;
  reg  [2:0]  plan_unit_choice;
  wire [7:0]  plan_whole_sum;

  assign plan_last_byte_sum = {1'b0, cfg_a} + 18'd23;
  assign plan_further_trial = {plan_further_remainder, plan_further_quotient[3]} - 11'd765;
  assign plan_below_trial = {plan_below_remainder, plan_below_quotient[9]} - {1'b0, plan_blocks};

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
  assign plan_share_trial = {plan_share_remainder, plan_share_quotient[23]} - {1'b0, plan_blocks};
  assign plan_whole_sum = plan_larger[9:2] + 8'd1;
  assign cfg_ready = plan_bad_known && plan_ready;

  always @(posedge clk) begin
    if (rst) begin
      plan_pad_known <= 1'b0;
      plan_last_byte_known <= 1'b0;
      plan_several_known <= 1'b0;
      plan_further_running <= 1'b0;
      plan_further_known <= 1'b0;
      plan_blocks_known <= 1'b0;
      plan_own_crcs_known <= 1'b0;
      plan_last_of_all_known <= 1'b0;
      plan_below_running <= 1'b0;
      plan_below_known <= 1'b0;
      plan_filled_known <= 1'b0;
      plan_larger_known <= 1'b0;
      plan_all_running <= 1'b0;
      plan_all_known <= 1'b0;
      plan_spare_known <= 1'b0;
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
      plan_share_running <= 1'b0;
      plan_share_known <= 1'b0;
      plan_whole_known <= 1'b0;
      plan_limited_known <= 1'b0;
      plan_limits_known <= 1'b0;
      plan_ncb_known <= 1'b0;
      plan_cramped_known <= 1'b0;
      plan_too_large_known <= 1'b0;
      plan_illegal_known <= 1'b0;
      plan_bad_known <= 1'b0;
    end else begin
      plan_pad_known <= cfg_valid && !cfg_ready;
      plan_last_byte_known <= plan_pad_known && !cfg_ready;
      plan_several_known <= plan_last_byte_known && !cfg_ready;
      plan_further_running <= plan_several_known && !cfg_ready;
      plan_further_known <= plan_further_running && (plan_further_known || (plan_further_steps == 2'd3)) && !cfg_ready;
      plan_blocks_known <= plan_further_known && !cfg_ready;
      plan_own_crcs_known <= plan_blocks_known && !cfg_ready;
      plan_last_of_all_known <= plan_own_crcs_known && !cfg_ready;
      plan_below_running <= plan_last_of_all_known && !cfg_ready;
      plan_below_known <= plan_below_running && (plan_below_known || (plan_below_steps == 4'd9)) && !cfg_ready;
      plan_filled_known <= plan_below_known && !cfg_ready;
      plan_larger_known <= plan_filled_known && !cfg_ready;
      plan_all_running <= plan_larger_known && !cfg_ready;
      plan_all_known <= plan_all_running && (plan_all_known || (plan_all_steps == 2'd3)) && !cfg_ready;
      plan_spare_known <= plan_all_known && !cfg_ready;
      plan_unit_running <= plan_spare_known && !cfg_ready;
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
      plan_share_running <= plan_misfits_known && !cfg_ready;
      plan_share_known <= plan_share_running && (plan_share_known || (plan_share_steps == 5'd23)) && !cfg_ready;
      plan_whole_known <= plan_share_known && !cfg_ready;
      plan_limited_known <= plan_whole_known && !cfg_ready;
      plan_limits_known <= plan_limited_known && !cfg_ready;
      plan_ncb_known <= plan_limits_known && !cfg_ready;
      plan_cramped_known <= plan_ncb_known && !cfg_ready;
      plan_too_large_known <= plan_cramped_known && !cfg_ready;
      plan_illegal_known <= plan_too_large_known && !cfg_ready;
      plan_bad_known <= plan_illegal_known && !cfg_ready;
    end
  end

  always @(posedge clk) begin
    plan_pad <= 3'd0 - cfg_a[2:0];
    plan_last_byte <= plan_last_byte_sum[17:3];
    plan_several <= !((plan_last_byte[14:10] == 5'd0) && (plan_last_byte[9:8] < 2'd3));
    if (!plan_further_running) begin
      plan_further_steps <= 2'd0;
      plan_further_quotient <= plan_last_byte[3:0];
      plan_further_remainder <= plan_last_byte[13:4];
    end else if (!plan_further_known) begin
      plan_further_steps <= plan_further_steps + 2'd1;
      plan_further_quotient <= {plan_further_quotient[2:0], !plan_further_trial[10]};
      plan_further_remainder <= plan_further_trial[10] ? {plan_further_remainder[8:0], plan_further_quotient[3]} :
          plan_further_trial[9:0];
    end
    plan_blocks <= (plan_several ? plan_further_quotient : 4'd0) + 4'd1;
    plan_own_crcs <= plan_several ? ({11'd0, plan_blocks} + {10'd0, plan_blocks, 1'b0}) : 15'd0;
    plan_last_of_all <= plan_last_byte + plan_own_crcs;
    if (!plan_below_running) begin
      plan_below_steps <= 4'd0;
      plan_below_quotient <= plan_last_of_all[9:0];
      plan_below_remainder <= plan_last_of_all[13:10];
    end else if (!plan_below_known) begin
      plan_below_steps <= plan_below_steps + 4'd1;
      plan_below_quotient <= {plan_below_quotient[8:0], !plan_below_trial[4]};
      plan_below_remainder <= plan_below_trial[4] ? {plan_below_remainder[2:0], plan_below_quotient[9]} :
          plan_below_trial[3:0];
    end
    plan_filled <= ((plan_below_quotient[9:3] == 7'd0) && (plan_below_quotient[2:0] < 3'd5)) ? 10'd4 :
        (plan_below_quotient | {7'd0, (plan_below_quotient[9:8] != 2'd0), (plan_below_quotient[9:7] != 3'd0),
        (plan_below_quotient[9:6] != 4'd0)});
    plan_larger <= plan_filled + 10'd1;
    if (!plan_all_running) begin
      plan_all_steps <= 2'd0;
      plan_all <= {10'd0, plan_blocks};
    end else if (!plan_all_known) begin
      plan_all_steps <= plan_all_steps + 2'd1;
      plan_all <= {({1'b0, plan_all[13:4]} + {1'b0, (plan_all[0] ? plan_larger : 10'd0)}), plan_all[3:1]};
    end
    plan_spare <= {1'b0, plan_all} + ~plan_last_of_all;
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
    if (!plan_share_running) begin
      plan_share_steps <= 5'd0;
      plan_share_quotient <= cfg_nir;
      plan_share_remainder <= 4'd0;
    end else if (!plan_share_known) begin
      plan_share_steps <= plan_share_steps + 5'd1;
      plan_share_quotient <= {plan_share_quotient[22:0], !plan_share_trial[4]};
      plan_share_remainder <= plan_share_trial[4] ? {plan_share_remainder[2:0], plan_share_quotient[23]} :
          plan_share_trial[3:0];
    end
    plan_whole <= {2'd0, plan_whole_sum, 5'd0} + {1'b0, plan_whole_sum, 6'd0};
    plan_limited <= cfg_nir != 24'h0;
    plan_limits <= plan_limited && (plan_share_quotient < {9'd0, plan_whole});
    plan_ncb <= plan_limits ? plan_share_quotient[14:0] : plan_whole;
    plan_cramped <= plan_limited && (plan_share_quotient[23:2] == 22'h0);
    plan_too_large <= (plan_larger >= 10'd769) || (cfg_a >= 17'd75377);
    plan_illegal <= cfg_illegal;
    plan_bad <= plan_illegal || plan_cramped || plan_too_large || plan_misfits;
  end

  wire [2:0] unused_bits = plan_last_byte_sum[2:0];
endmodule

// Each code block's size, and its share of the transmission.
// Described in LteSchPlanner.java, LengthPlanner.java.
module harqgen_lte_sch_rx_block_planner (
  input  wire        clk,
  input  wire        rst,
  // planned_*
  input  wire        planned_valid,
  input  wire [1:0]  planned_mod,
  input  wire [20:0] planned_length,
  input  wire [1:0]  planned_rv,
  input  wire [16:0] planned_a,
  input  wire [5:0]  planned_iterations,
  input  wire        planned_early,
  input  wire        planned_new,
  input  wire        planned_bad,
  input  wire [20:0] planned_long_length,
  input  wire [3:0]  planned_last_block,
  input  wire [3:0]  planned_last_short,
  input  wire [2:0]  planned_pad,
  input  wire        planned_several,
  input  wire [9:0]  planned_larger_bytes,
  input  wire [14:0] planned_larger_ncb,
  input  wire [3:0]  planned_smaller_blocks,
  input  wire [5:0]  planned_first_filler,
  // coding_frame_*
  input  wire        coding_frame_taken,
  output wire        coding_frame_ready,
  // sized_*
  output reg         sized_valid,
  input  wire        sized_ready,
  output reg  [1:0]  sized_mod,
  output reg  [20:0] sized_length,
  output reg  [1:0]  sized_rv,
  output reg  [16:0] sized_a,
  output reg  [5:0]  sized_iterations,
  output reg         sized_early,
  output reg         sized_new,
  output reg         sized_bad,
  output reg  [2:0]  sized_pad,
  output reg         sized_several,
  output reg  [14:0] sized_larger_ncb,
  output reg         sized_last,
  output reg  [3:0]  sized_block,
  output reg  [9:0]  sized_block_bytes,
  output reg  [12:0] sized_k,
  output reg  [12:0] sized_top,
  output reg  [5:0]  sized_filler,
  output reg  [14:0] sized_ncb,
  output reg  [14:0] sized_last_place
);

  reg         block_busy;
  reg         block_done;
  wire        block_ready;
  wire        block_moves;
  reg  [1:0]  block_job_mod;
  reg  [20:0] block_job_length;
  reg  [1:0]  block_job_rv;
  reg  [16:0] block_job_a;
  reg  [5:0]  block_job_iterations;
  reg         block_job_early;
  reg         block_job_new;
  reg         block_job_bad;
  reg  [20:0] block_job_long_length;
  reg  [3:0]  block_job_last_short;
  reg  [2:0]  block_job_pad;
  reg         block_job_several;
  reg  [9:0]  block_job_larger_bytes;
  reg  [14:0] block_job_larger_ncb;
  reg  [3:0]  block_job_smaller_blocks;
  reg  [5:0]  block_job_first_filler;
  reg  [3:0]  block_job_block_top;
  reg  [3:0]  block_next;
  reg  [3:0]  block_block;
  reg         block_long;
  reg         shared_valid;
  wire        shared_ready;
  reg  [1:0]  shared_mod;
  reg  [20:0] shared_length;
  reg  [1:0]  shared_rv;
  reg  [16:0] shared_a;
  reg  [5:0]  shared_iterations;
  reg         shared_early;
  reg         shared_new;
  reg         shared_bad;
  reg  [2:0]  shared_pad;
  reg         shared_several;
  reg  [9:0]  shared_larger_bytes;
  reg  [14:0] shared_larger_ncb;
  reg  [3:0]  shared_smaller_blocks;
  reg  [5:0]  shared_first_filler;
  reg         shared_last;
  reg  [3:0]  shared_block;
  reg         size_smaller_known;
  reg         size_smaller;
  reg         size_bytes_known;
  reg  [9:0]  size_bytes;
  reg         size_filler_known;
  reg  [5:0]  size_filler;
  reg         size_carried_known;
  reg  [9:0]  size_carried;
  reg         size_whole_known;
  reg  [14:0] size_whole;
  reg         size_limits_known;
  reg         size_limits;
  reg         size_ncb_known;
  reg  [14:0] size_ncb;
  wire        size_ready;
  wire [7:0]  size_whole_sum;

  assign block_moves = block_ready || !block_busy;
  assign coding_frame_ready = block_moves && block_done;
  assign block_ready = !shared_valid;
  assign size_whole_sum = size_bytes[9:2] + 8'd1;
  assign shared_ready = size_ncb_known && size_ready;
  assign size_ready = !sized_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_busy <= 1'b0;
      block_done <= 1'b1;
      block_long <= 1'b0;
      shared_valid <= 1'b0;
      size_smaller_known <= 1'b0;
      size_bytes_known <= 1'b0;
      size_filler_known <= 1'b0;
      size_carried_known <= 1'b0;
      size_whole_known <= 1'b0;
      size_limits_known <= 1'b0;
      size_ncb_known <= 1'b0;
      sized_valid <= 1'b0;
    end else begin
      if (block_moves) begin
        if (block_done) begin
          block_busy <= planned_valid && !coding_frame_taken;
          block_done <= !(planned_valid && !coding_frame_taken) || ((!planned_bad ? planned_last_block : 4'd0) == 4'd0);
        end else begin
          block_done <= block_next == block_job_block_top;
        end
      end
      if (block_busy && block_ready) block_long <= !block_done && (block_long || (block_block == block_job_last_short));
      shared_valid <= shared_valid ? !shared_ready : block_busy;
      size_smaller_known <= shared_valid && !shared_ready;
      size_bytes_known <= size_smaller_known && !shared_ready;
      size_filler_known <= size_bytes_known && !shared_ready;
      size_carried_known <= size_filler_known && !shared_ready;
      size_whole_known <= size_carried_known && !shared_ready;
      size_limits_known <= size_whole_known && !shared_ready;
      size_ncb_known <= size_limits_known && !shared_ready;
      sized_valid <= sized_valid ? !sized_ready : size_ncb_known;
    end
  end

  always @(posedge clk) begin
    if (coding_frame_ready) begin
      block_job_mod <= planned_mod;
      block_job_length <= planned_length;
      block_job_rv <= planned_rv;
      block_job_a <= planned_a;
      block_job_iterations <= planned_iterations;
      block_job_early <= planned_early;
      block_job_new <= planned_new;
      block_job_bad <= planned_bad;
      block_job_long_length <= planned_long_length;
      block_job_last_short <= planned_last_short;
      block_job_pad <= planned_pad;
      block_job_several <= planned_several;
      block_job_larger_bytes <= planned_larger_bytes;
      block_job_larger_ncb <= planned_larger_ncb;
      block_job_smaller_blocks <= planned_smaller_blocks;
      block_job_first_filler <= planned_first_filler;
      block_job_block_top <= !planned_bad ? planned_last_block : 4'd0;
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
      shared_mod <= block_job_mod;
      shared_length <= block_long ? block_job_long_length : block_job_length;
      shared_rv <= block_job_rv;
      shared_a <= block_job_a;
      shared_iterations <= block_job_iterations;
      shared_early <= block_job_early;
      shared_new <= block_job_new;
      shared_bad <= block_job_bad;
      shared_pad <= block_job_pad;
      shared_several <= block_job_several;
      shared_larger_bytes <= block_job_larger_bytes;
      shared_larger_ncb <= block_job_larger_ncb;
      shared_smaller_blocks <= block_job_smaller_blocks;
      shared_first_filler <= block_job_first_filler;
      shared_last <= block_done;
      shared_block <= block_block;
    end
    size_smaller <= shared_block < shared_smaller_blocks;
    size_bytes <= shared_bad ? 10'd5 : (shared_larger_bytes - (size_smaller ? 10'd8 : 10'd0));
    size_filler <= shared_bad ? 6'd32 : (shared_block == 4'd0) ? shared_first_filler : 6'd0;
    size_carried <= size_bytes - {7'd0, size_filler[5:3]};
    size_whole <= {2'd0, size_whole_sum, 5'd0} + {1'b0, size_whole_sum, 6'd0};
    size_limits <= shared_larger_ncb < size_whole;
    size_ncb <= size_limits ? shared_larger_ncb : size_whole;
    if (!sized_valid) begin
      sized_mod <= shared_mod;
      sized_length <= shared_length;
      sized_rv <= shared_rv;
      sized_a <= shared_a;
      sized_iterations <= shared_iterations;
      sized_early <= shared_early;
      sized_new <= shared_new;
      sized_bad <= shared_bad;
      sized_pad <= shared_pad;
      sized_several <= shared_several;
      sized_larger_ncb <= shared_larger_ncb;
      sized_last <= shared_last;
      sized_block <= shared_block;
      sized_block_bytes <= size_carried;
      sized_k <= {size_bytes, 3'd0};
      sized_top <= {size_bytes, 3'd3};
      sized_filler <= size_filler;
      sized_ncb <= size_ncb;
      sized_last_place <= size_ncb - 15'd1;
    end
  end
endmodule

// The Gold sequence, which runs on across the code blocks.
// Described in LteSchReceiver.java, GoldScrambler.java.
module harqgen_lte_sch_rx_descrambler (
  input  wire        clk,
  input  wire        rst,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [63:0] in_data,
  input  wire        in_last,
  // planned_*
  input  wire        planned_valid,
  input  wire [1:0]  planned_mod,
  input  wire        planned_scramble,
  input  wire [30:0] planned_c_init,
  // scrambling_frame_*
  input  wire        scrambling_frame_taken,
  output wire        scrambling_frame_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [71:0] out_data,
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
  reg  [63:0] gold_paired_data;
  reg         gold_paired_last;
  reg  [7:0]  gold_paired_sequence;
  reg         gold_negated_valid;
  reg  [71:0] gold_negated_data;
  reg         gold_negated_last;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [71:0] out_skid_held_data;
  reg         out_skid_held_last;
  wire [71:0] out_skid_data;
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
      seed_valid <= seed_valid ? !seed_ready : (planned_valid && !scrambling_frame_taken);
      gold_loaded <= gold_loaded ? !(in_valid && gold_loaded && gold_sequenced_ready && in_last) : seed_valid;
      if (gold_sequenced_ready) gold_paired_valid <= in_valid && gold_loaded;
      if (gold_sequenced_ready) gold_negated_valid <= gold_paired_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!seed_valid) begin
      seed_mod <= planned_mod;
      seed_scramble <= planned_scramble;
      seed_c_init <= planned_c_init;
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
      gold_negated_data <= {(({gold_paired_data[63], gold_paired_data[63:56]} ^ {9{gold_paired_sequence[7]}}) +
          {8'd0, gold_paired_sequence[7]}), (({gold_paired_data[55], gold_paired_data[55:48]} ^
          {9{gold_paired_sequence[6]}}) + {8'd0, gold_paired_sequence[6]}),
          (({gold_paired_data[47], gold_paired_data[47:40]} ^ {9{gold_paired_sequence[5]}}) +
          {8'd0, gold_paired_sequence[5]}), (({gold_paired_data[39], gold_paired_data[39:32]} ^
          {9{gold_paired_sequence[4]}}) + {8'd0, gold_paired_sequence[4]}),
          (({gold_paired_data[31], gold_paired_data[31:24]} ^ {9{gold_paired_sequence[3]}}) +
          {8'd0, gold_paired_sequence[3]}), (({gold_paired_data[23], gold_paired_data[23:16]} ^
          {9{gold_paired_sequence[2]}}) + {8'd0, gold_paired_sequence[2]}),
          (({gold_paired_data[15], gold_paired_data[15:8]} ^ {9{gold_paired_sequence[1]}}) +
          {8'd0, gold_paired_sequence[1]}), (({gold_paired_data[7], gold_paired_data[7:0]} ^
          {9{gold_paired_sequence[0]}}) + {8'd0, gold_paired_sequence[0]})};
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

// Each code block's LLRs, two at a time.
// Described in LteLlrLocator.java.
module harqgen_lte_sch_rx_splitter (
  input  wire        clk,
  input  wire        rst,
  // descrambler_out_*
  input  wire        descrambler_out_valid,
  output wire        descrambler_out_ready,
  input  wire [71:0] descrambler_out_data,
  input  wire        descrambler_out_last,
  // processes_admitted_*
  input  wire        processes_admitted_valid,
  input  wire [1:0]  processes_admitted_mod,
  input  wire [20:0] processes_admitted_length,
  input  wire        processes_admitted_bad,
  input  wire        processes_admitted_last,
  // add_job_*
  input  wire        add_job_taken,
  // symbol_job_*
  input  wire        symbol_job_taken,
  output wire        symbol_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [17:0] out_data,
  output reg         out_bad,
  output reg         out_starts_stretch
);

  reg         job_valid;
  wire        job_ready;
  reg  [20:0] job_length;
  reg         job_bad;
  reg  [20:0] job_bits;
  reg         job_single;
  reg  [1:0]  job_last_pair;
  reg         job_final_block;
  reg         slot_busy;
  reg         slot_done;
  wire        slot_ready;
  wire        slot_moves;
  reg         slot_job_bad;
  reg  [20:0] slot_job_bits;
  reg  [1:0]  slot_job_last_pair;
  reg         slot_job_final_block;
  reg  [20:0] slot_left;
  reg  [3:0]  in_stretch;
  reg         due_skid_empty;
  wire        due_skid_valid;
  wire        due_skid_ready;
  reg  [1:0]  due_skid_held_last_pair;
  reg         due_skid_held_starts_stretch;
  reg         due_skid_held_last;
  reg         due_skid_held_bad;
  wire [1:0]  due_skid_last_pair;
  wire        due_skid_starts_stretch;
  wire        due_skid_last;
  wire        due_skid_bad;
  reg         due_valid;
  wire        due_ready;
  reg  [1:0]  due_last_pair;
  reg         due_starts_stretch;
  reg         due_last;
  reg         due_bad;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         symbol_skid_empty;
  wire        symbol_skid_valid;
  wire        symbol_skid_ready;
  reg  [71:0] symbol_skid_held_data;
  reg  [1:0]  symbol_skid_held_last_pair;
  reg         symbol_skid_held_starts_stretch;
  reg         symbol_skid_held_bad;
  wire [71:0] symbol_skid_data;
  wire [1:0]  symbol_skid_last_pair;
  wire        symbol_skid_starts_stretch;
  wire        symbol_skid_bad;
  reg         symbol_valid;
  wire        symbol_ready;
  reg  [71:0] symbol_data;
  reg  [1:0]  symbol_last_pair;
  reg         symbol_starts_stretch;
  reg         symbol_bad;
  reg  [1:0]  pair;
  wire        pair_is_final;
  wire        pair_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [17:0] out_skid_held_data;
  reg         out_skid_held_bad;
  reg         out_skid_held_starts_stretch;
  wire [17:0] out_skid_data;
  wire        out_skid_bad;
  wire        out_skid_starts_stretch;
  reg  [3:0]  job_bits_choice;
  reg  [1:0]  job_last_pair_choice;
  reg  [17:0] out_skid_held_data_choice;

  assign symbol_job_ready = !job_valid;

  always @(*) begin
    case (processes_admitted_mod)
      2'd0: job_bits_choice = 4'd2;
      2'd1: job_bits_choice = 4'd4;
      2'd2: job_bits_choice = 4'd6;
      default: job_bits_choice = 4'd8;
    endcase
  end

  always @(*) begin
    case (processes_admitted_mod)
      2'd0: job_last_pair_choice = 2'd0;
      2'd1: job_last_pair_choice = 2'd1;
      2'd2: job_last_pair_choice = 2'd2;
      default: job_last_pair_choice = 2'd3;
    endcase
  end

  assign slot_moves = slot_ready || !slot_busy;
  assign job_ready = slot_moves && slot_done;
  assign slot_ready = due_skid_empty;
  assign due_skid_valid = slot_busy || !due_skid_empty;
  assign due_skid_last_pair = due_skid_empty ? slot_job_last_pair : due_skid_held_last_pair;
  assign due_skid_starts_stretch = due_skid_empty ? (in_stretch == 4'd0) : due_skid_held_starts_stretch;
  assign due_skid_last = due_skid_empty ? (slot_done && slot_job_final_block) : due_skid_held_last;
  assign due_skid_bad = due_skid_empty ? slot_job_bad : due_skid_held_bad;
  assign due_skid_ready = due_ready || !due_valid;
  assign descrambler_out_ready = arriving_ready && due_valid && (!descrambler_out_last || due_last);
  assign due_ready = arriving_ready && descrambler_out_valid && (!due_last || descrambler_out_last);
  assign arriving_ready = symbol_skid_empty;
  assign symbol_skid_valid = (descrambler_out_valid && due_valid && (!due_last || descrambler_out_last)) ||
      !symbol_skid_empty;
  assign symbol_skid_data = symbol_skid_empty ? descrambler_out_data : symbol_skid_held_data;
  assign symbol_skid_last_pair = symbol_skid_empty ? due_last_pair : symbol_skid_held_last_pair;
  assign symbol_skid_starts_stretch = symbol_skid_empty ? due_starts_stretch : symbol_skid_held_starts_stretch;
  assign symbol_skid_bad = symbol_skid_empty ? (due_bad || arriving_uneven) : symbol_skid_held_bad;
  assign symbol_skid_ready = symbol_ready || !symbol_valid;
  assign pair_is_final = pair == symbol_last_pair;
  assign symbol_ready = pair_ready && pair_is_final;
  assign pair_ready = out_skid_empty;
  assign out_skid_valid = symbol_valid || !out_skid_empty;

  always @(*) begin
    case (pair)
      2'd0: out_skid_held_data_choice = symbol_data[17:0];
      2'd1: out_skid_held_data_choice = symbol_data[35:18];
      2'd2: out_skid_held_data_choice = symbol_data[53:36];
      default: out_skid_held_data_choice = symbol_data[71:54];
    endcase
  end

  assign out_skid_data = out_skid_empty ? out_skid_held_data_choice : out_skid_held_data;
  assign out_skid_bad = out_skid_empty ? symbol_bad : out_skid_held_bad;
  assign out_skid_starts_stretch = out_skid_empty ? (symbol_starts_stretch && (pair == 2'd0)) :
      out_skid_held_starts_stretch;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
      slot_busy <= 1'b0;
      slot_done <= 1'b1;
      in_stretch <= 4'd0;
      due_skid_empty <= 1'b1;
      due_valid <= 1'b0;
      arriving_uneven <= 1'b0;
      symbol_skid_empty <= 1'b1;
      symbol_valid <= 1'b0;
      pair <= 2'd0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      job_valid <= job_valid ? !job_ready : (processes_admitted_valid && !add_job_taken && !symbol_job_taken);
      if (slot_moves) begin
        if (slot_done) begin
          slot_busy <= job_valid;
          slot_done <= !job_valid || job_single;
        end else begin
          slot_done <= slot_left == {slot_job_bits[19:0], 1'b0};
        end
      end
      if (slot_busy && slot_ready) in_stretch <= !slot_done ? (in_stretch + 4'd1) : 4'd0;
      due_skid_empty <= due_skid_ready || !due_skid_valid;
      if (due_skid_ready) due_valid <= due_skid_valid;
      if (descrambler_out_valid && due_valid && arriving_ready) begin
        arriving_uneven <= !(descrambler_out_last && due_last) &&
            (arriving_uneven || (descrambler_out_last ^ due_last));
      end
      symbol_skid_empty <= symbol_skid_ready || !symbol_skid_valid;
      if (symbol_skid_ready) symbol_valid <= symbol_skid_valid;
      if (symbol_valid && pair_ready) pair <= !pair_is_final ? (pair + 2'd1) : 2'd0;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_length <= processes_admitted_length;
      job_bad <= processes_admitted_bad;
      job_bits <= {17'd0, job_bits_choice};
      job_single <= processes_admitted_bad || (processes_admitted_length == {17'd0, job_bits_choice});
      job_last_pair <= !processes_admitted_bad ? job_last_pair_choice : 2'd0;
      job_final_block <= processes_admitted_last;
    end
    if (job_ready) begin
      slot_job_bad <= job_bad;
      slot_job_bits <= job_bits;
      slot_job_last_pair <= job_last_pair;
      slot_job_final_block <= job_final_block;
    end
    if (slot_moves) begin
      if (slot_done) begin
        slot_left <= job_length;
      end else begin
        slot_left <= slot_left - slot_job_bits;
      end
    end
    if (due_skid_empty) begin
      due_skid_held_last_pair <= slot_job_last_pair;
      due_skid_held_starts_stretch <= in_stretch == 4'd0;
      due_skid_held_last <= slot_done && slot_job_final_block;
      due_skid_held_bad <= slot_job_bad;
    end
    if (due_skid_ready) begin
      due_last_pair <= due_skid_last_pair;
      due_starts_stretch <= due_skid_starts_stretch;
      due_last <= due_skid_last;
      due_bad <= due_skid_bad;
    end
    if (symbol_skid_empty) begin
      symbol_skid_held_data <= descrambler_out_data;
      symbol_skid_held_last_pair <= due_last_pair;
      symbol_skid_held_starts_stretch <= due_starts_stretch;
      symbol_skid_held_bad <= due_bad || arriving_uneven;
    end
    if (symbol_skid_ready) begin
      symbol_data <= symbol_skid_data;
      symbol_last_pair <= symbol_skid_last_pair;
      symbol_starts_stretch <= symbol_skid_starts_stretch;
      symbol_bad <= symbol_skid_bad;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= out_skid_held_data_choice;
      out_skid_held_bad <= symbol_bad;
      out_skid_held_starts_stretch <= symbol_starts_stretch && (pair == 2'd0);
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_bad <= out_skid_bad;
      out_starts_stretch <= out_skid_starts_stretch;
    end
  end
endmodule

// The places of the bits that were sent.
// Described in LteBitSelector.java, BufferPlanner.java, LteLlrLocator.java.
module harqgen_lte_sch_rx_selection (
  input  wire        clk,
  input  wire        rst,
  // processes_admitted_*
  input  wire        processes_admitted_valid,
  input  wire [20:0] processes_admitted_length,
  input  wire [1:0]  processes_admitted_rv,
  input  wire        processes_admitted_bad,
  input  wire [12:0] processes_admitted_top,
  input  wire [5:0]  processes_admitted_filler,
  input  wire [14:0] processes_admitted_ncb,
  // add_job_*
  input  wire        add_job_taken,
  // place_job_*
  input  wire        place_job_taken,
  output wire        place_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg  [1:0]  out_kept,
  output reg  [14:0] out_buffer_place,
  output reg  [1:0]  out_count
);

  reg         waiting_valid;
  wire        waiting_ready;
  reg  [20:0] waiting_length;
  reg  [1:0]  waiting_rv;
  reg         waiting_bad;
  reg  [12:0] waiting_top;
  reg  [5:0]  waiting_filler;
  reg  [14:0] waiting_ncb;
  reg         stop;
  reg         plan_rows_known;
  reg  [8:0]  plan_rows;
  reg         plan_last_place_known;
  reg  [14:0] plan_last_place;
  reg         plan_size_known;
  reg  [15:0] plan_size;
  reg         plan_too_long_known;
  reg         plan_too_long;
  reg         plan_last_filler_known;
  reg  [15:0] plan_last_filler;
  reg         plan_too_full_known;
  reg         plan_too_full;
  reg  [3:0]  plan_eighth_quotient;
  reg  [8:0]  plan_eighth_remainder;
  wire [9:0]  plan_eighth_trial;
  reg  [1:0]  plan_eighth_steps;
  reg         plan_eighth_known;
  reg         plan_eighth_running;
  reg         plan_eighths_known;
  reg  [3:0]  plan_eighths;
  reg  [5:0]  plan_advance;
  reg         plan_advance_steps;
  reg         plan_advance_known;
  reg         plan_advance_running;
  reg         plan_half_columns_known;
  reg  [5:0]  plan_half_columns;
  reg  [14:0] plan_half_start;
  reg  [2:0]  plan_half_start_steps;
  reg         plan_half_start_known;
  reg         plan_half_start_running;
  reg  [15:0] plan_laps_quotient;
  reg  [14:0] plan_laps_remainder;
  wire [15:0] plan_laps_trial;
  reg  [3:0]  plan_laps_steps;
  reg         plan_laps_known;
  reg         plan_laps_running;
  reg         plan_first_beyond_known;
  reg  [16:0] plan_first_beyond;
  reg         plan_first_index_known;
  reg  [15:0] plan_first_index;
  reg  [4:0]  plan_first_cell_quotient;
  reg  [8:0]  plan_first_cell_remainder;
  wire [9:0]  plan_first_cell_trial;
  reg  [2:0]  plan_first_cell_steps;
  reg         plan_first_cell_known;
  reg         plan_first_cell_running;
  reg         plan_final_beyond_known;
  reg  [16:0] plan_final_beyond;
  reg         plan_final_index_known;
  reg  [15:0] plan_final_index;
  reg  [4:0]  plan_final_cell_quotient;
  reg  [8:0]  plan_final_cell_remainder;
  wire [9:0]  plan_final_cell_trial;
  reg  [2:0]  plan_final_cell_steps;
  reg         plan_final_cell_known;
  reg         plan_final_cell_running;
  wire        plan_ready;
  reg         planned_valid;
  wire        planned_ready;
  reg         planned_bad;
  reg         planned_first_parity;
  reg  [4:0]  planned_first_turn;
  reg  [7:0]  planned_first_row;
  reg         planned_first_lane;
  reg         planned_final_parity;
  reg  [4:0]  planned_final_turn;
  reg  [7:0]  planned_final_row;
  reg         planned_final_lane;
  reg  [14:0] planned_start;
  reg  [7:0]  planned_last_row;
  reg  [4:0]  planned_dummies;
  reg  [13:0] planned_nulls;
  reg  [20:0] planned_last_bit;
  reg         read_busy;
  reg         read_done;
  wire        read_ready;
  wire        read_moves;
  reg         read_job_bad;
  reg         read_job_first_lane;
  reg         read_job_final_parity;
  reg  [4:0]  read_job_final_turn;
  reg  [7:0]  read_job_final_row;
  reg         read_job_final_lane;
  reg  [14:0] read_job_start;
  reg  [7:0]  read_job_last_row;
  reg  [4:0]  read_job_dummies;
  reg  [13:0] read_job_nulls;
  reg  [20:0] read_job_last_bit;
  reg         read_parity;
  reg  [4:0]  read_turn;
  reg  [7:0]  read_row;
  reg         read_opening;
  wire        wraps;
  wire        bottom;
  reg         placed_valid;
  reg         placed_bad;
  reg         placed_last;
  reg         placed_first_lane;
  reg         placed_final_lane;
  reg  [14:0] placed_start;
  reg  [7:0]  placed_last_row;
  reg  [4:0]  placed_dummies;
  reg  [13:0] placed_nulls;
  reg  [20:0] placed_last_bit;
  reg         placed_parity;
  reg  [12:0] placed_cell;
  reg         placed_wraps;
  reg         placed_bottom;
  reg         placed_opening;
  reg         judged_valid;
  reg         judged_bad;
  reg         judged_last;
  reg         judged_first_lane;
  reg         judged_final_lane;
  reg  [14:0] judged_start;
  reg  [20:0] judged_last_bit;
  reg         judged_parity;
  reg         judged_wraps;
  reg         judged_opening;
  reg  [1:0]  judged_null_rows;
  reg         judged_first_d2_null;
  reg         judged_column_lane;
  reg         judged_last_lane;
  reg  [14:0] next_place;
  wire [14:0] place;
  reg         ranked_valid;
  reg         ranked_bad;
  reg         ranked_last;
  reg  [20:0] ranked_last_bit;
  reg         ranked_wraps;
  reg         ranked_opening;
  reg  [1:0]  ranked_kept;
  reg  [14:0] ranked_buffer_place;
  reg  [1:0]  ranked_ranks;
  reg  [1:0]  ranked_count;
  reg  [20:0] left;
  wire [21:0] left_after;
  reg         wrapped;
  reg         found;
  reg         counted_valid;
  reg         counted_bad;
  reg         counted_last;
  reg  [1:0]  counted_kept;
  reg  [14:0] counted_buffer_place;
  reg  [1:0]  counted_ranks;
  reg  [1:0]  counted_count;
  reg         counted_final_read;
  reg         counted_last_rank;
  reg         draining;
  wire        ends;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [1:0]  out_skid_held_kept;
  reg  [14:0] out_skid_held_buffer_place;
  reg  [1:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [1:0]  out_skid_kept;
  wire [14:0] out_skid_buffer_place;
  wire [1:0]  out_skid_count;
  wire [5:0]  read_parity_sum;
  wire [15:0] next_place_sum;
  wire        ranked_kept_term;
  wire [1:0]  out_skid_held_kept_term;

  assign place_job_ready = !waiting_valid;
  assign plan_eighth_trial = {plan_eighth_remainder, plan_eighth_quotient[3]} - {1'b0, plan_rows};
  assign plan_laps_trial = {plan_laps_remainder, plan_laps_quotient[15]} - {1'b0, waiting_ncb};
  assign plan_first_cell_trial = {plan_first_cell_remainder, plan_first_cell_quotient[4]} - {1'b0, plan_rows};
  assign plan_final_cell_trial = {plan_final_cell_remainder, plan_final_cell_quotient[4]} - {1'b0, plan_rows};
  assign waiting_ready = plan_final_cell_known && plan_ready;
  assign plan_ready = !planned_valid;
  assign read_moves = read_ready || !read_busy;
  assign planned_ready = read_moves && read_done;
  assign wraps = {read_row, read_turn, read_parity} == {read_job_final_row, read_job_final_turn, read_job_final_parity};
  assign bottom = (read_row | (read_parity ? 8'd0 : 8'd1)) == (read_job_last_row | (read_parity ? 8'd0 : 8'd1));
  assign read_parity_sum = {read_parity, read_turn} + {5'd0, bottom};
  assign place = judged_opening ? (judged_start - {14'd0, judged_first_lane}) : next_place;
  assign next_place_sum = {place, 1'b1} + {14'd0, judged_column_lane, 1'b1};
  assign ranked_kept_term = !((judged_parity ? judged_first_d2_null : judged_null_rows[1]) || !judged_last_lane ||
      (judged_wraps && !judged_final_lane));
  assign left_after = {1'b0, (ranked_opening ? ranked_last_bit : left)} - {20'd0, ranked_count};
  assign ends = (counted_last || counted_bad) && !draining;
  assign read_ready = out_skid_empty;
  assign out_skid_valid = (counted_valid && !draining && ((counted_kept != 2'd0) || ends)) || !out_skid_empty;
  assign out_skid_held_kept_term = counted_kept &
      ~(counted_last ? {(counted_last_rank < counted_ranks[1]), (counted_last_rank < counted_ranks[0])} : 2'd0);
  assign out_skid_bad = out_skid_empty ? counted_bad : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? ends : out_skid_held_last;
  assign out_skid_kept = out_skid_empty ? out_skid_held_kept_term : out_skid_held_kept;
  assign out_skid_buffer_place = out_skid_empty ? counted_buffer_place : out_skid_held_buffer_place;
  assign out_skid_count = out_skid_empty ? (counted_last ? ({1'b0, counted_last_rank} + 2'd1) : counted_count) :
      out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      waiting_valid <= 1'b0;
      plan_rows_known <= 1'b0;
      plan_last_place_known <= 1'b0;
      plan_size_known <= 1'b0;
      plan_too_long_known <= 1'b0;
      plan_last_filler_known <= 1'b0;
      plan_too_full_known <= 1'b0;
      plan_eighth_running <= 1'b0;
      plan_eighth_known <= 1'b0;
      plan_eighths_known <= 1'b0;
      plan_advance_running <= 1'b0;
      plan_advance_known <= 1'b0;
      plan_half_columns_known <= 1'b0;
      plan_half_start_running <= 1'b0;
      plan_half_start_known <= 1'b0;
      plan_laps_running <= 1'b0;
      plan_laps_known <= 1'b0;
      plan_first_beyond_known <= 1'b0;
      plan_first_index_known <= 1'b0;
      plan_first_cell_running <= 1'b0;
      plan_first_cell_known <= 1'b0;
      plan_final_beyond_known <= 1'b0;
      plan_final_index_known <= 1'b0;
      plan_final_cell_running <= 1'b0;
      plan_final_cell_known <= 1'b0;
      planned_valid <= 1'b0;
      read_busy <= 1'b0;
      read_done <= 1'b1;
      stop <= 1'b0;
      placed_valid <= 1'b0;
      judged_valid <= 1'b0;
      ranked_valid <= 1'b0;
      wrapped <= 1'b0;
      found <= 1'b0;
      counted_valid <= 1'b0;
      draining <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      waiting_valid <= waiting_valid ? !waiting_ready :
          (processes_admitted_valid && !add_job_taken && !place_job_taken);
      plan_rows_known <= waiting_valid && !waiting_ready;
      plan_last_place_known <= plan_rows_known && !waiting_ready;
      plan_size_known <= plan_last_place_known && !waiting_ready;
      plan_too_long_known <= plan_size_known && !waiting_ready;
      plan_last_filler_known <= plan_too_long_known && !waiting_ready;
      plan_too_full_known <= plan_last_filler_known && !waiting_ready;
      plan_eighth_running <= plan_too_full_known && !waiting_ready;
      plan_eighth_known <= plan_eighth_running && (plan_eighth_known || (plan_eighth_steps == 2'd3)) && !waiting_ready;
      plan_eighths_known <= plan_eighth_known && !waiting_ready;
      plan_advance_running <= plan_eighths_known && !waiting_ready;
      plan_advance_known <= plan_advance_running && (plan_advance_known || plan_advance_steps) && !waiting_ready;
      plan_half_columns_known <= plan_advance_known && !waiting_ready;
      plan_half_start_running <= plan_half_columns_known && !waiting_ready;
      plan_half_start_known <= plan_half_start_running && (plan_half_start_known || (plan_half_start_steps == 3'd5)) &&
          !waiting_ready;
      plan_laps_running <= plan_half_start_known && !waiting_ready;
      plan_laps_known <= plan_laps_running && (plan_laps_known || (plan_laps_steps == 4'd15)) && !waiting_ready;
      plan_first_beyond_known <= plan_laps_known && !waiting_ready;
      plan_first_index_known <= plan_first_beyond_known && !waiting_ready;
      plan_first_cell_running <= plan_first_index_known && !waiting_ready;
      plan_first_cell_known <= plan_first_cell_running && (plan_first_cell_known || (plan_first_cell_steps == 3'd4)) &&
          !waiting_ready;
      plan_final_beyond_known <= plan_first_cell_known && !waiting_ready;
      plan_final_index_known <= plan_final_beyond_known && !waiting_ready;
      plan_final_cell_running <= plan_final_index_known && !waiting_ready;
      plan_final_cell_known <= plan_final_cell_running && (plan_final_cell_known || (plan_final_cell_steps == 3'd4)) &&
          !waiting_ready;
      planned_valid <= planned_valid ? !planned_ready : plan_final_cell_known;
      if (read_moves) begin
        if (read_done) begin
          read_busy <= planned_valid;
          read_done <= !planned_valid;
        end else begin
          read_done <= stop;
        end
      end
      if (read_busy && read_ready && read_done) stop <= 1'b0;
      if (read_ready) placed_valid <= read_busy;
      if (read_ready) judged_valid <= placed_valid;
      if (read_ready) ranked_valid <= judged_valid;
      if (ranked_valid && read_ready) wrapped <= !ranked_last && (wrapped || ranked_wraps);
      if (ranked_valid && read_ready) found <= !ranked_last && (found || (ranked_kept != 2'd0));
      if (read_ready) counted_valid <= ranked_valid;
      if (counted_valid && read_ready) begin
        draining <= (draining || ends) && !counted_final_read;
        if (ends) stop <= 1'b1;
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!waiting_valid) begin
      waiting_length <= processes_admitted_length;
      waiting_rv <= processes_admitted_rv;
      waiting_bad <= processes_admitted_bad;
      waiting_top <= processes_admitted_top;
      waiting_filler <= processes_admitted_filler;
      waiting_ncb <= processes_admitted_ncb;
    end
    plan_rows <= {1'b0, waiting_top[12:5]} + 9'd1;
    plan_last_place <= waiting_ncb - 15'd1;
    plan_size <= {2'd0, plan_rows, 5'd0} + {1'b0, plan_rows, 6'd0};
    plan_too_long <= plan_size < {1'b0, waiting_ncb};
    plan_last_filler <= {10'd0, waiting_filler} - 16'd1;
    plan_too_full <= $signed({3'd0, waiting_top}) < $signed(plan_last_filler);
    if (!plan_eighth_running) begin
      plan_eighth_steps <= 2'd0;
      plan_eighth_quotient <= plan_last_place[6:3];
      plan_eighth_remainder <= {1'b0, plan_last_place[14:7]};
    end else if (!plan_eighth_known) begin
      plan_eighth_steps <= plan_eighth_steps + 2'd1;
      plan_eighth_quotient <= {plan_eighth_quotient[2:0], !plan_eighth_trial[9]};
      plan_eighth_remainder <= plan_eighth_trial[9] ? {plan_eighth_remainder[7:0], plan_eighth_quotient[3]} :
          plan_eighth_trial[8:0];
    end
    plan_eighths <= plan_eighth_quotient + 4'd1;
    if (!plan_advance_running) begin
      plan_advance_steps <= 1'b0;
      plan_advance <= {4'd0, waiting_rv};
    end else if (!plan_advance_known) begin
      plan_advance_steps <= !plan_advance_steps;
      plan_advance <= {({1'b0, plan_advance[5:2]} + {1'b0, (plan_advance[0] ? plan_eighths : 4'd0)}), plan_advance[1]};
    end
    plan_half_columns <= plan_advance + 6'd1;
    if (!plan_half_start_running) begin
      plan_half_start_steps <= 3'd0;
      plan_half_start <= {9'd0, plan_half_columns};
    end else if (!plan_half_start_known) begin
      plan_half_start_steps <= plan_half_start_steps + 3'd1;
      plan_half_start <= {({1'b0, plan_half_start[14:6]} + {1'b0, (plan_half_start[0] ? plan_rows : 9'd0)}),
          plan_half_start[5:1]};
    end
    if (!plan_laps_running) begin
      plan_laps_steps <= 4'd0;
      plan_laps_quotient <= {plan_half_start, 1'b0};
      plan_laps_remainder <= 15'd0;
    end else if (!plan_laps_known) begin
      plan_laps_steps <= plan_laps_steps + 4'd1;
      plan_laps_quotient <= {plan_laps_quotient[14:0], !plan_laps_trial[15]};
      plan_laps_remainder <= plan_laps_trial[15] ? {plan_laps_remainder[13:0], plan_laps_quotient[15]} :
          plan_laps_trial[14:0];
    end
    plan_first_beyond <= {2'd0, plan_laps_remainder} - {3'd0, plan_rows, 5'd0};
    plan_first_index <= !plan_first_beyond[16] ? plan_first_beyond[16:1] : {1'b0, plan_laps_remainder};
    if (!plan_first_cell_running) begin
      plan_first_cell_steps <= 3'd0;
      plan_first_cell_quotient <= plan_first_index[4:0];
      plan_first_cell_remainder <= plan_first_index[13:5];
    end else if (!plan_first_cell_known) begin
      plan_first_cell_steps <= plan_first_cell_steps + 3'd1;
      plan_first_cell_quotient <= {plan_first_cell_quotient[3:0], !plan_first_cell_trial[9]};
      plan_first_cell_remainder <= plan_first_cell_trial[9] ?
          {plan_first_cell_remainder[7:0], plan_first_cell_quotient[4]} : plan_first_cell_trial[8:0];
    end
    plan_final_beyond <= {2'd0, plan_last_place} - {3'd0, plan_rows, 5'd0};
    plan_final_index <= !plan_final_beyond[16] ? plan_final_beyond[16:1] : {1'b0, plan_last_place};
    if (!plan_final_cell_running) begin
      plan_final_cell_steps <= 3'd0;
      plan_final_cell_quotient <= plan_final_index[4:0];
      plan_final_cell_remainder <= plan_final_index[13:5];
    end else if (!plan_final_cell_known) begin
      plan_final_cell_steps <= plan_final_cell_steps + 3'd1;
      plan_final_cell_quotient <= {plan_final_cell_quotient[3:0], !plan_final_cell_trial[9]};
      plan_final_cell_remainder <= plan_final_cell_trial[9] ?
          {plan_final_cell_remainder[7:0], plan_final_cell_quotient[4]} : plan_final_cell_trial[8:0];
    end
    if (!planned_valid) begin
      planned_bad <= waiting_bad || plan_too_long || plan_too_full;
      planned_first_parity <= !plan_first_beyond[16];
      planned_first_turn <= plan_first_cell_quotient;
      planned_first_row <= plan_first_cell_remainder[7:0] & ~(!plan_first_beyond[16] ? 8'd0 : 8'd1);
      planned_first_lane <= !plan_first_beyond[16] ? plan_first_beyond[0] : plan_first_cell_remainder[0];
      planned_final_parity <= !plan_final_beyond[16];
      planned_final_turn <= plan_final_cell_quotient;
      planned_final_row <= plan_final_cell_remainder[7:0] & ~(!plan_final_beyond[16] ? 8'd0 : 8'd1);
      planned_final_lane <= !plan_final_beyond[16] ? plan_final_beyond[0] : plan_final_cell_remainder[0];
      planned_start <= plan_laps_remainder;
      planned_last_row <= waiting_top[12:5];
      planned_dummies <= ~waiting_top[4:0];
      planned_nulls <= {8'd0, waiting_filler} + {9'd0, ~waiting_top[4:0]};
      planned_last_bit <= waiting_length - 21'h1;
    end
    if (planned_ready) begin
      read_job_bad <= planned_bad;
      read_job_first_lane <= planned_first_lane;
      read_job_final_parity <= planned_final_parity;
      read_job_final_turn <= planned_final_turn;
      read_job_final_row <= planned_final_row;
      read_job_final_lane <= planned_final_lane;
      read_job_start <= planned_start;
      read_job_last_row <= planned_last_row;
      read_job_dummies <= planned_dummies;
      read_job_nulls <= planned_nulls;
      read_job_last_bit <= planned_last_bit;
    end
    if (read_moves) begin
      if (read_done) begin
        read_parity <= planned_first_parity;
        read_turn <= planned_first_turn;
        read_row <= planned_first_row;
        read_opening <= 1'b1;
      end else begin
        read_opening <= 1'b0;
        read_row <= !(bottom || wraps) ? (read_row + (read_parity ? 8'd1 : 8'd2)) : 8'd0;
        read_turn <= !wraps ? (read_turn + {4'd0, bottom}) : 5'd0;
        read_parity <= !wraps && read_parity_sum[5];
      end
    end
    if (read_ready) begin
      placed_bad <= read_job_bad;
      placed_last <= read_done;
      placed_first_lane <= read_job_first_lane;
      placed_final_lane <= read_job_final_lane;
      placed_start <= read_job_start;
      placed_last_row <= read_job_last_row;
      placed_dummies <= read_job_dummies;
      placed_nulls <= read_job_nulls;
      placed_last_bit <= read_job_last_bit;
      placed_parity <= read_parity;
      placed_cell <= {read_row, read_turn[0], read_turn[1], read_turn[2], read_turn[3], read_turn[4]};
      placed_wraps <= wraps;
      placed_bottom <= bottom;
      placed_opening <= read_opening;
    end
    if (read_ready) begin
      judged_bad <= placed_bad;
      judged_last <= placed_last;
      judged_first_lane <= placed_first_lane;
      judged_final_lane <= placed_final_lane;
      judged_start <= placed_start;
      judged_last_bit <= placed_last_bit;
      judged_parity <= placed_parity;
      judged_wraps <= placed_wraps;
      judged_opening <= placed_opening;
      judged_null_rows <= {({1'b0, (placed_cell | 13'd32)} < placed_nulls), ({1'b0, placed_cell} < placed_nulls)};
      judged_first_d2_null <= (placed_cell[12:5] == 8'd0) &&
          (({1'b0, placed_cell[4:0]} + 6'd1) < {1'b0, placed_dummies});
      judged_column_lane <= placed_parity || placed_last_row[0] || !placed_bottom;
      judged_last_lane <= (placed_parity || placed_last_row[0] || !placed_bottom) &&
          !(placed_parity && placed_bottom && (~placed_cell[4:0] == 5'd0) && (placed_dummies != 5'd0));
    end
    if (judged_valid && read_ready) next_place <= !judged_wraps ? next_place_sum[15:1] : 15'd0;
    if (read_ready) begin
      ranked_bad <= judged_bad;
      ranked_last <= judged_last;
      ranked_last_bit <= judged_last_bit;
      ranked_wraps <= judged_wraps;
      ranked_opening <= judged_opening;
      ranked_kept <= {ranked_kept_term, !(judged_null_rows[0] || (judged_opening && judged_first_lane))};
      ranked_buffer_place <= place;
      ranked_ranks <= {!(judged_null_rows[0] || (judged_opening && judged_first_lane)), 1'b0};
      ranked_count <= {1'b0, !(judged_null_rows[0] || (judged_opening && judged_first_lane))} +
          {1'b0, ranked_kept_term};
    end
    if (ranked_valid && read_ready) left <= left_after[20:0];
    if (read_ready) begin
      counted_bad <= ranked_bad || (ranked_wraps && wrapped && (ranked_kept == 2'd0) && !found);
      counted_last <= left_after[21];
      counted_kept <= ranked_kept;
      counted_buffer_place <= ranked_buffer_place;
      counted_ranks <= ranked_ranks;
      counted_count <= ranked_count;
      counted_final_read <= ranked_last;
      counted_last_rank <= ranked_opening ? ranked_last_bit[0] : left[0];
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= counted_bad;
      out_skid_held_last <= ends;
      out_skid_held_kept <= out_skid_held_kept_term;
      out_skid_held_buffer_place <= counted_buffer_place;
      out_skid_held_count <= counted_last ? ({1'b0, counted_last_rank} + 2'd1) : counted_count;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_kept <= out_skid_kept;
      out_buffer_place <= out_skid_buffer_place;
      out_count <= out_skid_count;
    end
  end

  wire [16:0] unused_bits = {next_place_sum[0], read_parity_sum[4:0], placed_last_row[7:1], plan_final_index[15:14],
      plan_first_index[15:14]};
endmodule

// The sums of a code block, to which 8 LLRs are added in a clock.
// Described in BlockCombiner.java, SumHalver.java, SumBanks.java.
module harqgen_lte_sch_rx_combiner (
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
  input  wire        offered_last,
  input  wire        offered_bad,
  input  wire [71:0] offered_data,
  input  wire [15:0] offered_place,
  input  wire [7:0]  offered_enables,
  input  wire        offered_starts_stretch,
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
  reg  [11:0] block_last_read;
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
  reg  [71:0] halver_taken_data;
  reg  [15:0] halver_taken_place;
  reg  [7:0]  halver_taken_enables;
  reg         halver_taken_halves;
  reg         halver_taken_starts_stretch;
  reg         halver_shifted_valid;
  reg  [71:0] halver_shifted_data;
  reg  [15:0] halver_shifted_place;
  reg  [7:0]  halver_shifted_enables;
  reg         halver_shifted_halves;
  reg         halver_shifted_starts_stretch;
  reg  [7:0]  halver_shifted_rounds_up;
  reg         halver_rounded_valid;
  reg  [71:0] halver_rounded_data;
  reg  [15:0] halver_rounded_place;
  reg  [7:0]  halver_rounded_enables;
  reg         halver_rounded_halves;
  reg         halver_rounded_starts_stretch;
  reg         turned_valid;
  reg  [71:0] turned_data;
  reg  [15:0] turned_place;
  reg  [7:0]  turned_enables;
  reg         turned_halves;
  reg         turned_starts_stretch;
  reg  [14:0] turned_address;
  reg  [7:0]  turned_later;
  reg         banked_valid;
  reg  [71:0] banked_data;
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
  wire [15:0] halver_shifted_data_shifted;
  wire [15:0] halver_shifted_data_shifted_2;
  wire [15:0] halver_shifted_data_shifted_3;
  wire [15:0] halver_shifted_data_shifted_4;
  wire [15:0] halver_shifted_data_shifted_5;
  wire [15:0] halver_shifted_data_shifted_6;
  wire [15:0] halver_shifted_data_shifted_7;
  wire [15:0] halver_shifted_data_shifted_8;
  wire [14:0] operation_address_sum;
  wire [63:0] out_skid_held_data_term;

  harqgen_lte_sch_rx_combiner_bank bank0 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[0])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[0] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? banked_data[8:0] : 9'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank0_stored),
    .overflows         (bank0_overflows)
  );

  harqgen_lte_sch_rx_combiner_bank bank1 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[1])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[1] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? banked_data[17:9] : 9'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank1_stored),
    .overflows         (bank1_overflows)
  );

  harqgen_lte_sch_rx_combiner_bank bank2 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[2])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[2] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? banked_data[26:18] : 9'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank2_stored),
    .overflows         (bank2_overflows)
  );

  harqgen_lte_sch_rx_combiner_bank bank3 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[3])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[3] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? banked_data[35:27] : 9'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank3_stored),
    .overflows         (bank3_overflows)
  );

  harqgen_lte_sch_rx_combiner_bank bank4 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[4])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[4] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? banked_data[44:36] : 9'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank4_stored),
    .overflows         (bank4_overflows)
  );

  harqgen_lte_sch_rx_combiner_bank bank5 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[5])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[5] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? banked_data[53:45] : 9'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank5_stored),
    .overflows         (bank5_overflows)
  );

  harqgen_lte_sch_rx_combiner_bank bank6 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[6])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[6] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? banked_data[62:54] : 9'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank6_stored),
    .overflows         (bank6_overflows)
  );

  harqgen_lte_sch_rx_combiner_bank bank7 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((old_word_busy && room && old_word_job_loads) || (banked_valid && banked_enables[7])),
    .operation_fresh   (!banked_valid),
    .operation_halves  (banked_halves),
    .operation_address (banked_valid ? (banked_later[7] ? banked_next_address : banked_address) : operation_address_sum),
    .operation_data    (banked_valid ? banked_data[71:63] : 9'd0),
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
  assign halver_shifted_data_shifted = $signed({halver_taken_data[8:0], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_2 = $signed({halver_taken_data[17:9], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_3 = $signed({halver_taken_data[26:18], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_4 = $signed({halver_taken_data[35:27], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_5 = $signed({halver_taken_data[44:36], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_6 = $signed({halver_taken_data[53:45], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_7 = $signed({halver_taken_data[62:54], 7'd0}) >>> halver_scale;
  assign halver_shifted_data_shifted_8 = $signed({halver_taken_data[71:63], 7'd0}) >>> halver_scale;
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
    halver_shifted_data <= {halver_shifted_data_shifted_8[15:7], halver_shifted_data_shifted_7[15:7],
        halver_shifted_data_shifted_6[15:7], halver_shifted_data_shifted_5[15:7], halver_shifted_data_shifted_4[15:7],
        halver_shifted_data_shifted_3[15:7], halver_shifted_data_shifted_2[15:7], halver_shifted_data_shifted[15:7]};
    halver_shifted_place <= halver_taken_place;
    halver_shifted_enables <= halver_taken_enables;
    halver_shifted_halves <= halver_taken_halves;
    halver_shifted_starts_stretch <= halver_taken_starts_stretch;
    halver_shifted_rounds_up <= {(halver_shifted_data_shifted_8[6] &&
        (!halver_shifted_data_shifted_8[15] || (halver_shifted_data_shifted_8[5:0] != 6'd0))),
        (halver_shifted_data_shifted_7[6] && (!halver_shifted_data_shifted_7[15] ||
        (halver_shifted_data_shifted_7[5:0] != 6'd0))),
        (halver_shifted_data_shifted_6[6] && (!halver_shifted_data_shifted_6[15] ||
        (halver_shifted_data_shifted_6[5:0] != 6'd0))),
        (halver_shifted_data_shifted_5[6] && (!halver_shifted_data_shifted_5[15] ||
        (halver_shifted_data_shifted_5[5:0] != 6'd0))),
        (halver_shifted_data_shifted_4[6] && (!halver_shifted_data_shifted_4[15] ||
        (halver_shifted_data_shifted_4[5:0] != 6'd0))),
        (halver_shifted_data_shifted_3[6] && (!halver_shifted_data_shifted_3[15] ||
        (halver_shifted_data_shifted_3[5:0] != 6'd0))),
        (halver_shifted_data_shifted_2[6] && (!halver_shifted_data_shifted_2[15] ||
        (halver_shifted_data_shifted_2[5:0] != 6'd0))),
        (halver_shifted_data_shifted[6] && (!halver_shifted_data_shifted[15] ||
        (halver_shifted_data_shifted[5:0] != 6'd0)))};
    halver_rounded_data <= !halver_shifted_halves ?
        {(halver_shifted_data[71:63] + {8'd0, halver_shifted_rounds_up[7]}),
        (halver_shifted_data[62:54] + {8'd0, halver_shifted_rounds_up[6]}),
        (halver_shifted_data[53:45] + {8'd0, halver_shifted_rounds_up[5]}),
        (halver_shifted_data[44:36] + {8'd0, halver_shifted_rounds_up[4]}),
        (halver_shifted_data[35:27] + {8'd0, halver_shifted_rounds_up[3]}),
        (halver_shifted_data[26:18] + {8'd0, halver_shifted_rounds_up[2]}),
        (halver_shifted_data[17:9] + {8'd0, halver_shifted_rounds_up[1]}),
        (halver_shifted_data[8:0] + {8'd0, halver_shifted_rounds_up[0]})} : 72'h0;
    halver_rounded_place <= halver_shifted_place;
    halver_rounded_enables <= halver_shifted_enables;
    halver_rounded_halves <= halver_shifted_halves;
    halver_rounded_starts_stretch <= halver_shifted_starts_stretch;
    case (halver_rounded_place[1:0])
      2'd0: turned_data <= halver_rounded_data;
      2'd1: turned_data <= {halver_rounded_data[62:0], halver_rounded_data[71:63]};
      2'd2: turned_data <= {halver_rounded_data[53:0], halver_rounded_data[71:54]};
      default: turned_data <= {halver_rounded_data[44:0], halver_rounded_data[71:45]};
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
    banked_data <= turned_place[2] ? {turned_data[35:0], turned_data[71:36]} : turned_data;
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
module harqgen_lte_sch_rx_combiner_bank (
  input  wire        clk,
  input  wire        rst,
  // operation_*
  input  wire        operation_valid,
  input  wire        operation_fresh,
  input  wire        operation_halves,
  input  wire [14:0] operation_address,
  input  wire [8:0]  operation_data,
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
  reg  [8:0]  asked_data;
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
  reg  [7:0]  sums_word10;
  reg  [7:0]  sums_fetched10;
  reg  [7:0]  sums_word11;
  reg  [7:0]  sums_fetched11;
  reg  [7:0]  sums_word12;
  reg  [7:0]  sums_fetched12;
  reg  [7:0]  sums_word13;
  reg  [7:0]  sums_fetched13;
  reg  [3:0]  sums_page;
  reg  [3:0]  sums_fetched_page;
  reg  [7:0]  sums_group0;
  reg  [7:0]  sums_group1;
  reg  [7:0]  sums_group2;
  reg  [7:0]  sums_group3;
  reg  [1:0]  sums_group;
  reg         sent_valid;
  reg         sent_fresh;
  reg         sent_halves;
  reg  [14:0] sent_address;
  reg  [8:0]  sent_data;
  reg         sum1_valid;
  reg         sum1_fresh;
  reg         sum1_halves;
  reg  [14:0] sum1_address;
  reg  [8:0]  sum1_data;
  reg         sum2_valid;
  reg         sum2_fresh;
  reg         sum2_halves;
  reg  [14:0] sum2_address;
  reg  [8:0]  sum2_data;
  reg         sum3_valid;
  reg         sum3_fresh;
  reg         sum3_halves;
  reg  [14:0] sum3_address;
  reg  [8:0]  sum3_data;
  reg         sum4_valid;
  reg         sum4_fresh;
  reg         sum4_halves;
  reg  [14:0] sum4_address;
  reg  [8:0]  sum4_data;
  reg  [7:0]  sum_result;
  reg         sum5_valid;
  reg  [14:0] sum5_address;
  reg  [8:0]  sum5_data;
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
  reg  [9:0]  outward;
  wire [7:0]  wrapped;
  wire [9:0]  probe;
  wire [10:0] sums_word0_address;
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
  wire        sums10_write_enable;
  wire        sums11_write_enable;
  wire        sums12_write_enable;
  wire        sums13_write_enable;

  assign sums_word0_address = port_address[10:0];
  assign sum_latest = sum_meets1 ? sum_result : sum_passed4;
  assign wrapped = sum_latest + sum5_data[7:0];
  assign probe = {{2{sum_latest[7]}}, sum_latest} + outward;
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
  assign sums10_write_enable = sum7_valid && (sum7_address[14:11] == 4'd10);
  assign sums11_write_enable = sum7_valid && (sum7_address[14:11] == 4'd11);
  assign sums12_write_enable = sum7_valid && (sum7_address[14:11] == 4'd12);
  assign sums13_write_enable = sum7_valid && (sum7_address[14:11] == 4'd13);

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
    if (reader_moves) sums_fetched10 <= sums_word10;
    if (reader_moves) sums_fetched11 <= sums_word11;
    if (reader_moves) sums_fetched12 <= sums_word12;
    if (reader_moves) sums_fetched13 <= sums_word13;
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
        2'd1: sums_group2 <= sums_fetched9;
        2'd2: sums_group2 <= sums_fetched10;
        default: sums_group2 <= sums_fetched11;
      endcase
    end
    if (reader_moves) begin
      case (sums_fetched_page[1:0])
        2'd0: sums_group3 <= sums_fetched12;
        default: sums_group3 <= sums_fetched13;
      endcase
    end
    if (reader_moves) sums_group <= sums_fetched_page[3:2];
    if (reader_moves) begin
      case (sums_group)
        2'd0: stored <= sums_group0;
        2'd1: stored <= sums_group1;
        2'd2: stored <= sums_group2;
        default: stored <= sums_group3;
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
    outward <= {sum4_data[8], sum4_data} - {9'd0, sum4_data[8]};
    sum_result <= ((probe[9:7] == 3'd0) || (~probe[9:7] == 3'd0)) ? wrapped : sum5_data[8] ? 8'd129 : 8'd127;
    overflows <= sum5_valid && (sum_latest[7] == sum5_data[8]) && (wrapped[7] != sum_latest[7]);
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums9 [0:2047];

  always @(posedge clk) begin
    if (sums9_write_enable) sums9[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word9 <= sums9[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums10 [0:2047];

  always @(posedge clk) begin
    if (sums10_write_enable) sums10[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word10 <= sums10[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums11 [0:2047];

  always @(posedge clk) begin
    if (sums11_write_enable) sums11[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word11 <= sums11[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums12 [0:2047];

  always @(posedge clk) begin
    if (sums12_write_enable) sums12[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word12 <= sums12[sums_word0_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums13 [0:1923];

  always @(posedge clk) begin
    if (sums13_write_enable) sums13[sums0_write_address] <= sum_result1;
  end

  always @(posedge clk) begin
    if (reader_moves) sums_word13 <= sums13[sums_word0_address];
  end

  wire [6:0] unused_bits = probe[6:0];
endmodule

// How far a block's sums must be scaled down, and where they end.
// Described in SumScaler.java.
module harqgen_lte_sch_rx_meter (
  input  wire clk,
  input  wire rst,
  // sum_*
  input  wire sum_valid,
  input  wire sum_last,
  // measured_sums_*
  input  wire measured_sums_taken,
  output wire measured_sums_ready,
  // measured_*
  output reg  measured_valid,
  input  wire measured_ready
);

  reg  flagged_valid;
  reg  flagged_last;
  reg  counted_valid;
  reg  counted_last;
  reg  weighed_valid;
  reg  weighed_last;
  reg  summed_valid;

  assign measured_sums_ready = !measured_valid;

  always @(posedge clk) begin
    if (rst) begin
      flagged_valid <= 1'b0;
      counted_valid <= 1'b0;
      weighed_valid <= 1'b0;
      summed_valid <= 1'b0;
      measured_valid <= 1'b0;
    end else begin
      if (measured_sums_ready) flagged_valid <= sum_valid && !measured_sums_taken;
      if (measured_sums_ready) counted_valid <= flagged_valid;
      if (measured_sums_ready) weighed_valid <= counted_valid;
      if (measured_sums_ready) summed_valid <= weighed_valid && weighed_last;
      measured_valid <= measured_valid ? !measured_ready : summed_valid;
    end
  end

  always @(posedge clk) begin
    if (measured_sums_ready) flagged_last <= sum_last;
    if (measured_sums_ready) counted_last <= flagged_last;
    if (measured_sums_ready) weighed_last <= counted_last;
  end
endmodule

// Each block's sums in the decoder's order and range, with the fillers marked.
// Described in SumDeinterleaver.java, LteSchReceiver.java, SumScaler.java.
module harqgen_lte_sch_rx_deinterleaver (
  input  wire        clk,
  input  wire        rst,
  // sum_*
  input  wire        sum_valid,
  input  wire        sum_last,
  input  wire [12:0] sum_top,
  input  wire [63:0] sum_data,
  // given_sums_*
  input  wire        given_sums_taken,
  output wire        given_sums_ready,
  // decoding_waiting1_*
  input  wire        decoding_waiting1_valid,
  input  wire [12:0] decoding_waiting1_top,
  input  wire [5:0]  decoding_waiting1_filler,
  input  wire [14:0] decoding_waiting1_ncb,
  // order_job_*
  input  wire        order_job_taken,
  output wire        order_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [23:0] out_data,
  output reg         out_last
);

  reg  [10:0] word;
  wire        ends_systematic;
  reg         in_parity;
  reg         write_valid;
  wire        write_ready;
  reg         write_last;
  reg  [63:0] write_data;
  reg  [10:0] write_word;
  reg         write_parity;
  reg         job_valid;
  wire        job_ready;
  reg  [12:0] job_top;
  reg  [5:0]  job_filler;
  reg  [14:0] job_ncb;
  reg  [12:0] job_rows;
  reg  [15:0] job_parities;
  reg         cell_busy;
  reg         cell_done;
  wire        cell_ready;
  wire        cell_moves;
  reg  [12:0] cell_job_top;
  reg  [14:0] cell_job_ncb;
  reg  [12:0] cell_job_rows;
  reg  [15:0] cell_job_parities;
  reg  [12:0] cell_cell;
  reg  [6:0]  cell_fillers;
  reg         index0_valid;
  reg         index0_last;
  reg  [14:0] index0_ncb;
  reg  [15:0] index0_parities;
  reg         index0_is_filler;
  reg  [12:0] index0_index;
  reg  [12:0] index0_index_part1;
  reg  [12:0] index0_index_part2;
  reg         index1_valid;
  reg         index1_last;
  reg  [14:0] index1_ncb;
  reg  [15:0] index1_parities;
  reg         index1_is_filler;
  reg  [12:0] index1_index;
  reg  [12:0] index1_index_part1;
  reg         index2_valid;
  reg         index2_last;
  reg  [14:0] index2_ncb;
  reg  [15:0] index2_parities;
  reg         index2_is_filler;
  reg  [12:0] index2_index;
  reg         limited_skid_empty;
  wire        limited_skid_valid;
  wire        limited_skid_ready;
  reg         limited_skid_held_last;
  reg         limited_skid_held_is_filler;
  reg  [12:0] limited_skid_held_index;
  reg  [2:0]  limited_skid_held_stored;
  wire        limited_skid_last;
  wire        limited_skid_is_filler;
  wire [12:0] limited_skid_index;
  wire [2:0]  limited_skid_stored;
  reg         limited_valid;
  wire        limited_ready;
  reg         limited_last;
  reg         limited_is_filler;
  reg  [12:0] limited_index;
  reg  [2:0]  limited_stored;
  reg         buffer_filled;
  wire        buffer_read_ready;
  wire        buffer_stored;
  wire        buffer_freed;
  reg  [63:0] buffer_systematic_word;
  reg  [63:0] buffer_parity_word;
  reg         buffer_out_valid;
  reg         buffer_out_last;
  reg         buffer_out_is_filler;
  reg  [12:0] buffer_out_index;
  reg  [2:0]  buffer_out_stored;
  reg         fetched_valid;
  reg         fetched_last;
  reg         fetched_is_filler;
  reg  [12:0] fetched_index;
  reg  [2:0]  fetched_stored;
  reg  [63:0] fetched_systematic;
  reg  [63:0] fetched_parity;
  reg         picked_valid;
  reg         picked_last;
  reg         picked_is_filler;
  reg  [2:0]  picked_stored;
  reg  [23:0] picked_data;
  reg  [7:0]  d2;
  reg         begun;
  reg         ordered_valid;
  reg         ordered_last;
  reg         ordered_is_filler;
  reg  [23:0] ordered_data;
  reg         halved_valid;
  reg         halved_last;
  reg         halved_is_filler;
  reg  [23:0] halved_data;
  reg         clamped_valid;
  reg         clamped_last;
  reg         clamped_is_filler;
  reg  [23:0] clamped_data;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [23:0] out_skid_held_data;
  reg         out_skid_held_last;
  wire [23:0] out_skid_data;
  wire        out_skid_last;
  wire [2:0]  limited_skid_held_stored_term;
  wire        buffer_systematic_write_enable;
  wire [9:0]  buffer_systematic_write_address;
  wire [9:0]  buffer_systematic_word_address;
  wire        buffer_parity_write_enable;
  wire [10:0] buffer_parity_word_address;
  reg  [7:0]  picked_data_choice;
  reg  [15:0] picked_data_choice_2;

  assign ends_systematic = word == {1'b0, (sum_top[12:3] | 10'd3)};
  assign given_sums_ready = write_ready || !write_valid;
  assign order_job_ready = !job_valid;
  assign cell_moves = cell_ready || !cell_busy;
  assign job_ready = cell_moves && cell_done;
  assign cell_ready = limited_skid_empty;
  assign limited_skid_valid = index2_valid || !limited_skid_empty;
  assign limited_skid_held_stored_term = {($signed({2'd0, index2_index, 1'b1}) < $signed(index2_parities)),
      ($signed({2'd0, index2_index, 1'b0}) < $signed(index2_parities)), ({3'd0, index2_index} < {1'b0, index2_ncb})};
  assign limited_skid_last = limited_skid_empty ? index2_last : limited_skid_held_last;
  assign limited_skid_is_filler = limited_skid_empty ? index2_is_filler : limited_skid_held_is_filler;
  assign limited_skid_index = limited_skid_empty ? index2_index : limited_skid_held_index;
  assign limited_skid_stored = limited_skid_empty ? limited_skid_held_stored_term : limited_skid_held_stored;
  assign limited_skid_ready = limited_ready || !limited_valid;
  assign write_ready = !buffer_filled;
  assign limited_ready = buffer_read_ready && buffer_filled;
  assign buffer_stored = write_valid && write_ready && write_last;
  assign buffer_freed = limited_valid && buffer_filled && buffer_read_ready && limited_last;
  assign buffer_systematic_write_enable = write_valid && write_ready && !write_parity;
  assign buffer_systematic_write_address = write_word[9:0];
  assign buffer_systematic_word_address = limited_index[12:3];
  assign buffer_parity_write_enable = write_valid && write_ready && write_parity;
  assign buffer_parity_word_address = limited_index[12:2];

  always @(*) begin
    case (fetched_index[2:0])
      3'd0: picked_data_choice = fetched_systematic[7:0];
      3'd1: picked_data_choice = fetched_systematic[15:8];
      3'd2: picked_data_choice = fetched_systematic[23:16];
      3'd3: picked_data_choice = fetched_systematic[31:24];
      3'd4: picked_data_choice = fetched_systematic[39:32];
      3'd5: picked_data_choice = fetched_systematic[47:40];
      3'd6: picked_data_choice = fetched_systematic[55:48];
      default: picked_data_choice = fetched_systematic[63:56];
    endcase
  end

  always @(*) begin
    case (fetched_index[1:0])
      2'd0: picked_data_choice_2 = fetched_parity[15:0];
      2'd1: picked_data_choice_2 = fetched_parity[31:16];
      2'd2: picked_data_choice_2 = fetched_parity[47:32];
      default: picked_data_choice_2 = fetched_parity[63:48];
    endcase
  end

  assign buffer_read_ready = out_skid_empty;
  assign out_skid_valid = clamped_valid || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? {clamped_data[23:16], (clamped_is_filler ? 16'd32639 : clamped_data[15:0])} :
      out_skid_held_data;
  assign out_skid_last = out_skid_empty ? clamped_last : out_skid_held_last;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      in_parity <= 1'b0;
      word <= 11'd0;
      write_valid <= 1'b0;
      job_valid <= 1'b0;
      cell_busy <= 1'b0;
      cell_done <= 1'b1;
      index0_valid <= 1'b0;
      index1_valid <= 1'b0;
      index2_valid <= 1'b0;
      limited_skid_empty <= 1'b1;
      limited_valid <= 1'b0;
      buffer_filled <= 1'b0;
      buffer_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      picked_valid <= 1'b0;
      begun <= 1'b0;
      ordered_valid <= 1'b0;
      halved_valid <= 1'b0;
      clamped_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      if (sum_valid && !given_sums_taken && given_sums_ready) in_parity <= !sum_last && (in_parity || ends_systematic);
      if (sum_valid && !given_sums_taken && given_sums_ready) begin
        word <= !(sum_last || (ends_systematic && !in_parity)) ? (word + 11'd1) : 11'd0;
      end
      if (given_sums_ready) write_valid <= sum_valid && !given_sums_taken;
      job_valid <= job_valid ? !job_ready : (decoding_waiting1_valid && !order_job_taken);
      if (cell_moves) begin
        if (cell_done) begin
          cell_busy <= job_valid;
          cell_done <= !job_valid;
        end else begin
          cell_done <= cell_cell == {cell_job_top[12:5], 5'd30};
        end
      end
      if (cell_ready) index0_valid <= cell_busy;
      if (cell_ready) index1_valid <= index0_valid;
      if (cell_ready) index2_valid <= index1_valid;
      limited_skid_empty <= limited_skid_ready || !limited_skid_valid;
      if (limited_skid_ready) limited_valid <= limited_skid_valid;
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= 1'b1;
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= 1'b0;
      end
      if (buffer_read_ready) buffer_out_valid <= limited_valid && buffer_filled;
      if (buffer_read_ready) fetched_valid <= buffer_out_valid;
      if (buffer_read_ready) picked_valid <= fetched_valid;
      if (picked_valid && buffer_read_ready) begun <= !picked_last;
      if (buffer_read_ready) ordered_valid <= picked_valid && begun;
      if (buffer_read_ready) halved_valid <= ordered_valid;
      if (buffer_read_ready) clamped_valid <= halved_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (given_sums_ready) begin
      write_last <= sum_last;
      write_data <= sum_data;
      write_word <= word;
      write_parity <= in_parity;
    end
    if (!job_valid) begin
      job_top <= decoding_waiting1_top;
      job_filler <= decoding_waiting1_filler;
      job_ncb <= decoding_waiting1_ncb;
      job_rows <= {5'd0, decoding_waiting1_top[12:5]} + 13'd1;
      job_parities <= {1'b0, decoding_waiting1_ncb} + ~{3'd0, (decoding_waiting1_top | 13'd31)};
    end
    if (job_ready) begin
      cell_job_top <= job_top;
      cell_job_ncb <= job_ncb;
      cell_job_rows <= job_rows;
      cell_job_parities <= job_parities;
    end
    if (cell_moves) begin
      if (cell_done) begin
        cell_cell <= {8'd0, (~job_top[4:0] - 5'd1)};
        cell_fillers <= {1'b0, job_filler};
      end else begin
        cell_cell <= cell_cell + 13'd1;
        cell_fillers <= cell_fillers[6] ? cell_fillers : (cell_fillers - 7'd1);
      end
    end
    if (cell_ready) begin
      index0_last <= cell_done;
      index0_ncb <= cell_job_ncb;
      index0_parities <= cell_job_parities;
      index0_is_filler <= !cell_fillers[6];
      index0_index <= (cell_cell[4] ? cell_job_rows : 13'd0) + {(cell_cell[3] ? cell_job_rows[11:0] : 12'd0), 1'b0};
      index0_index_part1 <= {(cell_cell[2] ? cell_job_rows[10:0] : 11'd0), 2'd0} +
          {(cell_cell[1] ? cell_job_rows[9:0] : 10'd0), 3'd0};
      index0_index_part2 <= {(cell_cell[0] ? cell_job_rows[8:0] : 9'd0), 4'd0} + {5'd0, cell_cell[12:5]};
    end
    if (cell_ready) begin
      index1_last <= index0_last;
      index1_ncb <= index0_ncb;
      index1_parities <= index0_parities;
      index1_is_filler <= index0_is_filler;
      index1_index <= index0_index + index0_index_part1;
      index1_index_part1 <= index0_index_part2;
    end
    if (cell_ready) begin
      index2_last <= index1_last;
      index2_ncb <= index1_ncb;
      index2_parities <= index1_parities;
      index2_is_filler <= index1_is_filler;
      index2_index <= index1_index + index1_index_part1;
    end
    if (limited_skid_empty) begin
      limited_skid_held_last <= index2_last;
      limited_skid_held_is_filler <= index2_is_filler;
      limited_skid_held_index <= index2_index;
      limited_skid_held_stored <= limited_skid_held_stored_term;
    end
    if (limited_skid_ready) begin
      limited_last <= limited_skid_last;
      limited_is_filler <= limited_skid_is_filler;
      limited_index <= limited_skid_index;
      limited_stored <= limited_skid_stored;
    end
    if (buffer_read_ready) begin
      buffer_out_last <= limited_last;
      buffer_out_is_filler <= limited_is_filler;
      buffer_out_index <= limited_index;
      buffer_out_stored <= limited_stored;
    end
    if (buffer_read_ready) begin
      fetched_last <= buffer_out_last;
      fetched_is_filler <= buffer_out_is_filler;
      fetched_index <= buffer_out_index;
      fetched_stored <= buffer_out_stored;
      fetched_systematic <= buffer_systematic_word;
      fetched_parity <= buffer_parity_word;
    end
    if (buffer_read_ready) begin
      picked_last <= fetched_last;
      picked_is_filler <= fetched_is_filler;
      picked_stored <= fetched_stored;
      picked_data <= {picked_data_choice_2, picked_data_choice};
    end
    if (picked_valid && buffer_read_ready) d2 <= picked_stored[2] ? picked_data[23:16] : 8'd0;
    if (buffer_read_ready) begin
      ordered_last <= picked_last;
      ordered_is_filler <= picked_is_filler;
      ordered_data <= {d2, (picked_stored[1] ? picked_data[15:8] : 8'd0), (picked_stored[0] ? picked_data[7:0] : 8'd0)};
    end
    if (buffer_read_ready) begin
      halved_last <= ordered_last;
      halved_is_filler <= ordered_is_filler;
      halved_data <= ordered_data;
    end
    if (buffer_read_ready) begin
      clamped_last <= halved_last;
      clamped_is_filler <= halved_is_filler;
      clamped_data <= halved_data;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= {clamped_data[23:16], (clamped_is_filler ? 16'd32639 : clamped_data[15:0])};
      out_skid_held_last <= clamped_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [63:0] buffer_systematic [0:771];

  always @(posedge clk) begin
    if (buffer_systematic_write_enable) buffer_systematic[buffer_systematic_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_systematic_word <= buffer_systematic[buffer_systematic_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [63:0] buffer_parity [0:1543];

  always @(posedge clk) begin
    if (buffer_parity_write_enable) buffer_parity[write_word] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_parity_word <= buffer_parity[buffer_parity_word_address];
  end

  wire [17:0] unused_bits = {fetched_index[12:3], cell_job_top[4:0], sum_top[2:0]};
endmodule

// The turbo decoder.
// Described in SisoEngine.java, LteSchReceiver.java, BankWrite.java, TurboDecoderDatapath.java, PassOutcome.java,
// EngineArray.java.
module harqgen_lte_sch_rx_decoder (
  input  wire        clk,
  input  wire        rst,
  // decoding_waiting1_*
  input  wire        decoding_waiting1_valid,
  input  wire [5:0]  decoding_waiting1_iterations,
  input  wire        decoding_waiting1_early,
  input  wire        decoding_waiting1_several,
  input  wire [12:0] decoding_waiting1_k,
  input  wire [5:0]  decoding_waiting1_filler,
  // decoder_job_*
  input  wire        decoder_job_taken,
  output wire        decoder_job_ready,
  // deinterleaver_out_*
  input  wire        deinterleaver_out_valid,
  output wire        deinterleaver_out_ready,
  input  wire [23:0] deinterleaver_out_data,
  input  wire        deinterleaver_out_last,
  // unloader_out_*
  output wire        unloader_out_valid,
  input  wire        unloader_out_ready,
  output wire        unloader_out_data,
  output wire        unloader_out_last,
  output wire [5:0]  unloader_out_filler
);

  reg         coming_valid;
  wire        coming_ready;
  reg  [12:0] coming_k;
  reg  [5:0]  coming_iterations;
  reg         coming_early;
  reg         coming_several;
  reg  [5:0]  coming_filler;
  wire        sizes_size_bad;
  wire        sizes_size_entry_known;
  wire [41:0] sizes_size_entry;
  wire        sizes_size_ready;
  wire        loader_write_valid;
  wire [23:0] loader_write_data;
  wire [11:0] loader_write_offset;
  wire        loader_write_segment;
  wire        loader_loaded_valid;
  wire        loader_loaded_ready;
  wire [11:0] loader_loaded_last_offset;
  wire        loader_loaded_last_segment;
  wire        loader_loaded_bad;
  wire [5:0]  loader_loaded_iterations;
  wire        loader_loaded_early;
  wire [5:0]  loader_loaded_filler;
  wire [12:0] loader_loaded_first_stride;
  wire [12:0] loader_loaded_stride_growth;
  wire        loader_loaded_f1;
  wire        loader_loaded_twice_f2;
  wire        loader_loaded_f2_length;
  wire [23:0] loader_loaded_polynomial;
  wire [47:0] loader_loaded_weights;
  wire [95:0] loader_loaded_tail;
  wire        pass_done;
  wire        changed;
  wire        crc_holds;
  wire        scheduler_state_launch;
  wire [6:0]  scheduler_number;
  wire        scheduler_natural;
  wire        scheduler_first;
  wire        scheduler_first_iteration;
  wire        scheduler_wary;
  wire        scheduler_step_valid;
  wire        scheduler_step_turn;
  wire [11:0] scheduler_step_step_offset;
  wire        scheduler_step_opening;
  wire        scheduler_decoded_valid;
  wire        scheduler_decoded_ready;
  wire [11:0] scheduler_decoded_last_offset;
  wire        scheduler_decoded_last_segment;
  wire        scheduler_decoded_bad;
  wire [5:0]  scheduler_decoded_filler;
  wire        interleaver_spread_valid;
  wire        interleaver_spread_turn;
  wire [11:0] interleaver_spread_step_offset;
  wire        interleaver_spread_opening;
  wire [11:0] interleaver_spread_interleaved_offset;
  wire        interleaver_spread_interleaved_segments;
  wire        bank0_valid;
  wire [12:0] bank0_address;
  wire        bank0_decision;
  wire [8:0]  bank0_extrinsic;
  wire        bank0_changed;
  wire        memory_step0_valid;
  wire        memory_step0_turn;
  wire [7:0]  memory_step0_parities;
  wire [9:0]  memory_step0_inputs;
  wire [13:0] memory_step0_tag;
  wire        early_valid;
  wire        early_turn;
  wire        early_opening;
  wire [8:0]  tail_sum01;
  wire [9:0]  tail_sum023;
  wire [9:0]  tail_sum123;
  wire [9:0]  tail_sum1245;
  wire [9:0]  tail_sum0245;
  wire [9:0]  tail_sum345;
  wire [10:0] tail_sum01345;
  wire [95:0] backward0;
  reg         early_early1_valid;
  reg         early_early1_turn;
  reg         early_early1_opening;
  reg         early_early2_valid;
  reg         early_early2_turn;
  reg         early_early2_opening;
  reg         early_early3_valid;
  reg         early_early3_turn;
  reg         early_early3_opening;
  reg         early_early4_valid;
  reg         early_early4_turn;
  reg         early_early4_opening;
  wire        engine0_result_valid;
  wire        engine0_result_turn;
  wire        engine0_result_opening;
  wire        engine0_result_last;
  wire [13:0] engine0_result_tag;
  wire        engine0_result_decision;
  wire [8:0]  engine0_result_extrinsic;
  wire [95:0] engine0_backward;
  reg         bits_job_taken;
  wire        bits_job_ready;

  harqgen_lte_sch_rx_decoder_sizes sizes (
    .clk              (clk),
    .rst              (rst),
    .coming_valid     (coming_valid),
    .coming_ready     (coming_ready),
    .coming_k         (coming_k),
    .size_bad         (sizes_size_bad),
    .size_entry_known (sizes_size_entry_known),
    .size_entry       (sizes_size_entry),
    .size_ready       (sizes_size_ready)
  );

  harqgen_lte_sch_rx_decoder_loader loader (
    .clk                     (clk),
    .rst                     (rst),
    .deinterleaver_out_valid (deinterleaver_out_valid),
    .deinterleaver_out_ready (deinterleaver_out_ready),
    .deinterleaver_out_data  (deinterleaver_out_data),
    .deinterleaver_out_last  (deinterleaver_out_last),
    .coming_iterations       (coming_iterations),
    .coming_early            (coming_early),
    .coming_several          (coming_several),
    .coming_filler           (coming_filler),
    .sizes_size_bad          (sizes_size_bad),
    .sizes_size_entry_known  (sizes_size_entry_known),
    .sizes_size_entry        (sizes_size_entry),
    .sizes_size_ready        (sizes_size_ready),
    .write_valid             (loader_write_valid),
    .write_data              (loader_write_data),
    .write_offset            (loader_write_offset),
    .write_segment           (loader_write_segment),
    .loaded_valid            (loader_loaded_valid),
    .loaded_ready            (loader_loaded_ready),
    .loaded_last_offset      (loader_loaded_last_offset),
    .loaded_last_segment     (loader_loaded_last_segment),
    .loaded_bad              (loader_loaded_bad),
    .loaded_iterations       (loader_loaded_iterations),
    .loaded_early            (loader_loaded_early),
    .loaded_filler           (loader_loaded_filler),
    .loaded_first_stride     (loader_loaded_first_stride),
    .loaded_stride_growth    (loader_loaded_stride_growth),
    .loaded_f1               (loader_loaded_f1),
    .loaded_twice_f2         (loader_loaded_twice_f2),
    .loaded_f2_length        (loader_loaded_f2_length),
    .loaded_polynomial       (loader_loaded_polynomial),
    .loaded_weights          (loader_loaded_weights),
    .loaded_tail             (loader_loaded_tail)
  );

  harqgen_lte_sch_rx_decoder_scheduler scheduler (
    .clk                        (clk),
    .rst                        (rst),
    .loader_loaded_valid        (loader_loaded_valid),
    .loader_loaded_ready        (loader_loaded_ready),
    .loader_loaded_last_offset  (loader_loaded_last_offset),
    .loader_loaded_last_segment (loader_loaded_last_segment),
    .loader_loaded_bad          (loader_loaded_bad),
    .loader_loaded_iterations   (loader_loaded_iterations),
    .loader_loaded_early        (loader_loaded_early),
    .loader_loaded_filler       (loader_loaded_filler),
    .loader_loaded_polynomial   (loader_loaded_polynomial),
    .step_valid                 (scheduler_step_valid),
    .step_turn                  (scheduler_step_turn),
    .step_step_offset           (scheduler_step_step_offset),
    .step_opening               (scheduler_step_opening),
    .decoded_valid              (scheduler_decoded_valid),
    .decoded_ready              (scheduler_decoded_ready),
    .decoded_last_offset        (scheduler_decoded_last_offset),
    .decoded_last_segment       (scheduler_decoded_last_segment),
    .decoded_bad                (scheduler_decoded_bad),
    .decoded_filler             (scheduler_decoded_filler),
    .pass_done                  (pass_done),
    .changed                    (changed),
    .crc_holds                  (crc_holds),
    .state_launch               (scheduler_state_launch),
    .number                     (scheduler_number),
    .natural                    (scheduler_natural),
    .first                      (scheduler_first),
    .first_iteration            (scheduler_first_iteration),
    .wary                       (scheduler_wary)
  );

  harqgen_lte_sch_rx_decoder_interleaver interleaver (
    .clk                         (clk),
    .rst                         (rst),
    .loader_loaded_last_offset   (loader_loaded_last_offset),
    .loader_loaded_last_segment  (loader_loaded_last_segment),
    .loader_loaded_first_stride  (loader_loaded_first_stride),
    .loader_loaded_stride_growth (loader_loaded_stride_growth),
    .loader_loaded_f1            (loader_loaded_f1),
    .loader_loaded_twice_f2      (loader_loaded_twice_f2),
    .loader_loaded_f2_length     (loader_loaded_f2_length),
    .scheduler_step_valid        (scheduler_step_valid),
    .scheduler_step_turn         (scheduler_step_turn),
    .scheduler_step_step_offset  (scheduler_step_step_offset),
    .scheduler_step_opening      (scheduler_step_opening),
    .spread_valid                (interleaver_spread_valid),
    .spread_turn                 (interleaver_spread_turn),
    .spread_step_offset          (interleaver_spread_step_offset),
    .spread_opening              (interleaver_spread_opening),
    .spread_interleaved_offset   (interleaver_spread_interleaved_offset),
    .spread_interleaved_segments (interleaver_spread_interleaved_segments)
  );

  harqgen_lte_sch_rx_decoder_memory memory (
    .clk                                     (clk),
    .rst                                     (rst),
    .loader_write_valid                      (loader_write_valid),
    .loader_write_data                       (loader_write_data),
    .loader_write_offset                     (loader_write_offset),
    .loader_write_segment                    (loader_write_segment),
    .interleaver_spread_valid                (interleaver_spread_valid),
    .interleaver_spread_turn                 (interleaver_spread_turn),
    .interleaver_spread_step_offset          (interleaver_spread_step_offset),
    .interleaver_spread_interleaved_offset   (interleaver_spread_interleaved_offset),
    .interleaver_spread_interleaved_segments (interleaver_spread_interleaved_segments),
    .bank0_valid                             (bank0_valid),
    .bank0_address                           (bank0_address),
    .bank0_decision                          (bank0_decision),
    .bank0_extrinsic                         (bank0_extrinsic),
    .step0_valid                             (memory_step0_valid),
    .step0_turn                              (memory_step0_turn),
    .step0_parities                          (memory_step0_parities),
    .step0_inputs                            (memory_step0_inputs),
    .step0_tag                               (memory_step0_tag),
    .scheduler_natural                       (scheduler_natural),
    .scheduler_first                         (scheduler_first)
  );

  harqgen_lte_sch_rx_decoder_tail tail (
    .clk                (clk),
    .loader_loaded_tail (loader_loaded_tail),
    .scheduler_natural  (scheduler_natural),
    .sum01              (tail_sum01),
    .sum023             (tail_sum023),
    .sum123             (tail_sum123),
    .sum1245            (tail_sum1245),
    .sum0245            (tail_sum0245),
    .sum345             (tail_sum345),
    .sum01345           (tail_sum01345)
  );

  harqgen_lte_sch_rx_decoder_engine0 engine0 (
    .clk                  (clk),
    .rst                  (rst),
    .pass_last_offset     (loader_loaded_last_offset),
    .pass_number          (scheduler_number),
    .pass_first_iteration (scheduler_first_iteration),
    .pass_wary            (scheduler_wary),
    .early_valid          (early_valid),
    .early_turn           (early_turn),
    .early_opening        (early_opening),
    .step_valid           (memory_step0_valid),
    .step_turn            (memory_step0_turn),
    .step_parities        (memory_step0_parities),
    .step_inputs          (memory_step0_inputs),
    .step_tag             (memory_step0_tag),
    .edge_after           (backward0),
    .edge_tail            ({{2{tail_sum345[9]}}, tail_sum345, tail_sum01345[10], tail_sum01345, {2{tail_sum0245[9]}}, tail_sum0245, {2{tail_sum1245[9]}}, tail_sum1245, {2{tail_sum123[9]}}, tail_sum123, {2{tail_sum023[9]}}, tail_sum023, {3{tail_sum01[8]}}, tail_sum01, 12'd0}),
    .result_valid         (engine0_result_valid),
    .result_turn          (engine0_result_turn),
    .result_opening       (engine0_result_opening),
    .result_last          (engine0_result_last),
    .result_tag           (engine0_result_tag),
    .result_decision      (engine0_result_decision),
    .result_extrinsic     (engine0_result_extrinsic),
    .backward             (engine0_backward)
  );

  harqgen_lte_sch_rx_decoder_writer writer (
    .clk                      (clk),
    .rst                      (rst),
    .bank0_valid              (bank0_valid),
    .bank0_address            (bank0_address),
    .bank0_decision           (bank0_decision),
    .bank0_extrinsic          (bank0_extrinsic),
    .bank0_changed            (bank0_changed),
    .engine0_result_valid     (engine0_result_valid),
    .engine0_result_tag       (engine0_result_tag),
    .engine0_result_decision  (engine0_result_decision),
    .engine0_result_extrinsic (engine0_result_extrinsic)
  );

  harqgen_lte_sch_rx_decoder_monitor monitor (
    .clk                      (clk),
    .rst                      (rst),
    .loader_loaded_polynomial (loader_loaded_polynomial),
    .loader_loaded_weights    (loader_loaded_weights),
    .bank0_valid              (bank0_valid),
    .bank0_changed            (bank0_changed),
    .engine0_result_valid     (engine0_result_valid),
    .engine0_result_turn      (engine0_result_turn),
    .engine0_result_opening   (engine0_result_opening),
    .engine0_result_last      (engine0_result_last),
    .engine0_result_decision  (engine0_result_decision),
    .pass_done                (pass_done),
    .changed                  (changed),
    .outer_crc_holds          (crc_holds),
    .scheduler_state_launch   (scheduler_state_launch)
  );

  harqgen_lte_sch_rx_decoder_unloader unloader (
    .clk                            (clk),
    .rst                            (rst),
    .scheduler_decoded_valid        (scheduler_decoded_valid),
    .scheduler_decoded_last_offset  (scheduler_decoded_last_offset),
    .scheduler_decoded_last_segment (scheduler_decoded_last_segment),
    .scheduler_decoded_bad          (scheduler_decoded_bad),
    .scheduler_decoded_filler       (scheduler_decoded_filler),
    .bank0_valid                    (bank0_valid),
    .bank0_address                  (bank0_address),
    .bank0_decision                 (bank0_decision),
    .bits_job_taken                 (bits_job_taken),
    .bits_job_ready                 (bits_job_ready),
    .out_valid                      (unloader_out_valid),
    .out_ready                      (unloader_out_ready),
    .out_data                       (unloader_out_data),
    .out_last                       (unloader_out_last),
    .out_filler                     (unloader_out_filler)
  );

  assign decoder_job_ready = !coming_valid;
  assign early_valid = early_early4_valid;
  assign early_turn = early_early4_turn;
  assign early_opening = early_early4_opening;
  assign backward0 = engine0_backward;
  assign scheduler_decoded_ready = bits_job_taken || bits_job_ready;

  always @(posedge clk) begin
    if (rst) begin
      coming_valid <= 1'b0;
      early_early1_valid <= 1'b0;
      early_early2_valid <= 1'b0;
      early_early3_valid <= 1'b0;
      early_early4_valid <= 1'b0;
      bits_job_taken <= 1'b0;
    end else begin
      coming_valid <= coming_valid ? !coming_ready : (decoding_waiting1_valid && !decoder_job_taken);
      early_early1_valid <= interleaver_spread_valid;
      early_early2_valid <= early_early1_valid;
      early_early3_valid <= early_early2_valid;
      early_early4_valid <= early_early3_valid;
      bits_job_taken <= scheduler_decoded_valid && (bits_job_taken || bits_job_ready) && !scheduler_decoded_ready;
    end
  end

  always @(posedge clk) begin
    if (!coming_valid) begin
      coming_k <= decoding_waiting1_k;
      coming_iterations <= decoding_waiting1_iterations;
      coming_early <= decoding_waiting1_early;
      coming_several <= decoding_waiting1_several;
      coming_filler <= decoding_waiting1_filler;
    end
    early_early1_turn <= interleaver_spread_turn;
    early_early1_opening <= interleaver_spread_opening;
    early_early2_turn <= early_early1_turn;
    early_early2_opening <= early_early1_opening;
    early_early3_turn <= early_early2_turn;
    early_early3_opening <= early_early2_opening;
    early_early4_turn <= early_early3_turn;
    early_early4_opening <= early_early3_opening;
  end
endmodule

// The segments and the interleaver of each block size.
// Described in QppTable.java.
module harqgen_lte_sch_rx_decoder_sizes (
  input  wire        clk,
  input  wire        rst,
  // coming_*
  input  wire        coming_valid,
  output wire        coming_ready,
  input  wire [12:0] coming_k,
  // size_*
  output reg         size_bad,
  output reg         size_entry_known,
  output reg  [41:0] size_entry,
  input  wire        size_ready
);

  reg         size_bad_known;
  reg         size_found_known;
  reg  [7:0]  size_found;
  reg         size_index_known;
  reg  [7:0]  size_index;
  reg  [41:0] size_word;
  reg         size_looking_up;
  wire        size_word_enable;

  assign size_word_enable = 1'b1;
  assign coming_ready = size_entry_known && size_ready;

  always @(posedge clk) begin
    if (rst) begin
      size_bad_known <= 1'b0;
      size_found_known <= 1'b0;
      size_index_known <= 1'b0;
      size_looking_up <= 1'b0;
      size_entry_known <= 1'b0;
    end else begin
      size_bad_known <= coming_valid && !coming_ready;
      size_found_known <= size_bad_known && !coming_ready;
      size_index_known <= size_found_known && !coming_ready;
      size_looking_up <= size_index_known && !coming_ready;
      size_entry_known <= size_looking_up && !coming_ready;
    end
  end

  always @(posedge clk) begin
    size_bad <= (coming_k[12:11] != 2'd0) ? (coming_k[5:0] != 6'd0) : (coming_k[12:10] != 3'd0) ?
        (coming_k[4:0] != 5'd0) : (coming_k[12:9] != 4'd0) ? (coming_k[3:0] != 4'd0) : (coming_k[2:0] != 3'd0);
    size_found <= (coming_k[12:11] != 2'd0) ? ({1'b0, coming_k[12:6]} + 8'd96) : (coming_k[12:10] != 3'd0) ?
        (coming_k[12:5] + 8'd64) : (coming_k[12:9] != 4'd0) ? (coming_k[11:4] + 8'd32) : coming_k[10:3];
    size_index <= size_bad ? 8'd5 : size_found;
    size_entry <= size_word;
  end

  reg [41:0] sizes_2 [0:192];

  initial begin
    sizes_2[0] = 42'h8004035013;
    sizes_2[1] = 42'h8004035013;
    sizes_2[2] = 42'h8004035013;
    sizes_2[3] = 42'h8004035013;
    sizes_2[4] = 42'h8004035013;
    sizes_2[5] = 42'h8004035013;
    sizes_2[6] = 42'h800404d017;
    sizes_2[7] = 42'h800401501b;
    sizes_2[8] = 42'h800405d01f;
    sizes_2[9] = 42'h8004065023;
    sizes_2[10] = 42'h800407d027;
    sizes_2[11] = 42'h800406d02b;
    sizes_2[12] = 42'h800408d02f;
    sizes_2[13] = 42'h8004085033;
    sizes_2[14] = 42'h8004035037;
    sizes_2[15] = 42'h800403703b;
    sizes_2[16] = 42'h80040bd03f;
    sizes_2[17] = 42'h80040ad043;
    sizes_2[18] = 42'h80040d7047;
    sizes_2[19] = 42'h80040bd04b;
    sizes_2[20] = 42'h80040f704f;
    sizes_2[21] = 42'h8000045053;
    sizes_2[22] = 42'h8004105057;
    sizes_2[23] = 42'h800402f05b;
    sizes_2[24] = 42'h800411d05f;
    sizes_2[25] = 42'h80040fd063;
    sizes_2[26] = 42'h800413d067;
    sizes_2[27] = 42'h82400bd06b;
    sizes_2[28] = 42'h800414d06f;
    sizes_2[29] = 42'h800406f073;
    sizes_2[30] = 42'h8004165077;
    sizes_2[31] = 42'h800417d07b;
    sizes_2[32] = 42'h82000bd07f;
    sizes_2[33] = 42'h800414f083;
    sizes_2[34] = 42'h8004195087;
    sizes_2[35] = 42'h800408508b;
    sizes_2[36] = 42'h82400dd08f;
    sizes_2[37] = 42'h8004175093;
    sizes_2[38] = 42'h80041c5097;
    sizes_2[39] = 42'h800418509b;
    sizes_2[40] = 42'h828423509f;
    sizes_2[41] = 42'h800419d0a3;
    sizes_2[42] = 42'h800407f0a7;
    sizes_2[43] = 42'h80041af0ab;
    sizes_2[44] = 42'h82c01050af;
    sizes_2[45] = 42'h80040af0b3;
    sizes_2[46] = 42'h82e01fd0b7;
    sizes_2[47] = 42'h800422d0bb;
    sizes_2[48] = 42'h830011d0bf;
    sizes_2[49] = 42'h80042470c3;
    sizes_2[50] = 42'h82802fd0c7;
    sizes_2[51] = 42'h80040d70cb;
    sizes_2[52] = 42'h83401350cf;
    sizes_2[53] = 42'h80042750d3;
    sizes_2[54] = 42'h84801dd0d7;
    sizes_2[55] = 42'h80043250db;
    sizes_2[56] = 42'h83843150df;
    sizes_2[57] = 42'h800423d0e3;
    sizes_2[58] = 42'h83a01270e7;
    sizes_2[59] = 42'h800424d0eb;
    sizes_2[60] = 42'h83c40770ef;
    sizes_2[61] = 42'h80043550f3;
    sizes_2[62] = 42'h83e036d0f7;
    sizes_2[63] = 42'h854022d0fb;
    sizes_2[64] = 42'h840017d0ff;
    sizes_2[65] = 42'h842014d107;
    sizes_2[66] = 42'h844019d10f;
    sizes_2[67] = 42'h800415d117;
    sizes_2[68] = 42'h860028511f;
    sizes_2[69] = 42'h84a0175127;
    sizes_2[70] = 42'h84c01c512f;
    sizes_2[71] = 42'h84e444d137;
    sizes_2[72] = 42'h85001dd13f;
    sizes_2[73] = 42'h852042d147;
    sizes_2[74] = 42'h854449d14f;
    sizes_2[75] = 42'h85601ad157;
    sizes_2[76] = 42'h82c031d15f;
    sizes_2[77] = 42'h878031d167;
    sizes_2[78] = 42'h85c039d16f;
    sizes_2[79] = 42'h85e01d5177;
    sizes_2[80] = 42'h830042517f;
    sizes_2[81] = 42'h86201ed187;
    sizes_2[82] = 42'h850018518f;
    sizes_2[83] = 42'h8660395197;
    sizes_2[84] = 42'h834013519f;
    sizes_2[85] = 42'h86a05651a7;
    sizes_2[86] = 42'h83001051af;
    sizes_2[87] = 42'h86e03dd1b7;
    sizes_2[88] = 42'h870051d1bf;
    sizes_2[89] = 42'h872023d1c7;
    sizes_2[90] = 42'h83a01251cf;
    sizes_2[91] = 42'h87604251d7;
    sizes_2[92] = 42'h83c01651df;
    sizes_2[93] = 42'h87a02d51e7;
    sizes_2[94] = 42'h87c02f51ef;
    sizes_2[95] = 42'h854022d1f7;
    sizes_2[96] = 42'h840017d1ff;
    sizes_2[97] = 42'h842014d20f;
    sizes_2[98] = 42'h8cc05dd21f;
    sizes_2[99] = 42'h88c033d22f;
    sizes_2[100] = 42'h84801ad23f;
    sizes_2[101] = 42'h84a017524f;
    sizes_2[102] = 42'h84c01cd25f;
    sizes_2[103] = 42'h84e018526f;
    sizes_2[104] = 42'h8f006dd27f;
    sizes_2[105] = 42'h852019d28f;
    sizes_2[106] = 42'h8fc073d29f;
    sizes_2[107] = 42'h85601ad2af;
    sizes_2[108] = 42'h858020d2bf;
    sizes_2[109] = 42'h83c03452cf;
    sizes_2[110] = 42'h85c02252df;
    sizes_2[111] = 42'h85e023f2ef;
    sizes_2[112] = 42'h83001dd2ff;
    sizes_2[113] = 42'h81c00a530f;
    sizes_2[114] = 42'h850018531f;
    sizes_2[115] = 42'h86601fd32f;
    sizes_2[116] = 42'h868047d33f;
    sizes_2[117] = 42'h86a028734f;
    sizes_2[118] = 42'h860037d35f;
    sizes_2[119] = 42'h86e022536f;
    sizes_2[120] = 42'h870023537f;
    sizes_2[121] = 42'h872023d38f;
    sizes_2[122] = 42'h87402b539f;
    sizes_2[123] = 42'h962063d3af;
    sizes_2[124] = 42'h878025d3bf;
    sizes_2[125] = 42'h87a4a753cf;
    sizes_2[126] = 42'h87c04d53df;
    sizes_2[127] = 42'h9a408553ef;
    sizes_2[128] = 42'h840017d3ff;
    sizes_2[129] = 42'h842014d41f;
    sizes_2[130] = 42'h88804cd43f;
    sizes_2[131] = 42'h9a409d545f;
    sizes_2[132] = 42'h8d8075547f;
    sizes_2[133] = 42'h9bc0cad49f;
    sizes_2[134] = 42'h9c80b454bf;
    sizes_2[135] = 42'h9d40a254df;
    sizes_2[136] = 42'h85001dd4ff;
    sizes_2[137] = 42'h8a402fd51f;
    sizes_2[138] = 42'h9f809dd53f;
    sizes_2[139] = 42'h8ac04ed55f;
    sizes_2[140] = 42'h858020d57f;
    sizes_2[141] = 42'h92c052559f;
    sizes_2[142] = 42'h85c02255bf;
    sizes_2[143] = 42'h8bc05655df;
    sizes_2[144] = 42'h860023d5ff;
    sizes_2[145] = 42'h81c00a561f;
    sizes_2[146] = 42'h8f0057d63f;
    sizes_2[147] = 42'h8cc0a1d65f;
    sizes_2[148] = 42'h868026d67f;
    sizes_2[149] = 42'h8d4041d69f;
    sizes_2[150] = 42'h8c00a0d6bf;
    sizes_2[151] = 42'h8dc07756df;
    sizes_2[152] = 42'h95006256ff;
    sizes_2[153] = 42'h8e4087571f;
    sizes_2[154] = 42'h8e807dd73f;
    sizes_2[155] = 42'h8ec067d75f;
    sizes_2[156] = 42'h878070d77f;
    sizes_2[157] = 42'h8f4097d79f;
    sizes_2[158] = 42'h8f809bd7bf;
    sizes_2[159] = 42'h8a8049d7df;
    sizes_2[160] = 42'h840017d7ff;
    sizes_2[161] = 42'h882028d81f;
    sizes_2[162] = 42'h90804cd83f;
    sizes_2[163] = 42'h886029d85f;
    sizes_2[164] = 42'h9980dd587f;
    sizes_2[165] = 42'h88a02b589f;
    sizes_2[166] = 42'h91808058bf;
    sizes_2[167] = 42'h88e07cd8df;
    sizes_2[168] = 42'h9e00cc58ff;
    sizes_2[169] = 42'h89202dd91f;
    sizes_2[170] = 42'h9bc080d93f;
    sizes_2[171] = 42'h87802fd95f;
    sizes_2[172] = 42'h89802f597f;
    sizes_2[173] = 42'h9ce07d599f;
    sizes_2[174] = 42'h8ea05a59bf;
    sizes_2[175] = 42'h89e03159df;
    sizes_2[176] = 42'h85001dd9ff;
    sizes_2[177] = 42'h86001fda1f;
    sizes_2[178] = 42'hb860fdda3f;
    sizes_2[179] = 42'h8a6033da5f;
    sizes_2[180] = 42'h950092da7f;
    sizes_2[181] = 42'h8aa0355a9f;
    sizes_2[182] = 42'h85601adabf;
    sizes_2[183] = 42'h8ae0365adf;
    sizes_2[184] = 42'h8b00375aff;
    sizes_2[185] = 42'h8b2037db1f;
    sizes_2[186] = 42'h8780465b3f;
    sizes_2[187] = 42'h8b6043db5f;
    sizes_2[188] = 42'h8b807edb7f;
    sizes_2[189] = 42'h8ba03a5b9f;
    sizes_2[190] = 42'h85e01d5bbf;
    sizes_2[191] = 42'h8be03b5bdf;
    sizes_2[192] = 42'h9e00b9dbff;
  end

  always @(posedge clk) begin
    if (size_word_enable) size_word <= sizes_2[size_index];
  end
endmodule

// Writes each block's LLRs to a free buffer.
// Described in BlockLoader.java, PlaceWalk.java, CrcMonitor.java, LteDecoder.java.
module harqgen_lte_sch_rx_decoder_loader (
  input  wire        clk,
  input  wire        rst,
  // deinterleaver_out_*
  input  wire        deinterleaver_out_valid,
  output wire        deinterleaver_out_ready,
  input  wire [23:0] deinterleaver_out_data,
  input  wire        deinterleaver_out_last,
  // coming_*
  input  wire [5:0]  coming_iterations,
  input  wire        coming_early,
  input  wire        coming_several,
  input  wire [5:0]  coming_filler,
  // sizes_size_*
  input  wire        sizes_size_bad,
  input  wire        sizes_size_entry_known,
  input  wire [41:0] sizes_size_entry,
  output wire        sizes_size_ready,
  // write_*
  output reg         write_valid,
  output reg  [23:0] write_data,
  output reg  [11:0] write_offset,
  output reg         write_segment,
  // loaded_*
  output reg         loaded_valid,
  input  wire        loaded_ready,
  output reg  [11:0] loaded_last_offset,
  output reg         loaded_last_segment,
  output reg         loaded_bad,
  output reg  [5:0]  loaded_iterations,
  output reg         loaded_early,
  output reg  [5:0]  loaded_filler,
  output reg  [12:0] loaded_first_stride,
  output reg  [12:0] loaded_stride_growth,
  output reg         loaded_f1,
  output reg         loaded_twice_f2,
  output reg         loaded_f2_length,
  output reg  [23:0] loaded_polynomial,
  output reg  [47:0] loaded_weights,
  output reg  [95:0] loaded_tail
);

  reg         place_job_taken;
  wire        place_job_ready;
  reg         load_job_taken;
  wire        load_job_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [5:0]  job_iterations;
  reg         job_early;
  reg  [5:0]  job_filler;
  reg         job_bad;
  reg  [11:0] job_last_offset;
  reg         job_last_segment;
  reg  [12:0] job_first_stride;
  reg  [12:0] job_stride_growth;
  reg         job_f1;
  reg         job_twice_f2;
  reg         job_f2_length;
  reg  [23:0] job_polynomial;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [11:0] place_job_last_offset;
  reg         place_job_last_segment;
  reg  [11:0] place_offset;
  reg  [11:0] place_next;
  reg         place_segment;
  reg         place_at_end;
  reg         place_tail;
  wire        place_near_end;
  wire        place_in_last_segment;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         arrived_skid_empty;
  wire        arrived_skid_valid;
  wire        arrived_skid_ready;
  reg  [23:0] arrived_skid_held_data;
  reg         arrived_skid_held_last;
  reg  [11:0] arrived_skid_held_offset;
  reg         arrived_skid_held_segment;
  reg         arrived_skid_held_is_tail;
  reg         arrived_skid_held_bad;
  wire [23:0] arrived_skid_data;
  wire        arrived_skid_last;
  wire [11:0] arrived_skid_offset;
  wire        arrived_skid_segment;
  wire        arrived_skid_is_tail;
  wire        arrived_skid_bad;
  reg         arrived_valid;
  wire        arrived_ready;
  reg  [23:0] arrived_data;
  reg         arrived_last;
  reg  [11:0] arrived_offset;
  reg         arrived_segment;
  reg         arrived_is_tail;
  reg         arrived_bad;
  reg         open;
  reg         taken_valid;
  reg  [23:0] taken_data;
  reg         taken_last;
  reg  [11:0] taken_offset;
  reg         taken_segment;
  reg         taken_is_tail;
  reg         taken_bad;
  wire        ending;
  wire        has_room;
  reg  [23:0] weight;
  reg         before1;
  reg  [23:0] weight1;
  reg  [23:0] earlier1;
  reg  [23:0] earlier2;
  reg  [23:0] earlier3;

  assign sizes_size_ready = (place_job_taken || place_job_ready) && (load_job_taken || load_job_ready);
  assign load_job_ready = !job_valid;
  assign place_moves = place_ready || !place_busy;
  assign place_job_ready = place_moves && place_done;
  assign place_near_end = place_next == place_job_last_offset;
  assign place_in_last_segment = place_segment == place_job_last_segment;
  assign deinterleaver_out_ready = arriving_ready && place_busy && (!deinterleaver_out_last || place_done);
  assign place_ready = arriving_ready && deinterleaver_out_valid && (!place_done || deinterleaver_out_last);
  assign arriving_ready = arrived_skid_empty;
  assign arrived_skid_valid = (deinterleaver_out_valid && place_busy) || !arrived_skid_empty;
  assign arrived_skid_data = arrived_skid_empty ? deinterleaver_out_data : arrived_skid_held_data;
  assign arrived_skid_last = arrived_skid_empty ? (deinterleaver_out_last && place_done) : arrived_skid_held_last;
  assign arrived_skid_offset = arrived_skid_empty ? place_offset : arrived_skid_held_offset;
  assign arrived_skid_segment = arrived_skid_empty ? place_segment : arrived_skid_held_segment;
  assign arrived_skid_is_tail = arrived_skid_empty ? place_tail : arrived_skid_held_is_tail;
  assign arrived_skid_bad = arrived_skid_empty ? arriving_uneven : arrived_skid_held_bad;
  assign arrived_skid_ready = arrived_ready || !arrived_valid;
  assign arrived_ready = open;
  assign ending = taken_valid && taken_last;
  assign job_ready = ending;
  assign has_room = !loaded_valid;

  always @(posedge clk) begin
    if (rst) begin
      place_job_taken <= 1'b0;
      load_job_taken <= 1'b0;
      job_valid <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      arriving_uneven <= 1'b0;
      arrived_skid_empty <= 1'b1;
      arrived_valid <= 1'b0;
      taken_valid <= 1'b0;
      open <= 1'b0;
      write_valid <= 1'b0;
      weight <= 24'h1;
      loaded_valid <= 1'b0;
    end else begin
      place_job_taken <= sizes_size_entry_known && (place_job_taken || place_job_ready) && !sizes_size_ready;
      load_job_taken <= sizes_size_entry_known && (load_job_taken || load_job_ready) && !sizes_size_ready;
      job_valid <= job_valid ? !job_ready : (sizes_size_entry_known && !load_job_taken);
      if (place_moves) begin
        if (place_done) begin
          place_busy <= sizes_size_entry_known && !place_job_taken;
          place_done <= !(sizes_size_entry_known && !place_job_taken);
        end else begin
          place_done <= place_tail && (place_offset[1:0] == 2'd2);
        end
      end
      if (deinterleaver_out_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(deinterleaver_out_last && place_done) &&
            (arriving_uneven || (deinterleaver_out_last ^ place_done));
      end
      arrived_skid_empty <= arrived_skid_ready || !arrived_skid_valid;
      if (arrived_skid_ready) arrived_valid <= arrived_skid_valid;
      taken_valid <= arrived_valid && arrived_ready;
      open <= job_valid && has_room && !((arrived_valid && arrived_ready && arrived_last) || ending);
      write_valid <= taken_valid && !taken_is_tail;
      if (taken_valid) begin
        weight <= taken_last ? 24'h1 : {weight[0], (weight[23:1] ^ (weight[0] ? job_polynomial[23:1] : 23'h0))};
      end
      loaded_valid <= loaded_valid ? !loaded_ready : (taken_valid && taken_last);
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_iterations <= coming_iterations;
      job_early <= coming_early;
      job_filler <= coming_filler;
      job_bad <= sizes_size_bad;
      job_last_offset <= sizes_size_entry[11:0];
      job_last_segment <= sizes_size_entry[12];
      job_first_stride <= sizes_size_entry[25:13];
      job_stride_growth <= sizes_size_entry[38:26];
      job_f1 <= sizes_size_entry[39];
      job_twice_f2 <= sizes_size_entry[40];
      job_f2_length <= sizes_size_entry[41];
      job_polynomial <= coming_several ? 24'h800063 : 24'h864cfb;
    end
    if (place_job_ready) begin
      place_job_last_offset <= sizes_size_entry[11:0];
      place_job_last_segment <= sizes_size_entry[12];
    end
    if (place_moves) begin
      if (place_done) begin
        place_offset <= 12'd0;
        place_next <= 12'd1;
        place_segment <= 1'b0;
        place_at_end <= 1'b0;
        place_tail <= 1'b0;
      end else begin
        place_at_end <= place_near_end;
        place_offset <= !place_at_end ? place_next : 12'd0;
        place_next <= place_at_end ? 12'd1 : (place_next + 12'd1);
        place_segment <= place_segment ^ place_at_end;
        place_tail <= place_tail || (place_at_end && place_in_last_segment);
      end
    end
    if (arrived_skid_empty) begin
      arrived_skid_held_data <= deinterleaver_out_data;
      arrived_skid_held_last <= deinterleaver_out_last && place_done;
      arrived_skid_held_offset <= place_offset;
      arrived_skid_held_segment <= place_segment;
      arrived_skid_held_is_tail <= place_tail;
      arrived_skid_held_bad <= arriving_uneven;
    end
    if (arrived_skid_ready) begin
      arrived_data <= arrived_skid_data;
      arrived_last <= arrived_skid_last;
      arrived_offset <= arrived_skid_offset;
      arrived_segment <= arrived_skid_segment;
      arrived_is_tail <= arrived_skid_is_tail;
      arrived_bad <= arrived_skid_bad;
    end
    taken_data <= arrived_data;
    taken_last <= arrived_last;
    taken_offset <= arrived_offset;
    taken_segment <= arrived_segment;
    taken_is_tail <= arrived_is_tail;
    taken_bad <= arrived_bad;
    write_data <= taken_data;
    write_offset <= taken_offset;
    write_segment <= taken_segment;
    before1 <= taken_valid && !taken_segment && !taken_is_tail;
    if (before1) weight1 <= weight;
    if (taken_valid) earlier1 <= taken_data;
    if (taken_valid) earlier2 <= earlier1;
    if (taken_valid) earlier3 <= earlier2;
    if (!loaded_valid) begin
      loaded_last_offset <= job_last_offset;
      loaded_last_segment <= job_last_segment;
      loaded_bad <= taken_bad || job_bad;
      loaded_iterations <= job_iterations;
      loaded_early <= job_early;
      loaded_filler <= job_filler;
      loaded_first_stride <= job_first_stride;
      loaded_stride_growth <= job_stride_growth;
      loaded_f1 <= job_f1;
      loaded_twice_f2 <= job_twice_f2;
      loaded_f2_length <= job_f2_length;
      loaded_polynomial <= job_polynomial;
      loaded_weights <= {weight1, 24'h1};
      loaded_tail <= {taken_data, earlier1, earlier2, earlier3};
    end
  end
endmodule

// Runs the passes over a block, and decides when to stop.
// Described in PassScheduler.java, BlockLoader.java.
module harqgen_lte_sch_rx_decoder_scheduler (
  input  wire        clk,
  input  wire        rst,
  // loader_loaded_*
  input  wire        loader_loaded_valid,
  output wire        loader_loaded_ready,
  input  wire [11:0] loader_loaded_last_offset,
  input  wire        loader_loaded_last_segment,
  input  wire        loader_loaded_bad,
  input  wire [5:0]  loader_loaded_iterations,
  input  wire        loader_loaded_early,
  input  wire [5:0]  loader_loaded_filler,
  input  wire [23:0] loader_loaded_polynomial,
  // step_*
  output reg         step_valid,
  output reg         step_turn,
  output reg  [11:0] step_step_offset,
  output reg         step_opening,
  // decoded_*
  output reg         decoded_valid,
  input  wire        decoded_ready,
  output reg  [11:0] decoded_last_offset,
  output reg         decoded_last_segment,
  output reg         decoded_bad,
  output reg  [5:0]  decoded_filler,
  // single signals
  input  wire        pass_done,
  input  wire        changed,
  input  wire        crc_holds,
  output reg         state_launch,
  output reg  [6:0]  number,
  output reg         natural,
  output reg         first,
  output reg         first_iteration,
  output reg         wary
);

  reg         state_idle;
  reg         state_prepare;
  reg         state_run;
  reg         state_judge;
  reg         state_decide;
  reg         state_finish;
  reg         turn;
  wire        starting;
  reg  [11:0] offset;
  reg         opening;
  reg         walking;
  reg         at_end;
  reg  [11:0] earlier_last_offset;
  wire        assertion;
  wire        finished_ready;
  reg  [2:0]  steady;
  reg         good;
  reg         last_pass;
  wire        assertion_2;

  assign starting = state_launch && turn;
  assign assertion = !walking || (loader_loaded_last_offset == earlier_last_offset);
  assign loader_loaded_ready = state_finish;
  assign assertion_2 = finished_ready || !state_finish;
  assign finished_ready = !decoded_valid;

  always @(posedge clk) begin
    if (rst) begin
      turn <= 1'b0;
      state_prepare <= 1'b0;
      state_launch <= 1'b0;
      state_run <= 1'b0;
      walking <= 1'b0;
      step_valid <= 1'b0;
      state_idle <= 1'b1;
      state_finish <= 1'b0;
      state_judge <= 1'b0;
      state_decide <= 1'b0;
      decoded_valid <= 1'b0;
    end else begin
      turn <= !turn;
      if (state_prepare) begin
        state_prepare <= 1'b0;
        state_launch <= 1'b1;
      end
      if (state_launch) begin
        if (turn) begin
          state_launch <= 1'b0;
          state_run <= 1'b1;
        end
      end
      if (turn) walking <= starting || (walking && !at_end);
      step_valid <= walking;
      if (state_idle) begin
        if (loader_loaded_valid && finished_ready) begin
          state_idle <= 1'b0;
          state_prepare <= 1'b1;
        end
        if (loader_loaded_valid && finished_ready && loader_loaded_bad) begin
          state_idle <= 1'b0;
          state_prepare <= 1'b0;
          state_finish <= 1'b1;
        end
      end
      if (state_run) begin
        if (pass_done) begin
          state_run <= 1'b0;
          state_judge <= 1'b1;
        end
      end
      if (state_judge) begin
        state_judge <= 1'b0;
        state_decide <= 1'b1;
      end
      if (state_decide) begin
        state_decide <= 1'b0;
        state_prepare <= 1'b1;
        if (last_pass || (good && loader_loaded_early)) begin
          state_prepare <= 1'b0;
          state_decide <= 1'b0;
          state_finish <= 1'b1;
        end
      end
      if (state_finish) begin
        state_finish <= 1'b0;
        state_idle <= 1'b1;
      end
      decoded_valid <= decoded_valid ? !decoded_ready : state_finish;
    end
  end

  always @(posedge clk) begin
    if (state_idle) begin
      number <= 7'd0;
    end else if (state_prepare) begin
      number <= number + 7'd1;
    end
    natural <= !number[0];
    first <= number == 7'd1;
    first_iteration <= (number[6:2] == 5'd0) && (number[1:0] < 2'd3);
    wary <= (number[6:4] == 3'd0) && (number[3:0] < 4'd9);
    at_end <= offset == loader_loaded_last_offset;
    if (turn) begin
      offset <= !starting ? (offset + 12'd1) : 12'd0;
      opening <= starting;
    end
    earlier_last_offset <= loader_loaded_last_offset;
    step_turn <= turn;
    step_step_offset <= offset;
    step_opening <= opening;
    last_pass <= number == {loader_loaded_iterations, 1'b0};
    if (state_idle) begin
      steady <= 3'd0;
      good <= 1'b0;
    end
    if (state_judge) begin
      steady <= {steady[1:0], !(changed || first)};
      good <= loader_loaded_polynomial[0] ? (crc_holds && natural) : (~{steady[1:0], !(changed || first)} == 3'd0);
    end
    if (!decoded_valid) begin
      decoded_last_offset <= loader_loaded_last_offset;
      decoded_last_segment <= loader_loaded_last_segment;
      decoded_bad <= loader_loaded_bad;
      decoded_filler <= loader_loaded_filler;
    end
  end

  wire [25:0] unused_bits = {assertion_2, steady[2], assertion, loader_loaded_polynomial[23:1]};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at PassScheduler.java:125: a job stands still during a pass");
    $stop;
  end
  always @(posedge clk) if (!rst && !assertion_2) begin
    $display("assertion failed at PassScheduler.java:105: a finished block has room to wait in");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  always @(*) if (!rst) assert (assertion_2);
  `endif
endmodule

// Where each step of encoder 2 lies.
// Described in QppAddressGenerator.java, PlaceAccumulator.java.
module harqgen_lte_sch_rx_decoder_interleaver (
  input  wire        clk,
  input  wire        rst,
  // loader_loaded_*
  input  wire [11:0] loader_loaded_last_offset,
  input  wire        loader_loaded_last_segment,
  input  wire [12:0] loader_loaded_first_stride,
  input  wire [12:0] loader_loaded_stride_growth,
  input  wire        loader_loaded_f1,
  input  wire        loader_loaded_twice_f2,
  input  wire        loader_loaded_f2_length,
  // scheduler_step_*
  input  wire        scheduler_step_valid,
  input  wire        scheduler_step_turn,
  input  wire [11:0] scheduler_step_step_offset,
  input  wire        scheduler_step_opening,
  // spread_*
  output reg         spread_valid,
  output reg         spread_turn,
  output reg  [11:0] spread_step_offset,
  output reg         spread_opening,
  output reg  [11:0] spread_interleaved_offset,
  output reg         spread_interleaved_segments
);

  reg  [11:0] stride_next_offset;
  reg         stride_next_segment;
  wire [11:0] stride_offset;
  wire        stride_segment;
  reg  [12:0] stride_sum;
  reg         stride_segments;
  reg  [12:0] stride_minus_length;
  wire [12:0] stride_wrapped;
  reg         strided_valid;
  reg         strided_turn;
  reg  [11:0] strided_step_offset;
  reg         strided_opening;
  reg  [11:0] strided_offset;
  reg         strided_segment;
  reg         strided_growth;
  reg  [11:0] position_next_offset;
  reg         position_next_segment;
  wire [11:0] position_offset;
  wire        position_segment;
  reg  [12:0] position_sum;
  reg         position_segments;
  reg  [12:0] position_minus_length;
  wire [12:0] position_wrapped;
  reg         placed_valid;
  reg         placed_turn;
  reg  [11:0] placed_step_offset;
  reg         placed_opening;
  reg  [11:0] placed_offset;
  reg         placed_segment;
  reg         placed_slope;
  reg         shifted_valid;
  reg         shifted_turn;
  reg  [11:0] shifted_step_offset;
  reg         shifted_opening;
  reg  [11:0] shifted_offset;
  reg         shifted_segment;
  reg         shifted_linear;
  reg         shifted_square;

  assign stride_offset = scheduler_step_opening ? loader_loaded_first_stride[12:1] : stride_next_offset;
  assign stride_segment = scheduler_step_opening ? loader_loaded_first_stride[0] : stride_next_segment;
  assign stride_wrapped = stride_sum + stride_minus_length;
  assign position_offset = strided_opening ? 12'd0 : position_next_offset;
  assign position_segment = !strided_opening && position_next_segment;
  assign position_wrapped = position_sum + position_minus_length;

  always @(posedge clk) begin
    if (rst) begin
      strided_valid <= 1'b0;
      placed_valid <= 1'b0;
      shifted_valid <= 1'b0;
      spread_valid <= 1'b0;
    end else begin
      strided_valid <= scheduler_step_valid;
      placed_valid <= strided_valid;
      shifted_valid <= placed_valid;
      spread_valid <= shifted_valid;
    end
  end

  always @(posedge clk) begin
    stride_sum <= {1'b0, stride_offset} + {1'b0, loader_loaded_stride_growth[12:1]};
    stride_segments <= stride_segment ^ loader_loaded_stride_growth[0];
    stride_minus_length <= ~{1'b0, loader_loaded_last_offset};
    stride_next_offset <= stride_wrapped[12] ? stride_sum[11:0] : stride_wrapped[11:0];
    stride_next_segment <= stride_wrapped[12] ? stride_segments : !stride_segments;
    strided_turn <= scheduler_step_turn;
    strided_step_offset <= scheduler_step_step_offset;
    strided_opening <= scheduler_step_opening;
    strided_offset <= stride_offset;
    strided_segment <= stride_segment;
    strided_growth <= scheduler_step_step_offset[0] && loader_loaded_twice_f2;
    position_sum <= {1'b0, position_offset} + {1'b0, strided_offset};
    position_segments <= position_segment ^ strided_segment;
    position_minus_length <= ~{1'b0, loader_loaded_last_offset};
    position_next_offset <= position_wrapped[12] ? position_sum[11:0] : position_wrapped[11:0];
    position_next_segment <= position_wrapped[12] ? position_segments : !position_segments;
    placed_turn <= strided_turn;
    placed_step_offset <= strided_step_offset;
    placed_opening <= strided_opening;
    placed_offset <= position_offset;
    placed_segment <= position_segment;
    placed_slope <= loader_loaded_f1 ^ strided_growth;
    shifted_turn <= placed_turn;
    shifted_step_offset <= placed_step_offset;
    shifted_opening <= placed_opening;
    shifted_offset <= placed_offset;
    shifted_segment <= placed_segment;
    shifted_linear <= placed_turn && placed_slope;
    shifted_square <= placed_turn && loader_loaded_f2_length;
    spread_turn <= shifted_turn;
    spread_step_offset <= shifted_step_offset;
    spread_opening <= shifted_opening;
    spread_interleaved_offset <= shifted_offset;
    spread_interleaved_segments <= (shifted_linear ^ shifted_square ^ shifted_segment) && loader_loaded_last_segment;
  end
endmodule

// Holds the block, and reads each engine's steps.
// Described in BlockMemory.java, BankCrossbar.java.
module harqgen_lte_sch_rx_decoder_memory (
  input  wire        clk,
  input  wire        rst,
  // loader_write_*
  input  wire        loader_write_valid,
  input  wire [23:0] loader_write_data,
  input  wire [11:0] loader_write_offset,
  input  wire        loader_write_segment,
  // interleaver_spread_*
  input  wire        interleaver_spread_valid,
  input  wire        interleaver_spread_turn,
  input  wire [11:0] interleaver_spread_step_offset,
  input  wire [11:0] interleaver_spread_interleaved_offset,
  input  wire        interleaver_spread_interleaved_segments,
  // bank0_*
  input  wire        bank0_valid,
  input  wire [12:0] bank0_address,
  input  wire        bank0_decision,
  input  wire [8:0]  bank0_extrinsic,
  // step0_*
  output reg         step0_valid,
  output reg         step0_turn,
  output reg  [7:0]  step0_parities,
  output reg  [9:0]  step0_inputs,
  output reg  [13:0] step0_tag,
  // single signals
  input  wire        scheduler_natural,
  input  wire        scheduler_first
);

  reg  [15:0] parity0_read;
  reg         looked_valid;
  reg         looked_turn;
  reg  [11:0] looked_step_offset;
  reg  [11:0] looked_interleaved_offset;
  reg         looked_interleaved_segments;
  reg         placed_valid;
  reg         placed_turn;
  reg         placed_segments;
  reg  [12:0] placed_address;
  reg  [15:0] placed_both_parities;
  reg  [7:0]  systematic0_read;
  reg  [9:0]  learnt0_read;
  reg         read_valid;
  reg         read_turn;
  reg         read_segments;
  reg  [12:0] read_address;
  reg  [15:0] read_both_parities;
  reg         held_valid;
  reg         held_turn;
  reg         held_segments;
  reg  [12:0] held_address;
  reg  [15:0] held_both_parities;
  reg  [7:0]  held_systematic;
  reg  [9:0]  held_learnt;
  reg         costed_valid;
  reg         costed_turn;
  reg         costed_segments;
  reg  [12:0] costed_address;
  reg  [9:0]  costed_learnt;
  reg  [7:0]  costed_channel;
  reg  [7:0]  costed_parity_llrs;
  reg         summed_valid;
  reg         summed_turn;
  reg         summed_segments;
  reg  [12:0] summed_address;
  reg  [10:0] summed_words;
  reg  [7:0]  summed_parities;
  wire [10:0] word0;
  wire [12:0] parity0_write_address;
  wire [15:0] parity0_write_data;
  wire        parity0_read_enable;
  wire [12:0] parity0_read_address;
  wire [12:0] systematic0_write_address;
  wire [7:0]  systematic0_write_data;
  wire [9:0]  learnt0_write_data;

  assign parity0_write_address = {loader_write_offset, loader_write_segment};
  assign parity0_write_data = loader_write_data[23:8];
  assign parity0_read_enable = 1'b1;
  assign parity0_read_address = {interleaver_spread_step_offset, interleaver_spread_turn};
  assign systematic0_write_address = {loader_write_offset, loader_write_segment};
  assign systematic0_write_data = loader_write_data[7:0];
  assign learnt0_write_data = {bank0_extrinsic, bank0_decision};
  assign word0 = summed_words;

  always @(posedge clk) begin
    if (rst) begin
      looked_valid <= 1'b0;
      placed_valid <= 1'b0;
      read_valid <= 1'b0;
      held_valid <= 1'b0;
      costed_valid <= 1'b0;
      summed_valid <= 1'b0;
      step0_valid <= 1'b0;
    end else begin
      looked_valid <= interleaver_spread_valid;
      placed_valid <= looked_valid;
      read_valid <= placed_valid;
      held_valid <= read_valid;
      costed_valid <= held_valid;
      summed_valid <= costed_valid;
      step0_valid <= summed_valid;
    end
  end

  always @(posedge clk) begin
    looked_turn <= interleaver_spread_turn;
    looked_step_offset <= interleaver_spread_step_offset;
    looked_interleaved_offset <= interleaver_spread_interleaved_offset;
    looked_interleaved_segments <= interleaver_spread_interleaved_segments;
    placed_turn <= looked_turn;
    placed_segments <= scheduler_natural ? looked_turn : looked_interleaved_segments;
    placed_address <= {(scheduler_natural ? looked_step_offset : looked_interleaved_offset),
        (scheduler_natural ? looked_turn : looked_interleaved_segments)};
    placed_both_parities <= parity0_read;
    read_turn <= placed_turn;
    read_segments <= placed_segments;
    read_address <= placed_address;
    read_both_parities <= placed_both_parities;
    held_turn <= read_turn;
    held_segments <= read_segments;
    held_address <= read_address;
    held_both_parities <= read_both_parities;
    held_systematic <= systematic0_read;
    held_learnt <= learnt0_read;
    costed_turn <= held_turn;
    costed_segments <= held_segments;
    costed_address <= held_address;
    costed_learnt <= !scheduler_first ? held_learnt : 10'd0;
    costed_channel <= held_systematic;
    costed_parity_llrs <= scheduler_natural ? held_both_parities[7:0] : held_both_parities[15:8];
    summed_turn <= costed_turn;
    summed_segments <= costed_segments;
    summed_address <= costed_address;
    summed_words <= {({{2{costed_channel[7]}}, costed_channel} + {costed_learnt[9], costed_learnt[9:1]}),
        costed_learnt[0]};
    summed_parities <= costed_parity_llrs;
    step0_turn <= summed_turn;
    step0_parities <= summed_parities;
    step0_inputs <= word0[10:1];
    step0_tag <= {summed_address[12:1], summed_segments, word0[0]};
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] parity0 [0:6143];

  always @(posedge clk) begin
    if (loader_write_valid) parity0[parity0_write_address] <= parity0_write_data;
  end

  always @(posedge clk) begin
    if (parity0_read_enable) parity0_read <= parity0[parity0_read_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] systematic0 [0:6143];

  always @(posedge clk) begin
    if (loader_write_valid) systematic0[systematic0_write_address] <= systematic0_write_data;
  end

  always @(posedge clk) begin
    if (parity0_read_enable) systematic0_read <= systematic0[placed_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [9:0] learnt0 [0:6143];

  always @(posedge clk) begin
    if (bank0_valid) learnt0[bank0_address] <= learnt0_write_data;
  end

  always @(posedge clk) begin
    if (parity0_read_enable) learnt0_read <= learnt0[placed_address];
  end

  wire unused_bits = summed_address[0];
endmodule

// The cost of the tail from each state.
// Described in TailCosts.java.
module harqgen_lte_sch_rx_decoder_tail (
  input  wire        clk,
  // loader_loaded_*
  input  wire [95:0] loader_loaded_tail,
  // single signals
  input  wire        scheduler_natural,
  output reg  [8:0]  sum01,
  output reg  [9:0]  sum023,
  output reg  [9:0]  sum123,
  output reg  [9:0]  sum1245,
  output reg  [9:0]  sum0245,
  output reg  [9:0]  sum345,
  output reg  [10:0] sum01345
);

  reg  [47:0] llrs;
  reg  [8:0]  sum23;
  reg  [8:0]  sum45;
  reg  [9:0]  sum245;
  reg  [9:0]  sum1345;

  always @(posedge clk) begin
    llrs <= scheduler_natural ? loader_loaded_tail[47:0] : loader_loaded_tail[95:48];
    sum01 <= {llrs[7], llrs[7:0]} + {llrs[15], llrs[15:8]};
    sum23 <= {llrs[23], llrs[23:16]} + {llrs[31], llrs[31:24]};
    sum023 <= {{2{llrs[7]}}, llrs[7:0]} + {sum23[8], sum23};
    sum123 <= {{2{llrs[15]}}, llrs[15:8]} + {sum23[8], sum23};
    sum45 <= {llrs[39], llrs[39:32]} + {llrs[47], llrs[47:40]};
    sum245 <= {{2{llrs[23]}}, llrs[23:16]} + {sum45[8], sum45};
    sum1245 <= {{2{llrs[15]}}, llrs[15:8]} + sum245;
    sum0245 <= {{2{llrs[7]}}, llrs[7:0]} + sum245;
    sum345 <= {{2{llrs[31]}}, llrs[31:24]} + {sum45[8], sum45};
    sum1345 <= {{2{llrs[15]}}, llrs[15:8]} + sum345;
    sum01345 <= {{3{llrs[7]}}, llrs[7:0]} + {sum1345[9], sum1345};
  end
endmodule

// Decodes two segments in turn, a step a clock.
// Described in SoftOutput.java, Recursion.java, Metrics.java, WindowSequencer.java, BackwardEdges.java,
// ForwardEdges.java, SisoEngine.java.
module harqgen_lte_sch_rx_decoder_engine0 (
  input  wire        clk,
  input  wire        rst,
  // pass_*
  input  wire [11:0] pass_last_offset,
  input  wire [6:0]  pass_number,
  input  wire        pass_first_iteration,
  input  wire        pass_wary,
  // early_*
  input  wire        early_valid,
  input  wire        early_turn,
  input  wire        early_opening,
  // step_*
  input  wire        step_valid,
  input  wire        step_turn,
  input  wire [7:0]  step_parities,
  input  wire [9:0]  step_inputs,
  input  wire [13:0] step_tag,
  // edge_*
  input  wire [95:0] edge_after,
  input  wire [95:0] edge_tail,
  // result_*
  output wire        result_valid,
  output wire        result_turn,
  output wire        result_opening,
  output wire        result_last,
  output wire [13:0] result_tag,
  output wire        result_decision,
  output wire [8:0]  result_extrinsic,
  // single signals
  output wire [95:0] backward
);

  wire        window_begins;
  reg         window_turn;
  reg  [12:0] window_left;
  reg         window_running;
  reg  [7:0]  window_address;
  reg         window_forward1_valid;
  reg         window_forward1_turn;
  reg         window_forward1_opening;
  reg         window_forward1_closing;
  reg         window_forward2_valid;
  reg         window_forward2_turn;
  reg         window_forward2_opening;
  reg         window_forward2_closing;
  wire        window_announced_valid;
  wire        window_announced_turn;
  wire [5:0]  window_announced_window;
  wire [6:0]  window_announced_within;
  reg         window_compared_valid;
  reg         window_compared_turn;
  reg  [5:0]  window_compared_window;
  reg         window_compared_inside;
  reg         window_compared_at_start;
  reg         window_compared_opening;
  reg         window_compared_closing;
  reg         window_compared_last_window;
  reg         window_backward_valid;
  reg         window_backward_turn;
  reg  [5:0]  window_backward_window;
  reg         window_backward_at_start;
  reg         window_backward_opening;
  reg         window_backward_closing;
  reg         window_backward_last;
  wire        assertion;
  wire [95:0] alpha_second;
  wire        alpha_opens_turn;
  reg  [95:0] alpha_edge;
  reg  [9:0]  alpha_cost01;
  reg  [9:0]  alpha_cost10;
  reg  [9:0]  alpha_cost11;
  reg         alpha_opening;
  reg  [11:0] alpha_reached0;
  reg  [11:0] alpha_reached1;
  reg  [11:0] alpha_reached2;
  reg  [11:0] alpha_reached3;
  reg  [11:0] alpha_reached4;
  reg  [11:0] alpha_reached5;
  reg  [11:0] alpha_reached6;
  reg  [11:0] alpha_reached7;
  wire [11:0] alpha_state0;
  wire [11:0] alpha_state1;
  wire [11:0] alpha_state2;
  wire [11:0] alpha_state3;
  wire [11:0] alpha_state4;
  wire [11:0] alpha_state5;
  wire [11:0] alpha_state6;
  wire [11:0] alpha_state7;
  wire [11:0] alpha_to0_added0;
  wire [11:0] alpha_to0_added1;
  reg  [11:0] alpha_to0_sum0;
  reg  [11:0] alpha_to0_sum1_n;
  wire [11:0] alpha_to1_added0;
  wire [11:0] alpha_to1_added1;
  reg  [11:0] alpha_to1_sum0;
  reg  [11:0] alpha_to1_sum1_n;
  wire [11:0] alpha_to2_added0;
  wire [11:0] alpha_to2_added1;
  reg  [11:0] alpha_to2_sum0;
  reg  [11:0] alpha_to2_sum1_n;
  wire [11:0] alpha_to3_added0;
  wire [11:0] alpha_to3_added1;
  reg  [11:0] alpha_to3_sum0;
  reg  [11:0] alpha_to3_sum1_n;
  wire [11:0] alpha_to4_added0;
  wire [11:0] alpha_to4_added1;
  reg  [11:0] alpha_to4_sum0;
  reg  [11:0] alpha_to4_sum1_n;
  wire [11:0] alpha_to5_added0;
  wire [11:0] alpha_to5_added1;
  reg  [11:0] alpha_to5_sum0;
  reg  [11:0] alpha_to5_sum1_n;
  wire [11:0] alpha_to6_added0;
  wire [11:0] alpha_to6_added1;
  reg  [11:0] alpha_to6_sum0;
  reg  [11:0] alpha_to6_sum1_n;
  wire [11:0] alpha_to7_added0;
  wire [11:0] alpha_to7_added1;
  reg  [11:0] alpha_to7_sum0;
  reg  [11:0] alpha_to7_sum1_n;
  reg         alpha_ending1_valid;
  reg         alpha_ending1_turn;
  reg         alpha_ending1_closing;
  reg         alpha_ending2_valid;
  reg         alpha_ending2_turn;
  reg         alpha_ending2_closing;
  reg         alpha_second_moves;
  reg  [95:0] alpha_second_newer;
  reg  [95:0] alpha_second_older;
  reg  [7:0]  window_address1;
  reg  [31:0] step_read;
  reg  [31:0] step_reversed;
  reg         window_announced_early_valid;
  reg         window_announced_early_turn;
  reg  [5:0]  window_announced_early_window;
  reg  [6:0]  window_announced_early_within;
  wire        beta_announced_turn;
  wire [5:0]  beta_announced_window;
  reg         beta_is_long;
  wire        beta_last_window;
  wire        beta_fresh;
  reg  [7:0]  beta_asked_address;
  reg         beta_asked_fresh;
  reg         beta_asked_at_end;
  reg  [95:0] beta_stored;
  reg  [95:0] beta_fetched;
  reg         beta_known1;
  reg         beta_known2;
  reg         beta_takes_tail1;
  reg         beta_takes_tail2;
  reg  [95:0] beta_edge;
  reg  [9:0]  beta_cost01;
  reg  [9:0]  beta_cost10;
  reg  [9:0]  beta_cost11;
  reg         beta_opening;
  reg  [11:0] beta_reached0;
  reg  [11:0] beta_reached1;
  reg  [11:0] beta_reached2;
  reg  [11:0] beta_reached3;
  reg  [11:0] beta_reached4;
  reg  [11:0] beta_reached5;
  reg  [11:0] beta_reached6;
  reg  [11:0] beta_reached7;
  wire [11:0] beta_state0;
  wire [11:0] beta_state1;
  wire [11:0] beta_state2;
  wire [11:0] beta_state3;
  wire [11:0] beta_state4;
  wire [11:0] beta_state5;
  wire [11:0] beta_state6;
  wire [11:0] beta_state7;
  wire [11:0] beta_to0_added0;
  wire [11:0] beta_to0_added1;
  reg  [11:0] beta_to0_sum0;
  reg  [11:0] beta_to0_sum1_n;
  wire [11:0] beta_to1_added0;
  wire [11:0] beta_to1_added1;
  reg  [11:0] beta_to1_sum0;
  reg  [11:0] beta_to1_sum1_n;
  wire [11:0] beta_to2_added0;
  wire [11:0] beta_to2_added1;
  reg  [11:0] beta_to2_sum0;
  reg  [11:0] beta_to2_sum1_n;
  wire [11:0] beta_to3_added0;
  wire [11:0] beta_to3_added1;
  reg  [11:0] beta_to3_sum0;
  reg  [11:0] beta_to3_sum1_n;
  wire [11:0] beta_to4_added0;
  wire [11:0] beta_to4_added1;
  reg  [11:0] beta_to4_sum0;
  reg  [11:0] beta_to4_sum1_n;
  wire [11:0] beta_to5_added0;
  wire [11:0] beta_to5_added1;
  reg  [11:0] beta_to5_sum0;
  reg  [11:0] beta_to5_sum1_n;
  wire [11:0] beta_to6_added0;
  wire [11:0] beta_to6_added1;
  reg  [11:0] beta_to6_sum0;
  reg  [11:0] beta_to6_sum1_n;
  wire [11:0] beta_to7_added0;
  wire [11:0] beta_to7_added1;
  reg  [11:0] beta_to7_sum0;
  reg  [11:0] beta_to7_sum1_n;
  reg         beta_summed1_valid;
  reg         beta_summed1_turn;
  reg  [5:0]  beta_summed1_window;
  reg         beta_summed1_at_start;
  reg         beta_summed1_closing;
  reg         beta_summed2_valid;
  reg         beta_summed2_turn;
  reg  [5:0]  beta_summed2_window;
  reg         beta_summed2_at_start;
  reg         beta_summed2_closing;
  reg         beta_write_valid;
  reg  [7:0]  beta_write_address;
  reg         beta_write_crosses;
  reg  [95:0] alpha_costs;
  reg  [7:0]  window_address2;
  reg  [7:0]  window_address3;
  reg  [95:0] alpha_costs_read;
  reg  [95:0] alpha_costs_reversed;
  reg  [11:0] soft_value0_path0;
  reg  [11:0] soft_value0_path1_n;
  reg  [11:0] soft_value0_path2;
  reg  [11:0] soft_value0_path3_n;
  reg  [11:0] soft_value0_path4;
  reg  [11:0] soft_value0_path5_n;
  reg  [11:0] soft_value0_path6;
  reg  [11:0] soft_value0_path7_n;
  reg  [11:0] soft_value0_of_two0;
  reg  [11:0] soft_value0_of_two1_n;
  reg  [11:0] soft_value0_of_two2;
  reg  [11:0] soft_value0_of_two3_n;
  reg  [11:0] soft_value0_of_four0;
  reg  [11:0] soft_value0_of_four1_n;
  reg  [11:0] soft_value0_best;
  reg  [11:0] soft_value1_path0;
  reg  [11:0] soft_value1_path1_n;
  reg  [11:0] soft_value1_path2;
  reg  [11:0] soft_value1_path3_n;
  reg  [11:0] soft_value1_path4;
  reg  [11:0] soft_value1_path5_n;
  reg  [11:0] soft_value1_path6;
  reg  [11:0] soft_value1_path7_n;
  reg  [11:0] soft_value1_of_two0;
  reg  [11:0] soft_value1_of_two1_n;
  reg  [11:0] soft_value1_of_two2;
  reg  [11:0] soft_value1_of_two3_n;
  reg  [11:0] soft_value1_of_four0;
  reg  [11:0] soft_value1_of_four1_n;
  reg  [11:0] soft_value1_best;
  reg  [11:0] soft_total1;
  reg         soft_totalled1_valid;
  reg         soft_totalled1_turn;
  reg         soft_totalled1_opening;
  reg         soft_totalled1_last;
  reg  [9:0]  soft_totalled1_inputs;
  reg  [13:0] soft_totalled1_tag;
  reg         soft_totalled2_valid;
  reg         soft_totalled2_turn;
  reg         soft_totalled2_opening;
  reg         soft_totalled2_last;
  reg  [9:0]  soft_totalled2_inputs;
  reg  [13:0] soft_totalled2_tag;
  reg         soft_totalled3_valid;
  reg         soft_totalled3_turn;
  reg         soft_totalled3_opening;
  reg         soft_totalled3_last;
  reg  [9:0]  soft_totalled3_inputs;
  reg  [13:0] soft_totalled3_tag;
  reg         soft_totalled4_valid;
  reg         soft_totalled4_turn;
  reg         soft_totalled4_opening;
  reg         soft_totalled4_last;
  reg  [9:0]  soft_totalled4_inputs;
  reg  [13:0] soft_totalled4_tag;
  reg         soft_totalled5_valid;
  reg         soft_totalled5_turn;
  reg         soft_totalled5_opening;
  reg         soft_totalled5_last;
  reg  [9:0]  soft_totalled5_inputs;
  reg  [13:0] soft_totalled5_tag;
  reg         soft_totalled6_valid;
  reg         soft_totalled6_turn;
  reg         soft_totalled6_opening;
  reg         soft_totalled6_last;
  reg  [9:0]  soft_totalled6_inputs;
  reg  [13:0] soft_totalled6_tag;
  reg         soft_totalled7_valid;
  reg         soft_totalled7_turn;
  reg         soft_totalled7_opening;
  reg         soft_totalled7_last;
  reg  [9:0]  soft_totalled7_inputs;
  reg  [13:0] soft_totalled7_tag;
  reg  [11:0] soft_learnt1;
  wire        soft_round0_0_low_wins;
  reg         soft_round0_0_bit0;
  reg         soft_decided_valid;
  reg         soft_decided_turn;
  reg         soft_decided_opening;
  reg         soft_decided_last;
  reg  [13:0] soft_decided_tag;
  reg  [11:0] soft_least0_0;
  reg  [11:0] soft_waiting1_;
  reg  [11:0] soft_above0;
  reg  [11:0] soft_above1;
  reg  [8:0]  soft_limited0;
  reg  [8:0]  soft_limited1;
  reg  [8:0]  soft_scaled0;
  reg  [8:0]  soft_scaled1;
  reg  [7:0]  soft_handed0;
  reg  [7:0]  soft_handed1;
  reg  [8:0]  soft_extrinsic;
  reg         soft_out1_valid;
  reg         soft_out1_turn;
  reg         soft_out1_opening;
  reg         soft_out1_last;
  reg  [13:0] soft_out1_tag;
  reg         soft_out1_decision;
  reg         soft_out2_valid;
  reg         soft_out2_turn;
  reg         soft_out2_opening;
  reg         soft_out2_last;
  reg  [13:0] soft_out2_tag;
  reg         soft_out2_decision;
  reg         soft_out3_valid;
  reg         soft_out3_turn;
  reg         soft_out3_opening;
  reg         soft_out3_last;
  reg  [13:0] soft_out3_tag;
  reg         soft_out3_decision;
  reg         soft_out4_valid;
  reg         soft_out4_turn;
  reg         soft_out4_opening;
  reg         soft_out4_last;
  reg  [13:0] soft_out4_tag;
  reg         soft_out4_decision;
  reg         soft_out5_valid;
  reg         soft_out5_turn;
  reg         soft_out5_opening;
  reg         soft_out5_last;
  reg  [13:0] soft_out5_tag;
  reg         soft_out5_decision;
  reg         soft_out6_valid;
  reg         soft_out6_turn;
  reg         soft_out6_opening;
  reg         soft_out6_last;
  reg  [13:0] soft_out6_tag;
  reg         soft_out6_decision;
  wire [11:0] alpha_reached0_sum;
  wire [11:0] alpha_reached1_sum;
  wire [11:0] alpha_reached2_sum;
  wire [11:0] alpha_reached3_sum;
  wire [11:0] alpha_reached4_sum;
  wire [11:0] alpha_reached5_sum;
  wire [11:0] alpha_reached6_sum;
  wire [11:0] alpha_reached7_sum;
  wire        step_stack_write_enable;
  wire [31:0] step_stack_write_data;
  wire [5:0]  window_announced_early_window_sum;
  wire [11:0] beta_reached0_sum;
  wire [11:0] beta_reached1_sum;
  wire [11:0] beta_reached2_sum;
  wire [11:0] beta_reached3_sum;
  wire [11:0] beta_reached4_sum;
  wire [11:0] beta_reached5_sum;
  wire [11:0] beta_reached6_sum;
  wire [11:0] beta_reached7_sum;
  wire [95:0] beta_edges_write_data;
  wire [11:0] soft_value0_of_two0_sum;
  wire [11:0] soft_value0_of_two1_n_sum;
  wire [11:0] soft_value0_of_two2_sum;
  wire [11:0] soft_value0_of_two3_n_sum;
  wire [11:0] soft_value0_of_four0_sum;
  wire [11:0] soft_value0_of_four1_n_sum;
  wire [11:0] soft_value0_best_sum;
  wire [11:0] soft_value1_of_two0_sum;
  wire [11:0] soft_value1_of_two1_n_sum;
  wire [11:0] soft_value1_of_two2_sum;
  wire [11:0] soft_value1_of_two3_n_sum;
  wire [11:0] soft_value1_of_four0_sum;
  wire [11:0] soft_value1_of_four1_n_sum;
  wire [11:0] soft_value1_best_sum;
  wire [11:0] soft_round0_0_low_wins_difference;
  wire [9:0]  soft_scaled0_difference;
  wire [9:0]  soft_scaled1_difference;

  assign window_begins = early_valid && early_opening && !early_turn;
  assign assertion = !step_valid || (step_turn == window_forward2_turn);
  assign alpha_opens_turn = window_forward2_turn;
  assign alpha_state0 = alpha_opening ? alpha_edge[11:0] : alpha_reached0;
  assign alpha_state1 = alpha_opening ? alpha_edge[23:12] : alpha_reached1;
  assign alpha_state2 = alpha_opening ? alpha_edge[35:24] : alpha_reached2;
  assign alpha_state3 = alpha_opening ? alpha_edge[47:36] : alpha_reached3;
  assign alpha_state4 = alpha_opening ? alpha_edge[59:48] : alpha_reached4;
  assign alpha_state5 = alpha_opening ? alpha_edge[71:60] : alpha_reached5;
  assign alpha_state6 = alpha_opening ? alpha_edge[83:72] : alpha_reached6;
  assign alpha_state7 = alpha_opening ? alpha_edge[95:84] : alpha_reached7;
  assign alpha_to0_added0 = alpha_state0;
  assign alpha_to0_added1 = alpha_state1 + {{2{alpha_cost11[9]}}, alpha_cost11};
  assign alpha_reached0_sum = alpha_to0_sum0 + alpha_to0_sum1_n;
  assign alpha_to1_added0 = alpha_state2 + {{2{alpha_cost10[9]}}, alpha_cost10};
  assign alpha_to1_added1 = alpha_state3 + {{2{alpha_cost01[9]}}, alpha_cost01};
  assign alpha_reached1_sum = alpha_to1_sum0 + alpha_to1_sum1_n;
  assign alpha_to2_added0 = alpha_state4 + {{2{alpha_cost01[9]}}, alpha_cost01};
  assign alpha_to2_added1 = alpha_state5 + {{2{alpha_cost10[9]}}, alpha_cost10};
  assign alpha_reached2_sum = alpha_to2_sum0 + alpha_to2_sum1_n;
  assign alpha_to3_added0 = alpha_state6 + {{2{alpha_cost11[9]}}, alpha_cost11};
  assign alpha_to3_added1 = alpha_state7;
  assign alpha_reached3_sum = alpha_to3_sum0 + alpha_to3_sum1_n;
  assign alpha_to4_added0 = alpha_state0 + {{2{alpha_cost11[9]}}, alpha_cost11};
  assign alpha_to4_added1 = alpha_state1;
  assign alpha_reached4_sum = alpha_to4_sum0 + alpha_to4_sum1_n;
  assign alpha_to5_added0 = alpha_state2 + {{2{alpha_cost01[9]}}, alpha_cost01};
  assign alpha_to5_added1 = alpha_state3 + {{2{alpha_cost10[9]}}, alpha_cost10};
  assign alpha_reached5_sum = alpha_to5_sum0 + alpha_to5_sum1_n;
  assign alpha_to6_added0 = alpha_state4 + {{2{alpha_cost10[9]}}, alpha_cost10};
  assign alpha_to6_added1 = alpha_state5 + {{2{alpha_cost01[9]}}, alpha_cost01};
  assign alpha_reached6_sum = alpha_to6_sum0 + alpha_to6_sum1_n;
  assign alpha_to7_added0 = alpha_state6;
  assign alpha_to7_added1 = alpha_state7 + {{2{alpha_cost11[9]}}, alpha_cost11};
  assign alpha_reached7_sum = alpha_to7_sum0 + alpha_to7_sum1_n;
  assign alpha_second = alpha_second_older;
  assign step_stack_write_enable = 1'b1;
  assign step_stack_write_data = {step_tag, step_parities, step_inputs};
  assign window_announced_early_window_sum = window_left[12:7] + 6'd1;
  assign window_announced_valid = window_announced_early_valid;
  assign window_announced_turn = window_announced_early_turn;
  assign window_announced_window = window_announced_early_window;
  assign window_announced_within = window_announced_early_within;
  assign beta_last_window = beta_announced_window == 6'd0;
  assign beta_fresh = beta_last_window && beta_is_long;
  assign beta_announced_turn = window_turn;
  assign beta_announced_window = window_announced_early_window_sum;
  assign beta_state0 = beta_opening ? beta_edge[11:0] : beta_reached0;
  assign beta_state1 = beta_opening ? beta_edge[23:12] : beta_reached1;
  assign beta_state2 = beta_opening ? beta_edge[35:24] : beta_reached2;
  assign beta_state3 = beta_opening ? beta_edge[47:36] : beta_reached3;
  assign beta_state4 = beta_opening ? beta_edge[59:48] : beta_reached4;
  assign beta_state5 = beta_opening ? beta_edge[71:60] : beta_reached5;
  assign beta_state6 = beta_opening ? beta_edge[83:72] : beta_reached6;
  assign beta_state7 = beta_opening ? beta_edge[95:84] : beta_reached7;
  assign beta_to0_added0 = beta_state0;
  assign beta_to0_added1 = beta_state4 + {{2{beta_cost11[9]}}, beta_cost11};
  assign beta_reached0_sum = beta_to0_sum0 + beta_to0_sum1_n;
  assign beta_to1_added0 = beta_state4;
  assign beta_to1_added1 = beta_state0 + {{2{beta_cost11[9]}}, beta_cost11};
  assign beta_reached1_sum = beta_to1_sum0 + beta_to1_sum1_n;
  assign beta_to2_added0 = beta_state5 + {{2{beta_cost01[9]}}, beta_cost01};
  assign beta_to2_added1 = beta_state1 + {{2{beta_cost10[9]}}, beta_cost10};
  assign beta_reached2_sum = beta_to2_sum0 + beta_to2_sum1_n;
  assign beta_to3_added0 = beta_state1 + {{2{beta_cost01[9]}}, beta_cost01};
  assign beta_to3_added1 = beta_state5 + {{2{beta_cost10[9]}}, beta_cost10};
  assign beta_reached3_sum = beta_to3_sum0 + beta_to3_sum1_n;
  assign beta_to4_added0 = beta_state2 + {{2{beta_cost01[9]}}, beta_cost01};
  assign beta_to4_added1 = beta_state6 + {{2{beta_cost10[9]}}, beta_cost10};
  assign beta_reached4_sum = beta_to4_sum0 + beta_to4_sum1_n;
  assign beta_to5_added0 = beta_state6 + {{2{beta_cost01[9]}}, beta_cost01};
  assign beta_to5_added1 = beta_state2 + {{2{beta_cost10[9]}}, beta_cost10};
  assign beta_reached5_sum = beta_to5_sum0 + beta_to5_sum1_n;
  assign beta_to6_added0 = beta_state7;
  assign beta_to6_added1 = beta_state3 + {{2{beta_cost11[9]}}, beta_cost11};
  assign beta_reached6_sum = beta_to6_sum0 + beta_to6_sum1_n;
  assign beta_to7_added0 = beta_state3;
  assign beta_to7_added1 = beta_state7 + {{2{beta_cost11[9]}}, beta_cost11};
  assign beta_reached7_sum = beta_to7_sum0 + beta_to7_sum1_n;
  assign beta_edges_write_data = beta_write_crosses ? edge_after :
      {beta_reached7, beta_reached6, beta_reached5, beta_reached4, beta_reached3, beta_reached2, beta_reached1,
      beta_reached0};
  assign soft_value0_of_two0_sum = soft_value0_path0 + soft_value0_path1_n;
  assign soft_value0_of_two1_n_sum = soft_value0_path2 + soft_value0_path3_n;
  assign soft_value0_of_two2_sum = soft_value0_path4 + soft_value0_path5_n;
  assign soft_value0_of_two3_n_sum = soft_value0_path6 + soft_value0_path7_n;
  assign soft_value0_of_four0_sum = soft_value0_of_two0 + soft_value0_of_two1_n;
  assign soft_value0_of_four1_n_sum = soft_value0_of_two2 + soft_value0_of_two3_n;
  assign soft_value0_best_sum = soft_value0_of_four0 + soft_value0_of_four1_n;
  assign soft_value1_of_two0_sum = soft_value1_path0 + soft_value1_path1_n;
  assign soft_value1_of_two1_n_sum = soft_value1_path2 + soft_value1_path3_n;
  assign soft_value1_of_two2_sum = soft_value1_path4 + soft_value1_path5_n;
  assign soft_value1_of_two3_n_sum = soft_value1_path6 + soft_value1_path7_n;
  assign soft_value1_of_four0_sum = soft_value1_of_two0 + soft_value1_of_two1_n;
  assign soft_value1_of_four1_n_sum = soft_value1_of_two2 + soft_value1_of_two3_n;
  assign soft_value1_best_sum = soft_value1_of_four0 + soft_value1_of_four1_n;
  assign soft_round0_0_low_wins_difference = 12'd0 - soft_total1;
  assign soft_round0_0_low_wins = soft_round0_0_low_wins_difference[11];
  assign soft_scaled0_difference = {soft_limited0, 1'b0} -
      {1'b0, (pass_wary ? {1'b0, soft_limited0[8:1]} : {2'd0, soft_limited0[8:2]})};
  assign soft_scaled1_difference = {soft_limited1, 1'b0} -
      {1'b0, (pass_wary ? {1'b0, soft_limited1[8:1]} : {2'd0, soft_limited1[8:2]})};
  assign result_valid = soft_out6_valid;
  assign result_turn = soft_out6_turn;
  assign result_opening = soft_out6_opening;
  assign result_last = soft_out6_last;
  assign result_tag = soft_out6_tag;
  assign result_decision = soft_out6_decision;
  assign result_extrinsic = soft_extrinsic;
  assign backward = {beta_reached7, beta_reached6, beta_reached5, beta_reached4, beta_reached3, beta_reached2,
      beta_reached1, beta_reached0};

  always @(posedge clk) begin
    if (rst) begin
      window_forward1_valid <= 1'b0;
      window_forward2_valid <= 1'b0;
      window_compared_valid <= 1'b0;
      window_backward_valid <= 1'b0;
      window_running <= 1'b0;
      alpha_ending1_valid <= 1'b0;
      alpha_ending2_valid <= 1'b0;
      window_announced_early_valid <= 1'b0;
      beta_summed1_valid <= 1'b0;
      beta_summed2_valid <= 1'b0;
      beta_write_valid <= 1'b0;
      soft_totalled1_valid <= 1'b0;
      soft_totalled2_valid <= 1'b0;
      soft_totalled3_valid <= 1'b0;
      soft_totalled4_valid <= 1'b0;
      soft_totalled5_valid <= 1'b0;
      soft_totalled6_valid <= 1'b0;
      soft_totalled7_valid <= 1'b0;
      soft_decided_valid <= 1'b0;
      soft_out1_valid <= 1'b0;
      soft_out2_valid <= 1'b0;
      soft_out3_valid <= 1'b0;
      soft_out4_valid <= 1'b0;
      soft_out5_valid <= 1'b0;
      soft_out6_valid <= 1'b0;
    end else begin
      window_forward1_valid <= window_running;
      window_forward2_valid <= window_forward1_valid;
      window_compared_valid <= window_announced_valid;
      window_backward_valid <= window_compared_valid && window_compared_inside;
      window_running <= window_begins || (window_running && !(window_backward_valid && window_backward_last));
      alpha_ending1_valid <= window_forward2_valid;
      alpha_ending2_valid <= alpha_ending1_valid;
      window_announced_early_valid <= window_running;
      beta_summed1_valid <= window_backward_valid;
      beta_summed2_valid <= beta_summed1_valid;
      beta_write_valid <= beta_summed2_valid && beta_summed2_closing;
      soft_totalled1_valid <= window_backward_valid;
      soft_totalled2_valid <= soft_totalled1_valid;
      soft_totalled3_valid <= soft_totalled2_valid;
      soft_totalled4_valid <= soft_totalled3_valid;
      soft_totalled5_valid <= soft_totalled4_valid;
      soft_totalled6_valid <= soft_totalled5_valid;
      soft_totalled7_valid <= soft_totalled6_valid;
      soft_decided_valid <= soft_totalled7_valid;
      soft_out1_valid <= soft_decided_valid;
      soft_out2_valid <= soft_out1_valid;
      soft_out3_valid <= soft_out2_valid;
      soft_out4_valid <= soft_out3_valid;
      soft_out5_valid <= soft_out4_valid;
      soft_out6_valid <= soft_out5_valid;
    end
  end

  always @(posedge clk) begin
    window_turn <= !(window_turn || window_begins);
    if (window_begins) begin
      window_left <= {1'b0, pass_last_offset};
    end else if (window_turn) begin
      window_left <= window_left - 13'd1;
    end
    window_address <= {(window_left[6:0] ^ {7{window_left[7]}}), window_turn};
    window_forward1_turn <= window_turn;
    window_forward1_opening <= window_left == {1'b0, pass_last_offset};
    window_forward1_closing <= window_left == 13'd0;
    window_forward2_turn <= window_forward1_turn;
    window_forward2_opening <= window_forward1_opening;
    window_forward2_closing <= window_forward1_closing;
    window_compared_turn <= window_announced_turn;
    window_compared_window <= window_announced_window;
    window_compared_inside <= {1'b0, pass_last_offset} >= {window_announced_window, window_announced_within};
    window_compared_at_start <= {window_announced_window, window_announced_within} == {1'b0, pass_last_offset};
    window_compared_opening <= window_announced_within == 7'd0;
    window_compared_closing <= window_announced_within == 7'd127;
    window_compared_last_window <= window_announced_window == 6'd0;
    window_backward_turn <= window_compared_turn;
    window_backward_window <= window_compared_window;
    window_backward_at_start <= window_compared_at_start;
    window_backward_opening <= window_compared_opening;
    window_backward_closing <= window_compared_closing || window_compared_at_start;
    window_backward_last <= (window_compared_closing || window_compared_at_start) && window_compared_last_window &&
        window_compared_turn;
    alpha_edge <= (pass_first_iteration && alpha_opens_turn) ? 96'h0 : alpha_opens_turn ? alpha_second :
        96'h1ff1ff1ff1ff1ff1ff1ff000;
    alpha_cost01 <= {{2{step_parities[7]}}, step_parities};
    alpha_cost10 <= step_inputs;
    alpha_cost11 <= step_inputs + {{2{step_parities[7]}}, step_parities};
    alpha_opening <= window_forward2_opening;
    alpha_to0_sum0 <= alpha_to0_added0;
    alpha_to0_sum1_n <= ~alpha_to0_added1;
    alpha_reached0 <= alpha_reached0_sum[11] ? alpha_to0_sum0 : ~alpha_to0_sum1_n;
    alpha_to1_sum0 <= alpha_to1_added0;
    alpha_to1_sum1_n <= ~alpha_to1_added1;
    alpha_reached1 <= alpha_reached1_sum[11] ? alpha_to1_sum0 : ~alpha_to1_sum1_n;
    alpha_to2_sum0 <= alpha_to2_added0;
    alpha_to2_sum1_n <= ~alpha_to2_added1;
    alpha_reached2 <= alpha_reached2_sum[11] ? alpha_to2_sum0 : ~alpha_to2_sum1_n;
    alpha_to3_sum0 <= alpha_to3_added0;
    alpha_to3_sum1_n <= ~alpha_to3_added1;
    alpha_reached3 <= alpha_reached3_sum[11] ? alpha_to3_sum0 : ~alpha_to3_sum1_n;
    alpha_to4_sum0 <= alpha_to4_added0;
    alpha_to4_sum1_n <= ~alpha_to4_added1;
    alpha_reached4 <= alpha_reached4_sum[11] ? alpha_to4_sum0 : ~alpha_to4_sum1_n;
    alpha_to5_sum0 <= alpha_to5_added0;
    alpha_to5_sum1_n <= ~alpha_to5_added1;
    alpha_reached5 <= alpha_reached5_sum[11] ? alpha_to5_sum0 : ~alpha_to5_sum1_n;
    alpha_to6_sum0 <= alpha_to6_added0;
    alpha_to6_sum1_n <= ~alpha_to6_added1;
    alpha_reached6 <= alpha_reached6_sum[11] ? alpha_to6_sum0 : ~alpha_to6_sum1_n;
    alpha_to7_sum0 <= alpha_to7_added0;
    alpha_to7_sum1_n <= ~alpha_to7_added1;
    alpha_reached7 <= alpha_reached7_sum[11] ? alpha_to7_sum0 : ~alpha_to7_sum1_n;
    alpha_ending1_turn <= window_forward2_turn;
    alpha_ending1_closing <= window_forward2_closing;
    alpha_ending2_turn <= alpha_ending1_turn;
    alpha_ending2_closing <= alpha_ending1_closing;
    alpha_second_moves <= alpha_ending2_valid && alpha_ending2_closing && !alpha_ending2_turn;
    if (alpha_second_moves) begin
      alpha_second_newer <= {alpha_reached7, alpha_reached6, alpha_reached5, alpha_reached4, alpha_reached3,
          alpha_reached2, alpha_reached1, alpha_reached0};
    end
    if (alpha_second_moves) alpha_second_older <= alpha_second_newer;
    window_address1 <= window_address;
    step_reversed <= step_read;
    window_announced_early_turn <= window_turn;
    window_announced_early_window <= window_announced_early_window_sum;
    window_announced_early_within <= ~window_left[6:0];
    beta_is_long <= pass_last_offset[11:8] != 4'd0;
    beta_asked_address <= {beta_announced_window[4:0], (pass_number[1] ^ !beta_fresh), pass_number[0],
        beta_announced_turn};
    beta_asked_fresh <= beta_fresh;
    beta_asked_at_end <= beta_last_window && beta_announced_turn;
    beta_fetched <= beta_stored;
    beta_known1 <= beta_asked_fresh || !pass_first_iteration;
    beta_known2 <= beta_known1;
    beta_takes_tail1 <= beta_asked_at_end;
    beta_takes_tail2 <= beta_takes_tail1;
    beta_edge <= beta_takes_tail2 ? edge_tail : beta_known2 ? beta_fetched : 96'h0;
    beta_cost01 <= {{2{step_reversed[17]}}, step_reversed[17:10]};
    beta_cost10 <= step_reversed[9:0];
    beta_cost11 <= step_reversed[9:0] + {{2{step_reversed[17]}}, step_reversed[17:10]};
    beta_opening <= window_backward_opening;
    beta_to0_sum0 <= beta_to0_added0;
    beta_to0_sum1_n <= ~beta_to0_added1;
    beta_reached0 <= beta_reached0_sum[11] ? beta_to0_sum0 : ~beta_to0_sum1_n;
    beta_to1_sum0 <= beta_to1_added0;
    beta_to1_sum1_n <= ~beta_to1_added1;
    beta_reached1 <= beta_reached1_sum[11] ? beta_to1_sum0 : ~beta_to1_sum1_n;
    beta_to2_sum0 <= beta_to2_added0;
    beta_to2_sum1_n <= ~beta_to2_added1;
    beta_reached2 <= beta_reached2_sum[11] ? beta_to2_sum0 : ~beta_to2_sum1_n;
    beta_to3_sum0 <= beta_to3_added0;
    beta_to3_sum1_n <= ~beta_to3_added1;
    beta_reached3 <= beta_reached3_sum[11] ? beta_to3_sum0 : ~beta_to3_sum1_n;
    beta_to4_sum0 <= beta_to4_added0;
    beta_to4_sum1_n <= ~beta_to4_added1;
    beta_reached4 <= beta_reached4_sum[11] ? beta_to4_sum0 : ~beta_to4_sum1_n;
    beta_to5_sum0 <= beta_to5_added0;
    beta_to5_sum1_n <= ~beta_to5_added1;
    beta_reached5 <= beta_reached5_sum[11] ? beta_to5_sum0 : ~beta_to5_sum1_n;
    beta_to6_sum0 <= beta_to6_added0;
    beta_to6_sum1_n <= ~beta_to6_added1;
    beta_reached6 <= beta_reached6_sum[11] ? beta_to6_sum0 : ~beta_to6_sum1_n;
    beta_to7_sum0 <= beta_to7_added0;
    beta_to7_sum1_n <= ~beta_to7_added1;
    beta_reached7 <= beta_reached7_sum[11] ? beta_to7_sum0 : ~beta_to7_sum1_n;
    beta_summed1_turn <= window_backward_turn;
    beta_summed1_window <= window_backward_window;
    beta_summed1_at_start <= window_backward_at_start;
    beta_summed1_closing <= window_backward_closing;
    beta_summed2_turn <= beta_summed1_turn;
    beta_summed2_window <= beta_summed1_window;
    beta_summed2_at_start <= beta_summed1_at_start;
    beta_summed2_closing <= beta_summed1_closing;
    beta_write_address <= {(!beta_summed2_at_start ? (beta_summed2_window[4:0] + 5'd1) : 5'd0), pass_number[1:0],
        (beta_summed2_turn ^ beta_summed2_at_start)};
    beta_write_crosses <= beta_summed2_at_start && !beta_summed2_turn;
    alpha_costs <= {alpha_state7, alpha_state6, alpha_state5, alpha_state4, alpha_state3, alpha_state2, alpha_state1,
        alpha_state0};
    window_address2 <= window_address1;
    window_address3 <= window_address2;
    alpha_costs_reversed <= alpha_costs_read;
    soft_value0_path0 <= alpha_costs_reversed[11:0] + beta_to0_sum0;
    soft_value0_path1_n <= ~(alpha_costs_reversed[23:12] + beta_to1_sum0);
    soft_value0_path2 <= alpha_costs_reversed[35:24] + beta_to2_sum0;
    soft_value0_path3_n <= ~(alpha_costs_reversed[47:36] + beta_to3_sum0);
    soft_value0_path4 <= alpha_costs_reversed[59:48] + beta_to4_sum0;
    soft_value0_path5_n <= ~(alpha_costs_reversed[71:60] + beta_to5_sum0);
    soft_value0_path6 <= alpha_costs_reversed[83:72] + beta_to6_sum0;
    soft_value0_path7_n <= ~(alpha_costs_reversed[95:84] + beta_to7_sum0);
    soft_value0_of_two0 <= soft_value0_of_two0_sum[11] ? soft_value0_path0 : ~soft_value0_path1_n;
    soft_value0_of_two1_n <= ~(soft_value0_of_two1_n_sum[11] ? soft_value0_path2 : ~soft_value0_path3_n);
    soft_value0_of_two2 <= soft_value0_of_two2_sum[11] ? soft_value0_path4 : ~soft_value0_path5_n;
    soft_value0_of_two3_n <= ~(soft_value0_of_two3_n_sum[11] ? soft_value0_path6 : ~soft_value0_path7_n);
    soft_value0_of_four0 <= soft_value0_of_four0_sum[11] ? soft_value0_of_two0 : ~soft_value0_of_two1_n;
    soft_value0_of_four1_n <= ~(soft_value0_of_four1_n_sum[11] ? soft_value0_of_two2 : ~soft_value0_of_two3_n);
    soft_value0_best <= soft_value0_best_sum[11] ? soft_value0_of_four0 : ~soft_value0_of_four1_n;
    soft_value1_path0 <= alpha_costs_reversed[11:0] + ~beta_to0_sum1_n;
    soft_value1_path1_n <= ~(alpha_costs_reversed[23:12] + ~beta_to1_sum1_n);
    soft_value1_path2 <= alpha_costs_reversed[35:24] + ~beta_to2_sum1_n;
    soft_value1_path3_n <= ~(alpha_costs_reversed[47:36] + ~beta_to3_sum1_n);
    soft_value1_path4 <= alpha_costs_reversed[59:48] + ~beta_to4_sum1_n;
    soft_value1_path5_n <= ~(alpha_costs_reversed[71:60] + ~beta_to5_sum1_n);
    soft_value1_path6 <= alpha_costs_reversed[83:72] + ~beta_to6_sum1_n;
    soft_value1_path7_n <= ~(alpha_costs_reversed[95:84] + ~beta_to7_sum1_n);
    soft_value1_of_two0 <= soft_value1_of_two0_sum[11] ? soft_value1_path0 : ~soft_value1_path1_n;
    soft_value1_of_two1_n <= ~(soft_value1_of_two1_n_sum[11] ? soft_value1_path2 : ~soft_value1_path3_n);
    soft_value1_of_two2 <= soft_value1_of_two2_sum[11] ? soft_value1_path4 : ~soft_value1_path5_n;
    soft_value1_of_two3_n <= ~(soft_value1_of_two3_n_sum[11] ? soft_value1_path6 : ~soft_value1_path7_n);
    soft_value1_of_four0 <= soft_value1_of_four0_sum[11] ? soft_value1_of_two0 : ~soft_value1_of_two1_n;
    soft_value1_of_four1_n <= ~(soft_value1_of_four1_n_sum[11] ? soft_value1_of_two2 : ~soft_value1_of_two3_n);
    soft_value1_best <= soft_value1_best_sum[11] ? soft_value1_of_four0 : ~soft_value1_of_four1_n;
    soft_total1 <= soft_value1_best - soft_value0_best;
    soft_totalled1_turn <= window_backward_turn;
    soft_totalled1_opening <= window_backward_opening;
    soft_totalled1_last <= window_backward_last;
    soft_totalled1_inputs <= step_reversed[9:0];
    soft_totalled1_tag <= step_reversed[31:18];
    soft_totalled2_turn <= soft_totalled1_turn;
    soft_totalled2_opening <= soft_totalled1_opening;
    soft_totalled2_last <= soft_totalled1_last;
    soft_totalled2_inputs <= soft_totalled1_inputs;
    soft_totalled2_tag <= soft_totalled1_tag;
    soft_totalled3_turn <= soft_totalled2_turn;
    soft_totalled3_opening <= soft_totalled2_opening;
    soft_totalled3_last <= soft_totalled2_last;
    soft_totalled3_inputs <= soft_totalled2_inputs;
    soft_totalled3_tag <= soft_totalled2_tag;
    soft_totalled4_turn <= soft_totalled3_turn;
    soft_totalled4_opening <= soft_totalled3_opening;
    soft_totalled4_last <= soft_totalled3_last;
    soft_totalled4_inputs <= soft_totalled3_inputs;
    soft_totalled4_tag <= soft_totalled3_tag;
    soft_totalled5_turn <= soft_totalled4_turn;
    soft_totalled5_opening <= soft_totalled4_opening;
    soft_totalled5_last <= soft_totalled4_last;
    soft_totalled5_inputs <= soft_totalled4_inputs;
    soft_totalled5_tag <= soft_totalled4_tag;
    soft_totalled6_turn <= soft_totalled5_turn;
    soft_totalled6_opening <= soft_totalled5_opening;
    soft_totalled6_last <= soft_totalled5_last;
    soft_totalled6_inputs <= soft_totalled5_inputs;
    soft_totalled6_tag <= soft_totalled5_tag;
    soft_totalled7_turn <= soft_totalled6_turn;
    soft_totalled7_opening <= soft_totalled6_opening;
    soft_totalled7_last <= soft_totalled6_last;
    soft_totalled7_inputs <= soft_totalled6_inputs;
    soft_totalled7_tag <= soft_totalled6_tag;
    soft_learnt1 <= soft_total1 - {{2{soft_totalled7_inputs[9]}}, soft_totalled7_inputs};
    soft_round0_0_bit0 <= !soft_round0_0_low_wins;
    soft_decided_turn <= soft_totalled7_turn;
    soft_decided_opening <= soft_totalled7_opening;
    soft_decided_last <= soft_totalled7_last;
    soft_decided_tag <= soft_totalled7_tag;
    soft_least0_0 <= !soft_learnt1[11] ? 12'd0 : soft_learnt1;
    soft_waiting1_ <= soft_learnt1;
    soft_above0 <= 12'd0 - soft_least0_0;
    soft_above1 <= soft_waiting1_ - soft_least0_0;
    soft_limited0 <= soft_above0[8:0] | {9{soft_above0[11:9] != 3'd0}};
    soft_limited1 <= soft_above1[8:0] | {9{soft_above1[11:9] != 3'd0}};
    soft_scaled0 <= soft_scaled0_difference[9:1];
    soft_scaled1 <= soft_scaled1_difference[9:1];
    soft_handed0 <= soft_scaled0[7:0] | {8{soft_scaled0[8]}};
    soft_handed1 <= soft_scaled1[7:0] | {8{soft_scaled1[8]}};
    soft_extrinsic <= {1'b0, soft_handed1} - {1'b0, soft_handed0};
    soft_out1_turn <= soft_decided_turn;
    soft_out1_opening <= soft_decided_opening;
    soft_out1_last <= soft_decided_last;
    soft_out1_tag <= soft_decided_tag;
    soft_out1_decision <= soft_round0_0_bit0;
    soft_out2_turn <= soft_out1_turn;
    soft_out2_opening <= soft_out1_opening;
    soft_out2_last <= soft_out1_last;
    soft_out2_tag <= soft_out1_tag;
    soft_out2_decision <= soft_out1_decision;
    soft_out3_turn <= soft_out2_turn;
    soft_out3_opening <= soft_out2_opening;
    soft_out3_last <= soft_out2_last;
    soft_out3_tag <= soft_out2_tag;
    soft_out3_decision <= soft_out2_decision;
    soft_out4_turn <= soft_out3_turn;
    soft_out4_opening <= soft_out3_opening;
    soft_out4_last <= soft_out3_last;
    soft_out4_tag <= soft_out3_tag;
    soft_out4_decision <= soft_out3_decision;
    soft_out5_turn <= soft_out4_turn;
    soft_out5_opening <= soft_out4_opening;
    soft_out5_last <= soft_out4_last;
    soft_out5_tag <= soft_out4_tag;
    soft_out5_decision <= soft_out4_decision;
    soft_out6_turn <= soft_out5_turn;
    soft_out6_opening <= soft_out5_opening;
    soft_out6_last <= soft_out5_last;
    soft_out6_tag <= soft_out5_tag;
    soft_out6_decision <= soft_out5_decision;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] step_stack [0:255];

  always @(posedge clk) begin
    if (step_stack_write_enable) step_stack[window_address1] <= step_stack_write_data;
  end

  always @(posedge clk) begin
    if (step_stack_write_enable) step_read <= step_stack[window_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [95:0] beta_edges [0:255];

  always @(posedge clk) begin
    if (beta_write_valid) beta_edges[beta_write_address] <= beta_edges_write_data;
  end

  always @(posedge clk) begin
    if (step_stack_write_enable) beta_stored <= beta_edges[beta_asked_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [95:0] alpha_costs_stack [0:255];

  always @(posedge clk) begin
    if (step_stack_write_enable) alpha_costs_stack[window_address3] <= alpha_costs;
  end

  always @(posedge clk) begin
    if (step_stack_write_enable) alpha_costs_read <= alpha_costs_stack[window_address2];
  end

  wire [349:0] unused_bits = {soft_scaled1_difference[0], soft_scaled0_difference[0],
      soft_round0_0_low_wins_difference[10:0], soft_value1_best_sum[10:0], soft_value1_of_four1_n_sum[10:0],
      soft_value1_of_four0_sum[10:0], soft_value1_of_two3_n_sum[10:0], soft_value1_of_two2_sum[10:0],
      soft_value1_of_two1_n_sum[10:0], soft_value1_of_two0_sum[10:0], soft_value0_best_sum[10:0],
      soft_value0_of_four1_n_sum[10:0], soft_value0_of_four0_sum[10:0], soft_value0_of_two3_n_sum[10:0],
      soft_value0_of_two2_sum[10:0], soft_value0_of_two1_n_sum[10:0], soft_value0_of_two0_sum[10:0],
      beta_reached7_sum[10:0], beta_reached6_sum[10:0], beta_reached5_sum[10:0], beta_reached4_sum[10:0],
      beta_reached3_sum[10:0], beta_reached2_sum[10:0], beta_reached1_sum[10:0], beta_reached0_sum[10:0],
      alpha_reached7_sum[10:0], alpha_reached6_sum[10:0], alpha_reached5_sum[10:0], alpha_reached4_sum[10:0],
      alpha_reached3_sum[10:0], alpha_reached2_sum[10:0], alpha_reached1_sum[10:0], alpha_reached0_sum[10:0],
      beta_summed2_window[5], assertion, pass_number[6:2]};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at SisoEngine.java:55: the turn changes in every clock");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Takes each result back to its bank.
// Described in BankCrossbar.java.
module harqgen_lte_sch_rx_decoder_writer (
  input  wire        clk,
  input  wire        rst,
  // bank0_*
  output wire        bank0_valid,
  output wire [12:0] bank0_address,
  output wire        bank0_decision,
  output wire [8:0]  bank0_extrinsic,
  output wire        bank0_changed,
  // engine0_result_*
  input  wire        engine0_result_valid,
  input  wire [13:0] engine0_result_tag,
  input  wire        engine0_result_decision,
  input  wire [8:0]  engine0_result_extrinsic
);

  reg  [10:0] result0;
  wire        wanted0;
  reg         banks0;
  wire        assertion;
  reg  [10:0] word0;
  reg         hit0;
  reg  [12:0] address1;
  reg  [12:0] address2;

  assign wanted0 = engine0_result_valid;
  assign assertion = !(wanted0 && !wanted0);
  assign bank0_valid = hit0;
  assign bank0_changed = word0[0];
  assign bank0_decision = word0[1];
  assign bank0_extrinsic = word0[10:2];
  assign bank0_address = address2;

  always @(posedge clk) begin
    result0 <= {engine0_result_extrinsic, engine0_result_decision, (engine0_result_decision != engine0_result_tag[0])};
    banks0 <= wanted0;
    word0 <= result0;
    hit0 <= banks0;
    address1 <= engine0_result_tag[13:1];
    address2 <= address1;
  end

  wire unused_bits = assertion;
  wire unused_reset = rst;

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at BankCrossbar.java:79: no two engines want bank 0");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Watches the decisions for changes and for the CRC.
// Described in CrcMonitor.java, PassOutcome.java.
module harqgen_lte_sch_rx_decoder_monitor (
  input  wire        clk,
  input  wire        rst,
  // loader_loaded_*
  input  wire [23:0] loader_loaded_polynomial,
  input  wire [47:0] loader_loaded_weights,
  // bank0_*
  input  wire        bank0_valid,
  input  wire        bank0_changed,
  // engine0_result_*
  input  wire        engine0_result_valid,
  input  wire        engine0_result_turn,
  input  wire        engine0_result_opening,
  input  wire        engine0_result_last,
  input  wire        engine0_result_decision,
  // single signals
  output wire        pass_done,
  output wire        changed,
  output wire        outer_crc_holds,
  input  wire        scheduler_state_launch
);

  reg         any_change_now;
  reg         any_change;
  reg  [23:0] crc_weight0;
  reg         crc_is_one0;
  reg  [23:0] crc_term0;
  reg         crc_weighted1_valid;
  reg         crc_weighted1_turn;
  reg         crc_weighted1_opening;
  reg         crc_weighted2_valid;
  reg         crc_weighted2_turn;
  reg         crc_weighted2_opening;
  reg         crc_joined_valid;
  reg         crc_joined_turn;
  reg         crc_joined_opening;
  reg  [23:0] crc_joined_term;
  reg  [23:0] crc_window;
  reg  [23:0] crc_earlier;
  reg         crc_summed_valid;
  reg         crc_holds;
  reg         ending1_valid;
  reg         ending2_valid;
  reg         ending3_valid;
  reg         ending4_valid;

  assign changed = any_change;
  assign outer_crc_holds = crc_holds;
  assign pass_done = ending4_valid;

  always @(posedge clk) begin
    if (rst) begin
      crc_weighted1_valid <= 1'b0;
      crc_weighted2_valid <= 1'b0;
      crc_joined_valid <= 1'b0;
      crc_summed_valid <= 1'b0;
      ending1_valid <= 1'b0;
      ending2_valid <= 1'b0;
      ending3_valid <= 1'b0;
      ending4_valid <= 1'b0;
    end else begin
      crc_weighted1_valid <= engine0_result_valid;
      crc_weighted2_valid <= crc_weighted1_valid;
      crc_joined_valid <= crc_weighted2_valid;
      crc_summed_valid <= crc_joined_valid;
      ending1_valid <= engine0_result_valid && engine0_result_last;
      ending2_valid <= ending1_valid;
      ending3_valid <= ending2_valid;
      ending4_valid <= ending3_valid;
    end
  end

  always @(posedge clk) begin
    any_change_now <= bank0_valid && bank0_changed;
    any_change <= (any_change || any_change_now) && !scheduler_state_launch;
    crc_weight0 <= engine0_result_turn ? loader_loaded_weights[47:24] : loader_loaded_weights[23:0];
    crc_is_one0 <= engine0_result_valid && engine0_result_decision;
    crc_term0 <= crc_is_one0 ? crc_weight0 : 24'h0;
    crc_weighted1_turn <= engine0_result_turn;
    crc_weighted1_opening <= engine0_result_valid && engine0_result_opening;
    crc_weighted2_turn <= crc_weighted1_turn;
    crc_weighted2_opening <= crc_weighted1_opening;
    crc_joined_turn <= crc_weighted2_turn;
    crc_joined_opening <= crc_weighted2_opening;
    crc_joined_term <= crc_term0;
    if (scheduler_state_launch) begin
      crc_window <= 24'h0;
      crc_earlier <= 24'h0;
    end else if (crc_joined_turn) begin
      crc_window <= crc_window ^ crc_joined_term;
    end else begin
      crc_window <= (!crc_joined_opening ? {crc_window[0],
          (crc_window[23:1] ^ (crc_window[0] ? loader_loaded_polynomial[23:1] : 23'h0))} : 24'h0) ^ crc_joined_term;
      crc_earlier <= {(crc_earlier[22:0] ^ (crc_joined_opening ? crc_window[22:0] : 23'h0)), 1'b0} ^
          ((crc_earlier[23] ^ (crc_joined_opening && crc_window[23])) ? loader_loaded_polynomial : 24'h0);
    end
    if (crc_summed_valid) crc_holds <= crc_window == crc_earlier;
  end
endmodule

// Keeps the decisions, and gives them out in order.
// Described in BlockUnloader.java, PlaceWalk.java.
module harqgen_lte_sch_rx_decoder_unloader (
  input  wire        clk,
  input  wire        rst,
  // scheduler_decoded_*
  input  wire        scheduler_decoded_valid,
  input  wire [11:0] scheduler_decoded_last_offset,
  input  wire        scheduler_decoded_last_segment,
  input  wire        scheduler_decoded_bad,
  input  wire [5:0]  scheduler_decoded_filler,
  // bank0_*
  input  wire        bank0_valid,
  input  wire [12:0] bank0_address,
  input  wire        bank0_decision,
  // bits_job_*
  input  wire        bits_job_taken,
  output wire        bits_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_data,
  output reg         out_last,
  output reg  [5:0]  out_filler
);

  reg         place_job_taken;
  wire        place_job_ready;
  reg         unload_job_taken;
  wire        unload_job_ready;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [11:0] place_job_last_offset;
  reg         place_job_last_segment;
  reg  [11:0] place_offset;
  reg  [11:0] place_next;
  reg         place_segment;
  reg         place_at_end;
  wire        place_near_end;
  wire        place_in_last_segment;
  reg         asked_empty;
  wire        asked_valid;
  wire        asked_ready;
  reg         asked_held_last;
  reg  [11:0] asked_held_offset;
  reg         asked_held_segment;
  wire        asked_last;
  wire [11:0] asked_offset;
  wire        asked_segment;
  wire        unloading_ready;
  reg         decisions0_read;
  reg         read_valid;
  reg         read_last;
  reg         read_bad;
  reg  [5:0]  read_filler;
  reg         fetched1_valid;
  reg         fetched1_last;
  reg         fetched1_bad;
  reg  [5:0]  fetched1_filler;
  reg         fetched1_words;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_data;
  reg         out_skid_held_last;
  reg  [5:0]  out_skid_held_filler;
  wire        out_skid_data;
  wire        out_skid_last;
  wire [5:0]  out_skid_filler;
  wire        place_busy_term;
  wire        asked_ready_term;
  wire [12:0] decisions0_read_address;

  assign bits_job_ready = (place_job_taken || place_job_ready) && (unload_job_taken || unload_job_ready);
  assign place_moves = place_ready || !place_busy;
  assign place_job_ready = place_moves && place_done;
  assign place_near_end = place_next == place_job_last_offset;
  assign place_in_last_segment = place_segment == place_job_last_segment;
  assign place_busy_term = scheduler_decoded_valid && !bits_job_taken && !place_job_taken;
  assign place_ready = asked_empty;
  assign asked_valid = place_busy || !asked_empty;
  assign asked_last = asked_empty ? place_done : asked_held_last;
  assign asked_offset = asked_empty ? place_offset : asked_held_offset;
  assign asked_segment = asked_empty ? place_segment : asked_held_segment;
  assign asked_ready_term = scheduler_decoded_valid && !bits_job_taken && !unload_job_taken;
  assign asked_ready = unloading_ready && asked_ready_term;
  assign unload_job_ready = asked_valid && asked_ready_term && unloading_ready && asked_last;
  assign decisions0_read_address = {asked_offset, asked_segment};
  assign unloading_ready = out_skid_empty;
  assign out_skid_valid = fetched1_valid || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? (!fetched1_bad && fetched1_words) : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? fetched1_last : out_skid_held_last;
  assign out_skid_filler = out_skid_empty ? fetched1_filler : out_skid_held_filler;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      place_job_taken <= 1'b0;
      unload_job_taken <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      asked_empty <= 1'b1;
      read_valid <= 1'b0;
      fetched1_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      place_job_taken <= scheduler_decoded_valid && !bits_job_taken && (place_job_taken || place_job_ready) &&
          !bits_job_ready;
      unload_job_taken <= scheduler_decoded_valid && !bits_job_taken && (unload_job_taken || unload_job_ready) &&
          !bits_job_ready;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= place_busy_term;
          place_done <= !place_busy_term;
        end else begin
          place_done <= place_near_end && place_in_last_segment;
        end
      end
      asked_empty <= asked_ready || !asked_valid;
      if (unloading_ready) read_valid <= asked_valid && asked_ready_term;
      if (unloading_ready) fetched1_valid <= read_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (place_job_ready) begin
      place_job_last_offset <= scheduler_decoded_last_offset;
      place_job_last_segment <= scheduler_decoded_last_segment;
    end
    if (place_moves) begin
      if (place_done) begin
        place_offset <= 12'd0;
        place_next <= 12'd1;
        place_segment <= 1'b0;
        place_at_end <= 1'b0;
      end else begin
        place_at_end <= place_near_end;
        place_offset <= !place_at_end ? place_next : 12'd0;
        place_next <= place_at_end ? 12'd1 : (place_next + 12'd1);
        place_segment <= place_segment ^ place_at_end;
      end
    end
    if (asked_empty) begin
      asked_held_last <= place_done;
      asked_held_offset <= place_offset;
      asked_held_segment <= place_segment;
    end
    if (unloading_ready) begin
      read_last <= asked_last;
      read_bad <= scheduler_decoded_bad;
      read_filler <= scheduler_decoded_filler;
    end
    if (unloading_ready) begin
      fetched1_last <= read_last;
      fetched1_bad <= read_bad;
      fetched1_filler <= read_filler;
      fetched1_words <= decisions0_read;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= !fetched1_bad && fetched1_words;
      out_skid_held_last <= fetched1_last;
      out_skid_held_filler <= fetched1_filler;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_filler <= out_skid_filler;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] decisions0 [0:6143];

  always @(posedge clk) begin
    if (bank0_valid) decisions0[bank0_address] <= bank0_decision;
  end

  always @(posedge clk) begin
    if (unloading_ready) decisions0_read <= decisions0[decisions0_read_address];
  end
endmodule

// Checks both CRCs, and drops them.
// Described in CodeBlockJoiner.java, CrcDivider.java.
module harqgen_lte_sch_rx_joiner (
  input  wire       clk,
  input  wire       rst,
  // source_byte_*
  input  wire       source_byte_valid,
  input  wire       source_byte_several,
  input  wire       source_byte_last,
  input  wire       source_byte_faulty,
  input  wire       source_byte_final_block,
  input  wire       source_byte_in_block_crc,
  input  wire [7:0] source_byte_data,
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
  reg         divided_valid;
  reg         divided_several;
  reg         divided_faulty;
  reg         divided_final_block;
  wire        in_block_term;
  wire [31:0] block_divided_term;
  wire [31:0] crc0_lane0_divided_term;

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
      if (!source_byte_in_block_crc) whole_remainder <= crc0_lane0_divided[31:8];
    end
    if (checked_byte_ready) begin
      divided_several <= source_byte_several;
      divided_faulty <= source_byte_faulty;
      divided_final_block <= source_byte_final_block;
    end
    if (!checks_valid) begin
      checks_last <= divided_final_block;
      checks_faulty <= divided_faulty;
      checks_block_holds <= (block_remainder == 24'h0) || !divided_several;
      checks_whole_holds <= whole_remainder == 24'h0;
    end
  end

  wire [15:0] unused_bits = {crc0_lane0_divided[7:0], block_divided[7:0]};
endmodule

// verilator lint_restore
