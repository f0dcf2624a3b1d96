// Module harqgen_hsdsch_decoder: HSDPA decoder, from soft sums to a transport block and its ACK
//
// Generated; do not edit. To make it again:
//   harqgen generate hsdsch-decoder -o .
//
// From the sums of hsdsch-rx to a transport block and its ACK. It decodes each code block until three passes in a
// row change no bit, drops the fillers, descrambles, and checks and drops the CRC. ok comes with the block's last
// bit, and is never 1 for silence. A transport block whose code blocks are larger than max-k is refused.
//
// An LLR is a soft bit: positive for 0, larger the surer it is, and 0 for a bit that was not sent. Scale them so
// that a bit without noise has a quarter to a half of the range.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   max-k      The largest block: 40 to 5114. Default: 5114.
//   llr-bits   Bits in an LLR: 4 to 16. Default: 8.
//
// Settings
//   setting     default   meaning
//   iterations  8         The most iterations, of two passes each: 1 to 32.
//   early       1         1 to stop as soon as the block is good: 0, 1.
//   a           required  A, the bits in the transport block: 1 to 42192.
//
// Ports
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         24    see the bit layout; other bits are ignored
//   s_axis_tvalid         in         1     a beat is offered
//   s_axis_tready         out        1     the core takes the beat
//   s_axis_tdata          in         8     see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        8     see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        1     see the bit layout
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits    holds
//   s_axis_cfg_tdata     [5:0]   iterations: 1 to 32
//   s_axis_cfg_tdata     [6]     early: 0, 1
//   s_axis_cfg_tdata     [22:7]  a: 1 to 42192
//   s_axis_tdata         [7:0]   llr: one 8-bit two's complement word
//   m_axis_tdata         [0]     out: one bit
//   m_axis_tuser         [0]     1 on the last beat of a refused frame
//   m_axis_status_tdata  [0]     ok: one bit
//   m_axis_status_tuser  [0]     1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     the latency at most, for each code block. This is for equal frames back to back, with no gaps or
//            stalls.
//   latency  4K + 400 clocks, and K + 299 clocks a pass, for code blocks of K bits. This is from the first input
//            beat to the first beat of m_axis, in an idle core that is offered settings and data together, with no
//            gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in HsdschDecoderCore.java, Variant.java, SisoEngine.java, TransportBlockDecoder.java, BankWrite.java,
// TurboDecoderDatapath.java, UmtsTurboDecoder.java, PassOutcome.java, EngineArray.java.
module harqgen_hsdsch_decoder (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [23:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        m_axis_status_tvalid,
  input  wire        m_axis_status_tready,
  output wire [7:0]  m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [5:0]  cfg_iterations;
  reg         cfg_early;
  reg  [15:0] cfg_a;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [7:0]  in_held_data;
  reg         in_held_last;
  wire [7:0]  in_data;
  wire        in_last;
  wire        plan_planned_valid;
  wire        plan_planned_ready;
  wire [5:0]  plan_planned_iterations;
  wire        plan_planned_early;
  wire        plan_planned_bad;
  wire [12:0] plan_planned_top;
  wire [3:0]  plan_planned_last_block;
  wire [3:0]  plan_planned_filler;
  wire [15:0] plan_planned_beats;
  reg         count_job_taken;
  wire        count_job_ready;
  reg         cut_job_taken;
  wire        cut_job_ready;
  wire        framing_gathered_valid;
  wire        framing_gathered_ready;
  wire [23:0] framing_gathered_data;
  wire        framing_gathered_bad;
  reg  [3:0]  block_number;
  wire        block_number_is_final;
  wire        block_number_ready;
  reg         block_job_valid;
  wire        block_job_ready;
  reg  [12:0] block_job_top;
  reg  [5:0]  block_job_iterations;
  reg         block_job_early;
  reg         block_job_bad;
  reg         block_job_final_block;
  reg  [3:0]  block_job_filler;
  reg         address_job_taken;
  wire        address_job_ready;
  reg         decode_job_taken;
  wire        decode_job_ready;
  wire        interleaver_out_valid;
  wire        interleaver_out_ready;
  wire [12:0] interleaver_out_interleaved;
  wire        loader_write_valid;
  wire [23:0] loader_write_data;
  wire [11:0] loader_write_offset;
  wire        loader_write_segment;
  wire [12:0] loader_write_interleaved;
  wire        loader_loaded_valid;
  wire        loader_loaded_ready;
  wire        loader_loaded_bad;
  wire [11:0] loader_loaded_last_offset;
  wire        loader_loaded_odd;
  wire [5:0]  loader_loaded_iterations;
  wire        loader_loaded_early;
  wire        loader_loaded_final_block;
  wire [3:0]  loader_loaded_filler;
  wire [95:0] loader_loaded_tail;
  wire        pass_done;
  wire        changed;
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
  wire        scheduler_decoded_bad;
  wire [11:0] scheduler_decoded_last_offset;
  wire        scheduler_decoded_odd;
  wire        scheduler_decoded_final_block;
  wire [3:0]  scheduler_decoded_filler;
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
  reg         early_early5_valid;
  reg         early_early5_turn;
  reg         early_early5_opening;
  wire        engine0_result_valid;
  wire        engine0_result_last;
  wire [13:0] engine0_result_tag;
  wire        engine0_result_decision;
  wire [8:0]  engine0_result_extrinsic;
  wire [95:0] engine0_backward;
  reg         bits_job_taken;
  wire        bits_job_ready;
  wire        unloader_out_valid;
  wire        unloader_out_ready;
  wire        unloader_out_data;
  wire        unloader_out_bad;
  wire        unloader_out_last;
  wire        unloader_out_final_block;
  wire [3:0]  unloader_out_filler;
  wire        joiner_crc_payload_ready;
  wire        joiner_crc_checked_valid;
  wire        joiner_crc_checked_data;
  wire        joiner_crc_checked_last;
  wire        joiner_crc_checked_bad;
  wire        joiner_crc_checked_ok;
  reg         checked_skid_empty;
  wire        checked_skid_valid;
  wire        checked_skid_ready;
  reg         checked_skid_held_data;
  reg         checked_skid_held_last;
  reg         checked_skid_held_bad;
  reg         checked_skid_held_ok;
  wire        checked_skid_data;
  wire        checked_skid_last;
  wire        checked_skid_bad;
  wire        checked_skid_ok;
  reg         checked_valid;
  wire        checked_ready;
  reg         checked_data;
  reg         checked_last;
  reg         checked_bad;
  reg         checked_ok;
  reg         bits_taken;
  wire        bits_ready;
  reg         verdict_taken;
  wire        verdict_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire        out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  reg         out_valid;
  wire        out_ready;
  reg         out_data;
  reg         out_last;
  reg         out_bad;
  reg         refused;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg         out_status_skid_held_data;
  reg         out_status_skid_held_last;
  reg         out_status_skid_held_bad;
  wire        out_status_skid_data;
  wire        out_status_skid_last;
  wire        out_status_skid_bad;
  reg         out_status_valid;
  wire        out_status_ready;
  reg         out_status_data;
  reg         out_status_last;
  reg         out_status_bad;

  harqgen_hsdsch_decoder_plan plan (
    .clk                (clk),
    .rst                (rst),
    .cfg_valid          (cfg_valid),
    .cfg_ready          (cfg_ready),
    .cfg_iterations     (cfg_iterations),
    .cfg_early          (cfg_early),
    .cfg_a              (cfg_a),
    .cfg_illegal        (cfg_illegal),
    .planned_valid      (plan_planned_valid),
    .planned_ready      (plan_planned_ready),
    .planned_iterations (plan_planned_iterations),
    .planned_early      (plan_planned_early),
    .planned_bad        (plan_planned_bad),
    .planned_top        (plan_planned_top),
    .planned_last_block (plan_planned_last_block),
    .planned_filler     (plan_planned_filler),
    .planned_beats      (plan_planned_beats)
  );

  harqgen_hsdsch_decoder_framing framing (
    .clk                 (clk),
    .rst                 (rst),
    .in_valid            (in_valid),
    .in_ready            (in_ready),
    .in_data             (in_data),
    .in_last             (in_last),
    .plan_planned_valid  (plan_planned_valid),
    .plan_planned_filler (plan_planned_filler),
    .plan_planned_beats  (plan_planned_beats),
    .count_job_taken     (count_job_taken),
    .count_job_ready     (count_job_ready),
    .gathered_valid      (framing_gathered_valid),
    .gathered_ready      (framing_gathered_ready),
    .gathered_data       (framing_gathered_data),
    .gathered_bad        (framing_gathered_bad)
  );

  harqgen_hsdsch_decoder_interleaver interleaver (
    .clk               (clk),
    .rst               (rst),
    .block_job_valid   (block_job_valid),
    .block_job_top     (block_job_top),
    .address_job_taken (address_job_taken),
    .address_job_ready (address_job_ready),
    .out_valid         (interleaver_out_valid),
    .out_ready         (interleaver_out_ready),
    .out_interleaved   (interleaver_out_interleaved)
  );

  harqgen_hsdsch_decoder_loader loader (
    .clk                         (clk),
    .rst                         (rst),
    .framing_gathered_valid      (framing_gathered_valid),
    .framing_gathered_ready      (framing_gathered_ready),
    .framing_gathered_data       (framing_gathered_data),
    .framing_gathered_bad        (framing_gathered_bad),
    .block_job_valid             (block_job_valid),
    .block_job_top               (block_job_top),
    .block_job_iterations        (block_job_iterations),
    .block_job_early             (block_job_early),
    .block_job_bad               (block_job_bad),
    .block_job_final_block       (block_job_final_block),
    .block_job_filler            (block_job_filler),
    .decode_job_taken            (decode_job_taken),
    .decode_job_ready            (decode_job_ready),
    .interleaver_out_valid       (interleaver_out_valid),
    .interleaver_out_ready       (interleaver_out_ready),
    .interleaver_out_interleaved (interleaver_out_interleaved),
    .write_valid                 (loader_write_valid),
    .write_data                  (loader_write_data),
    .write_offset                (loader_write_offset),
    .write_segment               (loader_write_segment),
    .write_interleaved           (loader_write_interleaved),
    .loaded_valid                (loader_loaded_valid),
    .loaded_ready                (loader_loaded_ready),
    .loaded_bad                  (loader_loaded_bad),
    .loaded_last_offset          (loader_loaded_last_offset),
    .loaded_odd                  (loader_loaded_odd),
    .loaded_iterations           (loader_loaded_iterations),
    .loaded_early                (loader_loaded_early),
    .loaded_final_block          (loader_loaded_final_block),
    .loaded_filler               (loader_loaded_filler),
    .loaded_tail                 (loader_loaded_tail)
  );

  harqgen_hsdsch_decoder_scheduler scheduler (
    .clk                       (clk),
    .rst                       (rst),
    .loader_loaded_valid       (loader_loaded_valid),
    .loader_loaded_ready       (loader_loaded_ready),
    .loader_loaded_bad         (loader_loaded_bad),
    .loader_loaded_last_offset (loader_loaded_last_offset),
    .loader_loaded_odd         (loader_loaded_odd),
    .loader_loaded_iterations  (loader_loaded_iterations),
    .loader_loaded_early       (loader_loaded_early),
    .loader_loaded_final_block (loader_loaded_final_block),
    .loader_loaded_filler      (loader_loaded_filler),
    .step_valid                (scheduler_step_valid),
    .step_turn                 (scheduler_step_turn),
    .step_step_offset          (scheduler_step_step_offset),
    .step_opening              (scheduler_step_opening),
    .decoded_valid             (scheduler_decoded_valid),
    .decoded_ready             (scheduler_decoded_ready),
    .decoded_bad               (scheduler_decoded_bad),
    .decoded_last_offset       (scheduler_decoded_last_offset),
    .decoded_odd               (scheduler_decoded_odd),
    .decoded_final_block       (scheduler_decoded_final_block),
    .decoded_filler            (scheduler_decoded_filler),
    .pass_done                 (pass_done),
    .changed                   (changed),
    .state_launch              (scheduler_state_launch),
    .number                    (scheduler_number),
    .natural                   (scheduler_natural),
    .first                     (scheduler_first),
    .first_iteration           (scheduler_first_iteration),
    .wary                      (scheduler_wary)
  );

  harqgen_hsdsch_decoder_memory memory (
    .clk                        (clk),
    .rst                        (rst),
    .loader_write_valid         (loader_write_valid),
    .loader_write_data          (loader_write_data),
    .loader_write_offset        (loader_write_offset),
    .loader_write_segment       (loader_write_segment),
    .loader_write_interleaved   (loader_write_interleaved),
    .scheduler_step_valid       (scheduler_step_valid),
    .scheduler_step_turn        (scheduler_step_turn),
    .scheduler_step_step_offset (scheduler_step_step_offset),
    .bank0_valid                (bank0_valid),
    .bank0_address              (bank0_address),
    .bank0_decision             (bank0_decision),
    .bank0_extrinsic            (bank0_extrinsic),
    .step0_valid                (memory_step0_valid),
    .step0_turn                 (memory_step0_turn),
    .step0_parities             (memory_step0_parities),
    .step0_inputs               (memory_step0_inputs),
    .step0_tag                  (memory_step0_tag),
    .scheduler_natural          (scheduler_natural),
    .scheduler_first            (scheduler_first)
  );

  harqgen_hsdsch_decoder_tail tail (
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

  harqgen_hsdsch_decoder_engine0 engine0 (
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
    .result_last          (engine0_result_last),
    .result_tag           (engine0_result_tag),
    .result_decision      (engine0_result_decision),
    .result_extrinsic     (engine0_result_extrinsic),
    .backward             (engine0_backward)
  );

  harqgen_hsdsch_decoder_writer writer (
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

  harqgen_hsdsch_decoder_monitor monitor (
    .clk                    (clk),
    .rst                    (rst),
    .bank0_valid            (bank0_valid),
    .bank0_changed          (bank0_changed),
    .engine0_result_valid   (engine0_result_valid),
    .engine0_result_last    (engine0_result_last),
    .pass_done              (pass_done),
    .changed                (changed),
    .scheduler_state_launch (scheduler_state_launch)
  );

  harqgen_hsdsch_decoder_unloader unloader (
    .clk                           (clk),
    .rst                           (rst),
    .scheduler_decoded_valid       (scheduler_decoded_valid),
    .scheduler_decoded_bad         (scheduler_decoded_bad),
    .scheduler_decoded_last_offset (scheduler_decoded_last_offset),
    .scheduler_decoded_odd         (scheduler_decoded_odd),
    .scheduler_decoded_final_block (scheduler_decoded_final_block),
    .scheduler_decoded_filler      (scheduler_decoded_filler),
    .bank0_valid                   (bank0_valid),
    .bank0_address                 (bank0_address),
    .bank0_decision                (bank0_decision),
    .bits_job_taken                (bits_job_taken),
    .bits_job_ready                (bits_job_ready),
    .out_valid                     (unloader_out_valid),
    .out_ready                     (unloader_out_ready),
    .out_data                      (unloader_out_data),
    .out_bad                       (unloader_out_bad),
    .out_last                      (unloader_out_last),
    .out_final_block               (unloader_out_final_block),
    .out_filler                    (unloader_out_filler)
  );

  harqgen_hsdsch_decoder_joiner joiner (
    .clk                      (clk),
    .rst                      (rst),
    .unloader_out_valid       (unloader_out_valid),
    .unloader_out_ready       (unloader_out_ready),
    .unloader_out_data        (unloader_out_data),
    .unloader_out_bad         (unloader_out_bad),
    .unloader_out_last        (unloader_out_last),
    .unloader_out_final_block (unloader_out_final_block),
    .unloader_out_filler      (unloader_out_filler),
    .crc_payload_ready        (joiner_crc_payload_ready),
    .crc_checked_valid        (joiner_crc_checked_valid),
    .crc_checked_data         (joiner_crc_checked_data),
    .crc_checked_last         (joiner_crc_checked_last),
    .crc_checked_bad          (joiner_crc_checked_bad),
    .crc_checked_ok           (joiner_crc_checked_ok)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_iterations != 6'd0) && (cfg_iterations < 6'd33) && (cfg_a != 16'd0) &&
      ((cfg_a[15:4] < 12'd2637) || (cfg_a == 16'd42192)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign plan_planned_ready = (count_job_taken || count_job_ready) && (cut_job_taken || cut_job_ready);
  assign block_number_is_final = block_number == plan_planned_last_block;
  assign cut_job_ready = block_number_ready && block_number_is_final;
  assign block_number_ready = !block_job_valid;
  assign block_job_ready = (address_job_taken || address_job_ready) && (decode_job_taken || decode_job_ready);
  assign early_valid = early_early5_valid;
  assign early_turn = early_early5_turn;
  assign early_opening = early_early5_opening;
  assign backward0 = engine0_backward;
  assign scheduler_decoded_ready = bits_job_taken || bits_job_ready;
  assign joiner_crc_payload_ready = checked_skid_empty;
  assign checked_skid_valid = joiner_crc_checked_valid || !checked_skid_empty;
  assign checked_skid_data = checked_skid_empty ? joiner_crc_checked_data : checked_skid_held_data;
  assign checked_skid_last = checked_skid_empty ? joiner_crc_checked_last : checked_skid_held_last;
  assign checked_skid_bad = checked_skid_empty ? joiner_crc_checked_bad : checked_skid_held_bad;
  assign checked_skid_ok = checked_skid_empty ? joiner_crc_checked_ok : checked_skid_held_ok;
  assign checked_skid_ready = checked_ready || !checked_valid;
  assign checked_ready = (bits_taken || bits_ready) && (verdict_taken || verdict_ready);
  assign bits_ready = out_skid_empty;
  assign out_skid_valid = (checked_valid && !bits_taken) || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? checked_data : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? checked_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (checked_bad && checked_last) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {7'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;
  assign verdict_ready = out_status_skid_empty;
  assign out_status_skid_valid = (checked_valid && !verdict_taken && checked_last) || !out_status_skid_empty;
  assign out_status_skid_data = out_status_skid_empty ? checked_ok : out_status_skid_held_data;
  assign out_status_skid_last = out_status_skid_empty ? checked_last : out_status_skid_held_last;
  assign out_status_skid_bad = out_status_skid_empty ? (checked_bad && checked_last) : out_status_skid_held_bad;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {7'd0, out_status_data};
  assign m_axis_status_tlast = out_status_last;
  assign m_axis_status_tuser = out_status_bad;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      count_job_taken <= 1'b0;
      cut_job_taken <= 1'b0;
      block_number <= 4'd0;
      block_job_valid <= 1'b0;
      address_job_taken <= 1'b0;
      decode_job_taken <= 1'b0;
      early_early1_valid <= 1'b0;
      early_early2_valid <= 1'b0;
      early_early3_valid <= 1'b0;
      early_early4_valid <= 1'b0;
      early_early5_valid <= 1'b0;
      bits_job_taken <= 1'b0;
      checked_skid_empty <= 1'b1;
      checked_valid <= 1'b0;
      bits_taken <= 1'b0;
      verdict_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      count_job_taken <= plan_planned_valid && (count_job_taken || count_job_ready) && !plan_planned_ready;
      cut_job_taken <= plan_planned_valid && (cut_job_taken || cut_job_ready) && !plan_planned_ready;
      if (plan_planned_valid && !cut_job_taken && block_number_ready) begin
        block_number <= !block_number_is_final ? (block_number + 4'd1) : 4'd0;
      end
      block_job_valid <= block_job_valid ? !block_job_ready : (plan_planned_valid && !cut_job_taken);
      address_job_taken <= block_job_valid && (address_job_taken || address_job_ready) && !block_job_ready;
      decode_job_taken <= block_job_valid && (decode_job_taken || decode_job_ready) && !block_job_ready;
      early_early1_valid <= scheduler_step_valid;
      early_early2_valid <= early_early1_valid;
      early_early3_valid <= early_early2_valid;
      early_early4_valid <= early_early3_valid;
      early_early5_valid <= early_early4_valid;
      bits_job_taken <= scheduler_decoded_valid && (bits_job_taken || bits_job_ready) && !scheduler_decoded_ready;
      checked_skid_empty <= checked_skid_ready || !checked_skid_valid;
      if (checked_skid_ready) checked_valid <= checked_skid_valid;
      bits_taken <= checked_valid && (bits_taken || bits_ready) && !checked_ready;
      verdict_taken <= checked_valid && (verdict_taken || verdict_ready) && !checked_ready;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_iterations <= s_axis_cfg_tdata[5:0];
      cfg_early <= s_axis_cfg_tdata[6];
      cfg_a <= s_axis_cfg_tdata[22:7];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (!block_job_valid) begin
      block_job_top <= plan_planned_top;
      block_job_iterations <= plan_planned_iterations;
      block_job_early <= plan_planned_early;
      block_job_bad <= plan_planned_bad;
      block_job_final_block <= block_number_is_final;
      block_job_filler <= (block_number == 4'd0) ? plan_planned_filler : 4'd0;
    end
    early_early1_turn <= scheduler_step_turn;
    early_early1_opening <= scheduler_step_opening;
    early_early2_turn <= early_early1_turn;
    early_early2_opening <= early_early1_opening;
    early_early3_turn <= early_early2_turn;
    early_early3_opening <= early_early2_opening;
    early_early4_turn <= early_early3_turn;
    early_early4_opening <= early_early3_opening;
    early_early5_turn <= early_early4_turn;
    early_early5_opening <= early_early4_opening;
    if (checked_skid_empty) begin
      checked_skid_held_data <= joiner_crc_checked_data;
      checked_skid_held_last <= joiner_crc_checked_last;
      checked_skid_held_bad <= joiner_crc_checked_bad;
      checked_skid_held_ok <= joiner_crc_checked_ok;
    end
    if (checked_skid_ready) begin
      checked_data <= checked_skid_data;
      checked_last <= checked_skid_last;
      checked_bad <= checked_skid_bad;
      checked_ok <= checked_skid_ok;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= checked_data;
      out_skid_held_last <= checked_last;
      out_skid_held_bad <= checked_bad && checked_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
    if (out_status_skid_empty) begin
      out_status_skid_held_data <= checked_ok;
      out_status_skid_held_last <= checked_last;
      out_status_skid_held_bad <= checked_bad && checked_last;
    end
    if (out_status_skid_ready) begin
      out_status_data <= out_status_skid_data;
      out_status_last <= out_status_skid_last;
      out_status_bad <= out_status_skid_bad;
    end
  end

  wire unused_padding = s_axis_cfg_tdata[23];
endmodule

// How a transport block is cut into code blocks.
// Described in CodeBlockSegmenter.java, TransportBlockDecoder.java.
module harqgen_hsdsch_decoder_plan (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [5:0]  cfg_iterations,
  input  wire        cfg_early,
  input  wire [15:0] cfg_a,
  input  wire        cfg_illegal,
  // planned_*
  output reg         planned_valid,
  input  wire        planned_ready,
  output reg  [5:0]  planned_iterations,
  output reg         planned_early,
  output reg         planned_bad,
  output reg  [12:0] planned_top,
  output reg  [3:0]  planned_last_block,
  output reg  [3:0]  planned_filler,
  output reg  [15:0] planned_beats
);

  reg         cut_last_bit_known;
  reg  [15:0] cut_last_bit;
  reg  [3:0]  cut_last_block_quotient;
  reg  [12:0] cut_last_block_remainder;
  wire [13:0] cut_last_block_trial;
  reg  [1:0]  cut_last_block_steps;
  reg         cut_last_block_known;
  reg         cut_last_block_running;
  reg         cut_blocks_known;
  reg  [3:0]  cut_blocks;
  reg  [12:0] cut_each_quotient;
  reg  [3:0]  cut_each_remainder;
  wire [4:0]  cut_each_trial;
  reg  [3:0]  cut_each_steps;
  reg         cut_each_known;
  reg         cut_each_running;
  reg         cut_padded_known;
  reg         cut_padded;
  reg         cut_top_known;
  reg  [12:0] cut_top;
  reg         cut_filler_known;
  reg  [3:0]  cut_filler;
  reg         cut_block_beats_known;
  reg  [12:0] cut_block_beats;
  reg  [16:0] cut_stream_bits;
  reg  [1:0]  cut_stream_bits_steps;
  reg         cut_stream_bits_known;
  reg         cut_stream_bits_running;
  reg         cut_bad_known;
  reg         cut_bad;
  wire        cut_ready;

  assign cut_last_block_trial = {cut_last_block_remainder, cut_last_block_quotient[3]} - 14'd5114;
  assign cut_each_trial = {cut_each_remainder, cut_each_quotient[12]} - {1'b0, cut_blocks};
  assign cfg_ready = cut_bad_known && cut_ready;
  assign cut_ready = !planned_valid;

  always @(posedge clk) begin
    if (rst) begin
      cut_last_bit_known <= 1'b0;
      cut_last_block_running <= 1'b0;
      cut_last_block_known <= 1'b0;
      cut_blocks_known <= 1'b0;
      cut_each_running <= 1'b0;
      cut_each_known <= 1'b0;
      cut_padded_known <= 1'b0;
      cut_top_known <= 1'b0;
      cut_filler_known <= 1'b0;
      cut_block_beats_known <= 1'b0;
      cut_stream_bits_running <= 1'b0;
      cut_stream_bits_known <= 1'b0;
      cut_bad_known <= 1'b0;
      planned_valid <= 1'b0;
    end else begin
      cut_last_bit_known <= cfg_valid && !cfg_ready;
      cut_last_block_running <= cut_last_bit_known && !cfg_ready;
      cut_last_block_known <= cut_last_block_running && (cut_last_block_known || (cut_last_block_steps == 2'd3)) &&
          !cfg_ready;
      cut_blocks_known <= cut_last_block_known && !cfg_ready;
      cut_each_running <= cut_blocks_known && !cfg_ready;
      cut_each_known <= cut_each_running && (cut_each_known || (cut_each_steps == 4'd12)) && !cfg_ready;
      cut_padded_known <= cut_each_known && !cfg_ready;
      cut_top_known <= cut_padded_known && !cfg_ready;
      cut_filler_known <= cut_top_known && !cfg_ready;
      cut_block_beats_known <= cut_filler_known && !cfg_ready;
      cut_stream_bits_running <= cut_block_beats_known && !cfg_ready;
      cut_stream_bits_known <= cut_stream_bits_running && (cut_stream_bits_known || (cut_stream_bits_steps == 2'd3)) &&
          !cfg_ready;
      cut_bad_known <= cut_stream_bits_known && !cfg_ready;
      planned_valid <= planned_valid ? !planned_ready : cut_bad_known;
    end
  end

  always @(posedge clk) begin
    cut_last_bit <= cfg_a + 16'd23;
    if (!cut_last_block_running) begin
      cut_last_block_steps <= 2'd0;
      cut_last_block_quotient <= cut_last_bit[3:0];
      cut_last_block_remainder <= {1'b0, cut_last_bit[15:4]};
    end else if (!cut_last_block_known) begin
      cut_last_block_steps <= cut_last_block_steps + 2'd1;
      cut_last_block_quotient <= {cut_last_block_quotient[2:0], !cut_last_block_trial[13]};
      cut_last_block_remainder <= cut_last_block_trial[13] ?
          {cut_last_block_remainder[11:0], cut_last_block_quotient[3]} : cut_last_block_trial[12:0];
    end
    cut_blocks <= cut_last_block_quotient + 4'd1;
    if (!cut_each_running) begin
      cut_each_steps <= 4'd0;
      cut_each_quotient <= cut_last_bit[12:0];
      cut_each_remainder <= {1'b0, cut_last_bit[15:13]};
    end else if (!cut_each_known) begin
      cut_each_steps <= cut_each_steps + 4'd1;
      cut_each_quotient <= {cut_each_quotient[11:0], !cut_each_trial[4]};
      cut_each_remainder <= cut_each_trial[4] ? {cut_each_remainder[2:0], cut_each_quotient[12]} : cut_each_trial[3:0];
    end
    cut_padded <= (cut_each_quotient[12:6] == 7'd0) && (cut_each_quotient[5:0] < 6'd39);
    cut_top <= cut_padded ? 13'd39 : cut_each_quotient;
    cut_filler <= cut_padded ? (4'd7 - cut_each_quotient[3:0]) : (cut_last_block_quotient - cut_each_remainder);
    cut_block_beats <= cut_top + 13'd5;
    if (!cut_stream_bits_running) begin
      cut_stream_bits_steps <= 2'd0;
      cut_stream_bits <= {13'd0, cut_blocks};
    end else if (!cut_stream_bits_known) begin
      cut_stream_bits_steps <= cut_stream_bits_steps + 2'd1;
      cut_stream_bits <= {({1'b0, cut_stream_bits[16:4]} + {1'b0, (cut_stream_bits[0] ? cut_block_beats : 13'd0)}),
          cut_stream_bits[3:1]};
    end
    cut_bad <= cfg_illegal || (cut_top[12:1] >= 12'd2557);
    if (!planned_valid) begin
      planned_iterations <= cfg_iterations;
      planned_early <= cfg_early;
      planned_bad <= cut_bad;
      planned_top <= cut_bad ? 13'd39 : cut_top;
      planned_last_block <= !cut_bad ? cut_last_block_quotient : 4'd0;
      planned_filler <= cut_filler;
      planned_beats <= cut_bad ? 16'd44 : cut_stream_bits[15:0];
    end
  end
endmodule

// Gathers the LLRs of each step, and makes the fillers sure.
// Described in TransportBlockDecoder.java.
module harqgen_hsdsch_decoder_framing (
  input  wire        clk,
  input  wire        rst,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [7:0]  in_data,
  input  wire        in_last,
  // plan_planned_*
  input  wire        plan_planned_valid,
  input  wire [3:0]  plan_planned_filler,
  input  wire [15:0] plan_planned_beats,
  // count_job_*
  input  wire        count_job_taken,
  output wire        count_job_ready,
  // gathered_*
  output reg         gathered_valid,
  input  wire        gathered_ready,
  output reg  [23:0] gathered_data,
  output reg         gathered_bad
);

  reg         beat_busy;
  reg         beat_done;
  wire        beat_ready;
  wire        beat_moves;
  reg  [3:0]  beat_fillers;
  reg  [15:0] beat_left;
  reg         step_skid_empty;
  wire        step_skid_valid;
  wire        step_skid_ready;
  reg         step_skid_held_last;
  reg         step_skid_held_is_filler;
  wire        step_skid_last;
  wire        step_skid_is_filler;
  reg         step_valid;
  wire        step_ready;
  reg         step_last;
  reg         step_is_filler;
  reg  [1:0]  lane;
  wire        lane_is_final;
  wire        lane_ready;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         exact_skid_empty;
  wire        exact_skid_valid;
  wire        exact_skid_ready;
  reg  [7:0]  exact_skid_held_data;
  reg         exact_skid_held_last;
  reg         exact_skid_held_is_filler;
  reg         exact_skid_held_bad;
  wire [7:0]  exact_skid_data;
  wire        exact_skid_last;
  wire        exact_skid_is_filler;
  wire        exact_skid_bad;
  reg         exact_valid;
  wire        exact_ready;
  reg  [7:0]  exact_data;
  reg         exact_last;
  reg         exact_is_filler;
  reg         exact_bad;
  reg         three_valid;
  wire        three_ready;
  reg  [1:0]  three_turn;
  reg  [23:0] three_words;
  reg         three_last;
  reg         three_is_filler;
  reg         three_bad;
  wire [4:0]  beat_fillers_difference;

  assign beat_moves = beat_ready || !beat_busy;
  assign count_job_ready = beat_moves && beat_done;
  assign beat_fillers_difference = {1'b0, beat_fillers} - 5'd1;
  assign beat_ready = step_skid_empty;
  assign step_skid_valid = beat_busy || !step_skid_empty;
  assign step_skid_last = step_skid_empty ? beat_done : step_skid_held_last;
  assign step_skid_is_filler = step_skid_empty ? (beat_fillers != 4'd0) : step_skid_held_is_filler;
  assign step_skid_ready = step_ready || !step_valid;
  assign lane_is_final = lane == 2'd2;
  assign step_ready = lane_ready && lane_is_final;
  assign in_ready = arriving_ready && step_valid && (!in_last || (step_last && lane_is_final));
  assign lane_ready = arriving_ready && in_valid && (!(step_last && lane_is_final) || in_last);
  assign arriving_ready = exact_skid_empty;
  assign exact_skid_valid = (in_valid && step_valid && (!(step_last && lane_is_final) || in_last)) || !exact_skid_empty;
  assign exact_skid_data = exact_skid_empty ? in_data : exact_skid_held_data;
  assign exact_skid_last = exact_skid_empty ? (in_last && step_last && lane_is_final) : exact_skid_held_last;
  assign exact_skid_is_filler = exact_skid_empty ? step_is_filler : exact_skid_held_is_filler;
  assign exact_skid_bad = exact_skid_empty ? arriving_uneven : exact_skid_held_bad;
  assign exact_skid_ready = exact_ready || !exact_valid;
  assign exact_ready = three_ready || !three_valid;
  assign three_ready = !gathered_valid;

  always @(posedge clk) begin
    if (rst) begin
      beat_busy <= 1'b0;
      beat_done <= 1'b1;
      step_skid_empty <= 1'b1;
      step_valid <= 1'b0;
      lane <= 2'd0;
      arriving_uneven <= 1'b0;
      exact_skid_empty <= 1'b1;
      exact_valid <= 1'b0;
      three_turn <= 2'd0;
      three_valid <= 1'b0;
      gathered_valid <= 1'b0;
    end else begin
      if (beat_moves) begin
        if (beat_done) begin
          beat_busy <= plan_planned_valid && !count_job_taken;
          beat_done <= !(plan_planned_valid && !count_job_taken) || (plan_planned_beats[15:1] == 15'd0);
        end else begin
          beat_done <= beat_left == 16'd2;
        end
      end
      step_skid_empty <= step_skid_ready || !step_skid_valid;
      if (step_skid_ready) step_valid <= step_skid_valid;
      if (step_valid && lane_ready) lane <= !lane_is_final ? (lane + 2'd1) : 2'd0;
      if (in_valid && step_valid && arriving_ready) begin
        arriving_uneven <= !(in_last && step_last && lane_is_final) &&
            (arriving_uneven || (in_last ^ (step_last && lane_is_final)));
      end
      exact_skid_empty <= exact_skid_ready || !exact_skid_valid;
      if (exact_skid_ready) exact_valid <= exact_skid_valid;
      if (exact_valid && exact_ready) three_turn <= (three_turn != 2'd2) ? (three_turn + 2'd1) : 2'd0;
      if (exact_ready) three_valid <= exact_valid && (three_turn == 2'd2);
      gathered_valid <= gathered_valid ? !gathered_ready : three_valid;
    end
  end

  always @(posedge clk) begin
    if (beat_moves) begin
      if (beat_done) begin
        beat_fillers <= plan_planned_filler;
        beat_left <= plan_planned_beats;
      end else begin
        beat_fillers <= !beat_fillers_difference[4] ? (beat_fillers - 4'd1) : 4'd0;
        beat_left <= beat_left - 16'd1;
      end
    end
    if (step_skid_empty) begin
      step_skid_held_last <= beat_done;
      step_skid_held_is_filler <= beat_fillers != 4'd0;
    end
    if (step_skid_ready) begin
      step_last <= step_skid_last;
      step_is_filler <= step_skid_is_filler;
    end
    if (exact_skid_empty) begin
      exact_skid_held_data <= in_data;
      exact_skid_held_last <= in_last && step_last && lane_is_final;
      exact_skid_held_is_filler <= step_is_filler;
      exact_skid_held_bad <= arriving_uneven;
    end
    if (exact_skid_ready) begin
      exact_data <= exact_skid_data;
      exact_last <= exact_skid_last;
      exact_is_filler <= exact_skid_is_filler;
      exact_bad <= exact_skid_bad;
    end
    if (exact_valid && exact_ready) three_words <= {exact_data, three_words[23:8]};
    if (exact_valid && exact_ready) begin
      three_last <= exact_last;
      three_is_filler <= exact_is_filler;
      three_bad <= exact_bad;
    end
    if (!gathered_valid) begin
      gathered_data <= {three_words[23:8], (three_is_filler ? 8'd127 : three_words[7:0])};
      gathered_bad <= three_bad && three_last;
    end
  end

  wire [3:0] unused_bits = beat_fillers_difference[3:0];
endmodule

// The position of each bit that encoder 2 takes.
// Described in TurboAddressGenerator.java, TurboInterleaverPlanner.java, UmtsTurboDecoder.java.
module harqgen_hsdsch_decoder_interleaver (
  input  wire        clk,
  input  wire        rst,
  // block_job_*
  input  wire        block_job_valid,
  input  wire [12:0] block_job_top,
  // address_job_*
  input  wire        address_job_taken,
  output wire        address_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [12:0] out_interleaved
);

  reg         size_valid;
  wire        size_ready;
  reg  [12:0] size_top;
  reg         shape_from481_known;
  reg         shape_from481;
  reg         shape_from160_known;
  reg         shape_from160;
  reg         shape_from2281_known;
  reg         shape_from2281;
  reg         shape_from3161_known;
  reg         shape_from3161;
  reg         shape_from1_known;
  reg         shape_from1;
  reg         shape_order_known;
  reg  [1:0]  shape_order;
  reg  [4:0]  rows;
  reg         shape_rows_known;
  reg  [4:0]  shape_rows;
  reg  [7:0]  shape_columns_quotient;
  reg  [4:0]  shape_columns_remainder;
  wire [5:0]  shape_columns_trial;
  reg  [2:0]  shape_columns_steps;
  reg         shape_columns_known;
  reg         shape_columns_running;
  reg  [22:0] prime_entry;
  reg         shape_looking_up;
  reg         shape_entry_known;
  reg  [22:0] shape_entry;
  reg         shape_beyond_known;
  reg  [8:0]  shape_beyond;
  reg         shape_narrow_known;
  reg         shape_narrow;
  reg         shape_last_row_known;
  reg  [4:0]  shape_last_row;
  wire        shape_ready;
  reg         shaped_valid;
  wire        shaped_ready;
  reg  [12:0] shaped_top;
  reg  [1:0]  shaped_order;
  reg  [4:0]  shaped_last_row;
  reg  [7:0]  shaped_last_power;
  reg         shaped_narrow;
  reg  [7:0]  shaped_last_column;
  reg         shaped_exchange;
  reg  [4:0]  shaped_root;
  reg  [9:0]  shaped_factors;
  reg         power_job_taken;
  wire        power_job_ready;
  reg         step_job_taken;
  wire        step_job_ready;
  reg         cell_job_taken;
  wire        cell_job_ready;
  reg         waiting_valid;
  wire        waiting_ready;
  reg  [12:0] waiting_top;
  reg  [1:0]  waiting_order;
  reg  [4:0]  waiting_last_row;
  reg  [7:0]  waiting_last_power;
  reg         waiting_narrow;
  reg  [7:0]  waiting_last_column;
  reg         waiting_exchange;
  reg         matrix_busy;
  reg         matrix_done;
  wire        matrix_ready;
  wire        matrix_moves;
  reg  [12:0] matrix_job_top;
  reg  [1:0]  matrix_job_order;
  reg  [4:0]  matrix_job_last_row;
  reg  [7:0]  matrix_job_last_power;
  reg         matrix_job_narrow;
  reg  [7:0]  matrix_job_last_column;
  reg         matrix_job_exchange;
  reg  [4:0]  matrix_turn;
  reg  [4:0]  matrix_next_turn;
  reg  [7:0]  matrix_column;
  reg         matrix_bottom;
  wire        near_bottom;
  reg         in_last_column;
  reg         counted_valid;
  reg  [12:0] counted_top;
  reg  [1:0]  counted_order;
  reg  [7:0]  counted_last_power;
  reg         counted_narrow;
  reg  [7:0]  counted_last_column;
  reg         counted_exchange;
  reg         counted_last;
  reg  [4:0]  counted_address;
  reg  [4:0]  counted_turn;
  reg         counted_first_column;
  reg  [8:0]  counted_beyond;
  reg         cell_empty;
  wire        cell_valid;
  wire        cell_ready;
  reg  [12:0] cell_held_top;
  reg  [1:0]  cell_held_order;
  reg  [7:0]  cell_held_last_power;
  reg         cell_held_narrow;
  reg  [7:0]  cell_held_last_column;
  reg         cell_held_exchange;
  reg         cell_held_last;
  reg  [4:0]  cell_held_address;
  reg  [4:0]  cell_held_turn;
  reg         cell_held_first_column;
  reg  [8:0]  cell_held_beyond;
  wire [12:0] cell_top;
  wire [1:0]  cell_order;
  wire [7:0]  cell_last_power;
  wire        cell_narrow;
  wire [7:0]  cell_last_column;
  wire        cell_exchange;
  wire        cell_last;
  wire [4:0]  cell_address;
  wire [4:0]  cell_turn;
  wire        cell_first_column;
  wire [8:0]  cell_beyond;
  reg         candidate_busy;
  reg         candidate_done;
  wire        candidate_ready;
  wire        candidate_moves;
  reg  [4:0]  candidate_job_last_row;
  reg  [7:0]  candidate_job_last_power;
  reg  [9:0]  candidate_job_factors;
  reg  [4:0]  candidate_job_number_top;
  reg  [4:0]  candidate_next;
  reg  [4:0]  candidate_number;
  reg  [6:0]  q;
  reg         listed_valid;
  wire        listed_ready;
  reg  [4:0]  listed_last_row;
  reg  [7:0]  listed_last_power;
  reg         listed_last;
  reg  [6:0]  listed_q;
  reg         listed_divides;
  reg  [4:0]  row;
  reg         kept_valid;
  wire        kept_ready;
  reg  [7:0]  kept_last_power;
  reg         kept_last;
  reg  [6:0]  kept_q;
  reg  [4:0]  kept_address;
  reg         q_loaded;
  reg  [6:0]  q_rest;
  wire [8:0]  q_less;
  wire        reduced_ready;
  reg         step_write_valid;
  wire        step_write_ready;
  reg         step_write_last;
  reg  [4:0]  step_write_address;
  reg  [6:0]  step_write_data;
  reg  [1:0]  steps_filled;
  wire        steps_read_ready;
  wire        steps_stored;
  wire        steps_freed;
  reg         steps_write_bank;
  reg         steps_read_bank;
  reg  [6:0]  steps_ram_word;
  reg         steps_out_valid;
  reg  [12:0] steps_out_top;
  reg  [1:0]  steps_out_order;
  reg  [7:0]  steps_out_last_power;
  reg         steps_out_narrow;
  reg  [7:0]  steps_out_last_column;
  reg         steps_out_exchange;
  reg         steps_out_last;
  reg  [4:0]  steps_out_turn;
  reg         steps_out_first_column;
  reg  [8:0]  steps_out_beyond;
  reg         asked_valid;
  reg  [12:0] asked_top;
  reg  [1:0]  asked_order;
  reg  [7:0]  asked_last_power;
  reg         asked_narrow;
  reg  [7:0]  asked_last_column;
  reg         asked_exchange;
  reg         asked_last;
  reg  [4:0]  asked_turn;
  reg         asked_first_column;
  reg  [8:0]  asked_beyond;
  reg  [6:0]  asked_q;
  reg  [7:0]  stored_exponent;
  reg         known_valid;
  reg  [12:0] known_top;
  reg  [1:0]  known_order;
  reg  [7:0]  known_last_power;
  reg         known_narrow;
  reg  [7:0]  known_last_column;
  reg         known_exchange;
  reg         known_last;
  reg  [4:0]  known_turn;
  reg         known_first_column;
  reg  [8:0]  known_beyond;
  reg  [6:0]  known_q;
  reg  [7:0]  known_exponent;
  reg         summed_valid;
  reg  [12:0] summed_top;
  reg  [1:0]  summed_order;
  reg  [7:0]  summed_last_power;
  reg         summed_narrow;
  reg  [7:0]  summed_last_column;
  reg         summed_exchange;
  reg         summed_last;
  reg  [4:0]  summed_turn;
  reg         summed_first_column;
  reg  [8:0]  summed_beyond;
  reg  [7:0]  summed_exponent;
  reg  [8:0]  summed_sum;
  wire [8:0]  exponent_wrapped;
  reg  [4:0]  original_row;
  reg         exponent_busy;
  reg         exponent_done;
  wire        exponent_ready;
  wire        exponent_moves;
  reg  [7:0]  exponent_job_last_power;
  reg  [4:0]  exponent_job_root;
  reg  [7:0]  exponent_job_address_top;
  reg  [7:0]  exponent_next;
  reg  [7:0]  exponent_address;
  reg         power_valid;
  wire        power_ready;
  reg  [7:0]  power_last_power;
  reg         power_last;
  reg  [7:0]  power_address;
  reg  [4:0]  power_final_turn;
  reg  [4:0]  addition;
  wire        addition_is_final;
  wire        addition_ready;
  wire        opening;
  reg  [7:0]  sum;
  reg  [7:0]  power_step;
  reg  [9:0]  wrapping_step;
  wire [9:0]  sum_wrapped;
  reg         power_write_skid_empty;
  wire        power_write_skid_valid;
  wire        power_write_skid_ready;
  reg         power_write_skid_held_last;
  reg  [7:0]  power_write_skid_held_address;
  reg  [7:0]  power_write_skid_held_data;
  wire        power_write_skid_last;
  wire [7:0]  power_write_skid_address;
  wire [7:0]  power_write_skid_data;
  reg         power_write_valid;
  wire        power_write_ready;
  reg         power_write_last;
  reg  [7:0]  power_write_address;
  reg  [7:0]  power_write_data;
  reg  [1:0]  powers_filled;
  wire        powers_read_ready;
  wire        powers_stored;
  wire        powers_freed;
  reg         powers_write_bank;
  reg         powers_read_bank;
  reg  [7:0]  powers_ram_word;
  reg         powers_out_valid;
  reg  [12:0] powers_out_top;
  reg         powers_out_narrow;
  reg  [7:0]  powers_out_last_column;
  reg         powers_out_exchange;
  reg  [4:0]  powers_out_turn;
  reg         powers_out_first_column;
  reg  [8:0]  powers_out_beyond;
  reg  [4:0]  powers_out_row;
  reg         sorted_valid;
  reg  [12:0] sorted_top;
  reg         sorted_narrow;
  reg  [7:0]  sorted_last_column;
  reg  [7:0]  sorted_data;
  reg         sorted_is_p;
  reg         sorted_is_power;
  reg         sorted_is_one;
  reg  [12:0] sorted_part0;
  reg  [12:0] sorted_part1;
  reg  [12:0] sorted_part2;
  reg         parts_valid;
  reg  [12:0] parts_top;
  reg  [12:0] parts_part0;
  reg  [12:0] parts_part2;
  reg  [7:0]  parts_column;
  reg         based_valid;
  reg  [12:0] based_top;
  reg  [7:0]  based_column;
  reg  [12:0] based_base;
  reg         placed_valid;
  reg  [12:0] placed_top;
  reg  [12:0] placed_position;
  reg         judged_valid;
  reg  [12:0] judged_position;
  reg         judged_inside;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [12:0] out_skid_held_interleaved;
  wire [12:0] out_skid_interleaved;
  wire        prime_entry_enable;
  wire        steps_ram_write_enable;
  wire [5:0]  steps_ram_write_address;
  wire [5:0]  steps_ram_word_address;
  wire        exponents_write_enable;
  wire [7:0]  exponents_write_data;
  wire        powers_ram_write_enable;
  wire [8:0]  powers_ram_write_address;
  wire [8:0]  powers_ram_word_address;

  assign address_job_ready = !size_valid;

  always @(*) begin
    case (shape_order)
      2'd0: rows = 5'd5;
      2'd1: rows = 5'd10;
      default: rows = 5'd20;
    endcase
  end

  assign shape_columns_trial = {shape_columns_remainder, shape_columns_quotient[7]} - {1'b0, shape_rows};
  assign prime_entry_enable = 1'b1;
  assign size_ready = shape_last_row_known && shape_ready;
  assign shape_ready = !shaped_valid;
  assign shaped_ready = (power_job_taken || power_job_ready) && (step_job_taken || step_job_ready) &&
      (cell_job_taken || cell_job_ready);
  assign cell_job_ready = !waiting_valid;
  assign matrix_moves = matrix_ready || !matrix_busy;
  assign waiting_ready = matrix_moves && matrix_done;
  assign near_bottom = matrix_next_turn == matrix_job_last_row;
  assign matrix_ready = cell_empty;
  assign cell_valid = counted_valid || !cell_empty;
  assign cell_top = cell_empty ? counted_top : cell_held_top;
  assign cell_order = cell_empty ? counted_order : cell_held_order;
  assign cell_last_power = cell_empty ? counted_last_power : cell_held_last_power;
  assign cell_narrow = cell_empty ? counted_narrow : cell_held_narrow;
  assign cell_last_column = cell_empty ? counted_last_column : cell_held_last_column;
  assign cell_exchange = cell_empty ? counted_exchange : cell_held_exchange;
  assign cell_last = cell_empty ? counted_last : cell_held_last;
  assign cell_address = cell_empty ? counted_address : cell_held_address;
  assign cell_turn = cell_empty ? counted_turn : cell_held_turn;
  assign cell_first_column = cell_empty ? counted_first_column : cell_held_first_column;
  assign cell_beyond = cell_empty ? counted_beyond : cell_held_beyond;
  assign candidate_moves = candidate_ready || !candidate_busy;
  assign step_job_ready = candidate_moves && candidate_done;

  always @(*) begin
    case (candidate_number)
      5'd0: q = 7'd1;
      5'd1: q = 7'd7;
      5'd2: q = 7'd11;
      5'd3: q = 7'd13;
      5'd4: q = 7'd17;
      5'd5: q = 7'd19;
      5'd6: q = 7'd23;
      5'd7: q = 7'd29;
      5'd8: q = 7'd31;
      5'd9: q = 7'd37;
      5'd10: q = 7'd41;
      5'd11: q = 7'd43;
      5'd12: q = 7'd47;
      5'd13: q = 7'd53;
      5'd14: q = 7'd59;
      5'd15: q = 7'd61;
      5'd16: q = 7'd67;
      5'd17: q = 7'd71;
      5'd18: q = 7'd73;
      5'd19: q = 7'd79;
      5'd20: q = 7'd83;
      5'd21: q = 7'd89;
      default: q = 7'd97;
    endcase
  end

  assign candidate_ready = !listed_valid;
  assign listed_ready = !kept_valid;
  assign q_less = {2'd0, q_rest} + ~{1'b0, kept_last_power};
  assign kept_ready = q_loaded && q_less[8] && reduced_ready;
  assign reduced_ready = !step_write_valid;
  assign step_write_ready = !steps_filled[1];
  assign cell_ready = steps_read_ready && steps_filled[0];
  assign steps_stored = step_write_valid && step_write_ready && step_write_last;
  assign steps_freed = cell_valid && steps_filled[0] && steps_read_ready && cell_last;
  assign steps_ram_write_enable = step_write_valid && step_write_ready;
  assign steps_ram_write_address = {step_write_address, steps_write_bank};
  assign steps_ram_word_address = {cell_address, steps_read_bank};
  assign exponent_wrapped = summed_sum + ~{1'b0, summed_last_power};
  assign exponents_write_enable = summed_valid && steps_read_ready;
  assign exponents_write_data = exponent_wrapped[8] ? summed_sum[7:0] : exponent_wrapped[7:0];

  always @(*) begin
    case ({summed_order, summed_turn})
      7'd0: original_row = 5'd4;
      7'd1: original_row = 5'd3;
      7'd2: original_row = 5'd2;
      7'd3: original_row = 5'd1;
      7'd32: original_row = 5'd9;
      7'd33: original_row = 5'd8;
      7'd34: original_row = 5'd7;
      7'd35: original_row = 5'd6;
      7'd36: original_row = 5'd5;
      7'd37: original_row = 5'd4;
      7'd38: original_row = 5'd3;
      7'd39: original_row = 5'd2;
      7'd40: original_row = 5'd1;
      7'd64: original_row = 5'd19;
      7'd65: original_row = 5'd9;
      7'd66: original_row = 5'd14;
      7'd67: original_row = 5'd4;
      7'd69: original_row = 5'd2;
      7'd70: original_row = 5'd5;
      7'd71: original_row = 5'd7;
      7'd72: original_row = 5'd12;
      7'd73: original_row = 5'd18;
      7'd74: original_row = 5'd16;
      7'd75: original_row = 5'd13;
      7'd76: original_row = 5'd17;
      7'd77: original_row = 5'd15;
      7'd78: original_row = 5'd3;
      7'd79: original_row = 5'd1;
      7'd80: original_row = 5'd6;
      7'd81: original_row = 5'd11;
      7'd82: original_row = 5'd8;
      7'd83: original_row = 5'd10;
      7'd96: original_row = 5'd19;
      7'd97: original_row = 5'd9;
      7'd98: original_row = 5'd14;
      7'd99: original_row = 5'd4;
      7'd101: original_row = 5'd2;
      7'd102: original_row = 5'd5;
      7'd103: original_row = 5'd7;
      7'd104: original_row = 5'd12;
      7'd105: original_row = 5'd18;
      7'd106: original_row = 5'd10;
      7'd107: original_row = 5'd8;
      7'd108: original_row = 5'd13;
      7'd109: original_row = 5'd17;
      7'd110: original_row = 5'd3;
      7'd111: original_row = 5'd1;
      7'd112: original_row = 5'd16;
      7'd113: original_row = 5'd6;
      7'd114: original_row = 5'd15;
      7'd115: original_row = 5'd11;
      default: original_row = 5'd0;
    endcase
  end

  assign exponent_moves = exponent_ready || !exponent_busy;
  assign power_job_ready = exponent_moves && exponent_done;
  assign exponent_ready = power_ready || !power_valid;
  assign addition_is_final = addition == power_final_turn;
  assign power_ready = addition_ready && addition_is_final;
  assign opening = addition == 5'd0;
  assign sum_wrapped = {2'd0, sum} + wrapping_step;
  assign addition_ready = power_write_skid_empty;
  assign power_write_skid_valid = (power_valid && opening) || !power_write_skid_empty;
  assign power_write_skid_last = power_write_skid_empty ? power_last : power_write_skid_held_last;
  assign power_write_skid_address = power_write_skid_empty ? power_address : power_write_skid_held_address;
  assign power_write_skid_data = power_write_skid_empty ? sum : power_write_skid_held_data;
  assign power_write_skid_ready = power_write_ready || !power_write_valid;
  assign power_write_ready = !powers_filled[1];
  assign steps_read_ready = powers_read_ready && powers_filled[0];
  assign powers_stored = power_write_valid && power_write_ready && power_write_last;
  assign powers_freed = summed_valid && powers_filled[0] && powers_read_ready && summed_last;
  assign powers_ram_write_enable = power_write_valid && power_write_ready;
  assign powers_ram_write_address = {power_write_address, powers_write_bank};
  assign powers_ram_word_address = {summed_exponent, powers_read_bank};
  assign powers_read_ready = out_skid_empty;
  assign out_skid_valid = (judged_valid && judged_inside) || !out_skid_empty;
  assign out_skid_interleaved = out_skid_empty ? judged_position : out_skid_held_interleaved;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      size_valid <= 1'b0;
      shape_from481_known <= 1'b0;
      shape_from160_known <= 1'b0;
      shape_from2281_known <= 1'b0;
      shape_from3161_known <= 1'b0;
      shape_from1_known <= 1'b0;
      shape_order_known <= 1'b0;
      shape_rows_known <= 1'b0;
      shape_columns_running <= 1'b0;
      shape_columns_known <= 1'b0;
      shape_looking_up <= 1'b0;
      shape_entry_known <= 1'b0;
      shape_beyond_known <= 1'b0;
      shape_narrow_known <= 1'b0;
      shape_last_row_known <= 1'b0;
      shaped_valid <= 1'b0;
      power_job_taken <= 1'b0;
      step_job_taken <= 1'b0;
      cell_job_taken <= 1'b0;
      waiting_valid <= 1'b0;
      matrix_busy <= 1'b0;
      matrix_done <= 1'b1;
      counted_valid <= 1'b0;
      cell_empty <= 1'b1;
      candidate_busy <= 1'b0;
      candidate_done <= 1'b1;
      listed_valid <= 1'b0;
      row <= 5'd0;
      kept_valid <= 1'b0;
      q_loaded <= 1'b0;
      step_write_valid <= 1'b0;
      steps_filled <= 2'd0;
      steps_write_bank <= 1'b0;
      steps_read_bank <= 1'b0;
      steps_out_valid <= 1'b0;
      asked_valid <= 1'b0;
      known_valid <= 1'b0;
      summed_valid <= 1'b0;
      exponent_busy <= 1'b0;
      exponent_done <= 1'b1;
      power_valid <= 1'b0;
      addition <= 5'd0;
      sum <= 8'd0;
      power_write_skid_empty <= 1'b1;
      power_write_valid <= 1'b0;
      powers_filled <= 2'd0;
      powers_write_bank <= 1'b0;
      powers_read_bank <= 1'b0;
      powers_out_valid <= 1'b0;
      sorted_valid <= 1'b0;
      parts_valid <= 1'b0;
      based_valid <= 1'b0;
      placed_valid <= 1'b0;
      judged_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      size_valid <= size_valid ? !size_ready : (block_job_valid && !address_job_taken);
      shape_from481_known <= size_valid && !size_ready;
      shape_from160_known <= shape_from481_known && !size_ready;
      shape_from2281_known <= shape_from160_known && !size_ready;
      shape_from3161_known <= shape_from2281_known && !size_ready;
      shape_from1_known <= shape_from3161_known && !size_ready;
      shape_order_known <= shape_from1_known && !size_ready;
      shape_rows_known <= shape_order_known && !size_ready;
      shape_columns_running <= shape_rows_known && !size_ready;
      shape_columns_known <= shape_columns_running && (shape_columns_known || (shape_columns_steps == 3'd7)) &&
          !size_ready;
      shape_looking_up <= shape_columns_known && !size_ready;
      shape_entry_known <= shape_looking_up && !size_ready;
      shape_beyond_known <= shape_entry_known && !size_ready;
      shape_narrow_known <= shape_beyond_known && !size_ready;
      shape_last_row_known <= shape_narrow_known && !size_ready;
      shaped_valid <= shaped_valid ? !shaped_ready : shape_last_row_known;
      power_job_taken <= shaped_valid && (power_job_taken || power_job_ready) && !shaped_ready;
      step_job_taken <= shaped_valid && (step_job_taken || step_job_ready) && !shaped_ready;
      cell_job_taken <= shaped_valid && (cell_job_taken || cell_job_ready) && !shaped_ready;
      waiting_valid <= waiting_valid ? !waiting_ready : (shaped_valid && !cell_job_taken);
      if (matrix_moves) begin
        if (matrix_done) begin
          matrix_busy <= waiting_valid;
          matrix_done <= !waiting_valid;
        end else begin
          matrix_done <= near_bottom && in_last_column;
        end
      end
      if (matrix_ready) counted_valid <= matrix_busy;
      cell_empty <= cell_ready || !cell_valid;
      if (candidate_moves) begin
        if (candidate_done) begin
          candidate_busy <= shaped_valid && !step_job_taken;
          candidate_done <= !(shaped_valid && !step_job_taken);
        end else begin
          candidate_done <= candidate_next == candidate_job_number_top;
        end
      end
      listed_valid <= listed_valid ? !listed_ready : candidate_busy;
      if (listed_valid && listed_ready) row <= !listed_last ? (row + {4'd0, !listed_divides}) : 5'd0;
      kept_valid <= kept_valid ? !kept_ready : (listed_valid && !listed_divides && (listed_last_row >= row));
      q_loaded <= kept_valid && !kept_ready;
      step_write_valid <= step_write_valid ? !step_write_ready : (q_loaded && q_less[8]);
      if (steps_stored && !steps_freed) begin
        steps_filled <= {steps_filled[0], 1'b1};
      end else if (steps_freed && !steps_stored) begin
        steps_filled <= {1'b0, steps_filled[1]};
      end
      if (steps_stored) steps_write_bank <= !steps_write_bank;
      if (steps_freed) steps_read_bank <= !steps_read_bank;
      if (steps_read_ready) steps_out_valid <= cell_valid && steps_filled[0];
      if (steps_read_ready) asked_valid <= steps_out_valid;
      if (steps_read_ready) known_valid <= asked_valid;
      if (steps_read_ready) summed_valid <= known_valid;
      if (exponent_moves) begin
        if (exponent_done) begin
          exponent_busy <= shaped_valid && !power_job_taken;
          exponent_done <= !(shaped_valid && !power_job_taken);
        end else begin
          exponent_done <= exponent_next == exponent_job_address_top;
        end
      end
      if (exponent_ready) power_valid <= exponent_busy;
      if (power_valid && addition_ready) addition <= !addition_is_final ? (addition + 5'd1) : 5'd0;
      if (power_valid && addition_ready) begin
        if (!opening) begin
          sum <= !(power_last && addition_is_final) ? (sum_wrapped[9] ? (sum + power_step) : sum_wrapped[7:0]) : 8'd0;
        end
      end
      power_write_skid_empty <= power_write_skid_ready || !power_write_skid_valid;
      if (power_write_skid_ready) power_write_valid <= power_write_skid_valid;
      if (powers_stored && !powers_freed) begin
        powers_filled <= {powers_filled[0], 1'b1};
      end else if (powers_freed && !powers_stored) begin
        powers_filled <= {1'b0, powers_filled[1]};
      end
      if (powers_stored) powers_write_bank <= !powers_write_bank;
      if (powers_freed) powers_read_bank <= !powers_read_bank;
      if (powers_read_ready) powers_out_valid <= summed_valid && powers_filled[0];
      if (powers_read_ready) sorted_valid <= powers_out_valid;
      if (powers_read_ready) parts_valid <= sorted_valid;
      if (powers_read_ready) based_valid <= parts_valid;
      if (powers_read_ready) placed_valid <= based_valid;
      if (powers_read_ready) judged_valid <= placed_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!size_valid) size_top <= block_job_top;
    shape_from481 <= !((size_top[12:9] == 4'd0) && (size_top[8:5] < 4'd15)) && (size_top[12:10] == 3'd0) &&
        (size_top[9:1] < 9'd265);
    shape_from160 <= !((size_top[12:8] == 5'd0) && (size_top[7:0] < 8'd159)) && (size_top[12:8] == 5'd0) &&
        (size_top[7:3] < 5'd25);
    shape_from2281 <= !(!size_top[12] && (size_top[11:3] < 9'd285)) && !size_top[12] && (size_top[11:4] < 8'd155);
    shape_from3161 <= !(!size_top[12] && (size_top[11:3] < 9'd395)) && !size_top[12] && (size_top[11:1] < 11'd1605);
    shape_from1 <= (size_top[12:8] == 5'd0) && (size_top[7:0] < 8'd159);
    shape_order <= {!(shape_from1 || shape_from160 || shape_from481),
        !(shape_from1 || shape_from2281 || shape_from3161)};
    shape_rows <= rows;
    if (!shape_columns_running) begin
      shape_columns_steps <= 3'd0;
      shape_columns_quotient <= size_top[7:0];
      shape_columns_remainder <= size_top[12:8];
    end else if (!shape_columns_known) begin
      shape_columns_steps <= shape_columns_steps + 3'd1;
      shape_columns_quotient <= {shape_columns_quotient[6:0], !shape_columns_trial[5]};
      shape_columns_remainder <= shape_columns_trial[5] ? {shape_columns_remainder[3:0], shape_columns_quotient[7]} :
          shape_columns_trial[4:0];
    end
    shape_entry <= prime_entry;
    shape_beyond <= {1'b0, shape_columns_quotient} - {1'b0, shape_entry[7:0]};
    shape_narrow <= (shape_beyond[8] || (shape_beyond == 9'd0)) && !shape_from481;
    shape_last_row <= shape_rows - 5'd1;
    if (!shaped_valid) begin
      shaped_top <= size_top;
      shaped_order <= shape_order;
      shaped_last_row <= shape_last_row;
      shaped_last_power <= shape_entry[7:0];
      shaped_narrow <= shape_narrow;
      shaped_last_column <= shape_from481 ? 8'd52 : shape_narrow ? shape_entry[7:0] : shape_columns_quotient;
      shaped_exchange <= (shape_beyond == 9'd2) && (shape_columns_remainder == shape_last_row);
      shaped_root <= shape_entry[12:8];
      shaped_factors <= shape_entry[22:13];
    end
    if (!waiting_valid) begin
      waiting_top <= shaped_top;
      waiting_order <= shaped_order;
      waiting_last_row <= shaped_last_row;
      waiting_last_power <= shaped_last_power;
      waiting_narrow <= shaped_narrow;
      waiting_last_column <= shaped_last_column;
      waiting_exchange <= shaped_exchange;
    end
    if (waiting_ready) begin
      matrix_job_top <= waiting_top;
      matrix_job_order <= waiting_order;
      matrix_job_last_row <= waiting_last_row;
      matrix_job_last_power <= waiting_last_power;
      matrix_job_narrow <= waiting_narrow;
      matrix_job_last_column <= waiting_last_column;
      matrix_job_exchange <= waiting_exchange;
    end
    in_last_column <= matrix_column == matrix_job_last_column;
    if (matrix_moves) begin
      if (matrix_done) begin
        matrix_turn <= 5'd0;
        matrix_next_turn <= 5'd1;
        matrix_column <= 8'd0;
        matrix_bottom <= 1'b0;
      end else begin
        matrix_bottom <= near_bottom;
        matrix_turn <= !matrix_bottom ? matrix_next_turn : 5'd0;
        matrix_next_turn <= matrix_bottom ? 5'd1 : (matrix_next_turn + 5'd1);
        matrix_column <= matrix_column + {7'd0, matrix_bottom};
      end
    end
    if (matrix_ready) begin
      counted_top <= matrix_job_top;
      counted_order <= matrix_job_order;
      counted_last_power <= matrix_job_last_power;
      counted_narrow <= matrix_job_narrow;
      counted_last_column <= matrix_job_last_column;
      counted_exchange <= matrix_job_exchange;
      counted_last <= matrix_done;
      counted_address <= matrix_turn;
      counted_turn <= matrix_turn;
      counted_first_column <= matrix_column == 8'd0;
      counted_beyond <= {1'b0, matrix_column} - {1'b0, matrix_job_last_power};
    end
    if (cell_empty) begin
      cell_held_top <= counted_top;
      cell_held_order <= counted_order;
      cell_held_last_power <= counted_last_power;
      cell_held_narrow <= counted_narrow;
      cell_held_last_column <= counted_last_column;
      cell_held_exchange <= counted_exchange;
      cell_held_last <= counted_last;
      cell_held_address <= counted_address;
      cell_held_turn <= counted_turn;
      cell_held_first_column <= counted_first_column;
      cell_held_beyond <= counted_beyond;
    end
    if (step_job_ready) begin
      candidate_job_last_row <= shaped_last_row;
      candidate_job_last_power <= shaped_last_power;
      candidate_job_factors <= shaped_factors;
      candidate_job_number_top <= shaped_last_row + 5'd2;
    end
    if (candidate_moves) begin
      if (candidate_done) begin
        candidate_next <= 5'd1;
        candidate_number <= 5'd0;
      end else begin
        candidate_next <= candidate_next + 5'd1;
        candidate_number <= candidate_next;
      end
    end
    if (!listed_valid) begin
      listed_last_row <= candidate_job_last_row;
      listed_last_power <= candidate_job_last_power;
      listed_last <= candidate_done;
      listed_q <= q;
      listed_divides <= (candidate_number == candidate_job_factors[4:0]) ||
          (candidate_number == candidate_job_factors[9:5]);
    end
    if (!kept_valid) begin
      kept_last_power <= listed_last_power;
      kept_last <= row == listed_last_row;
      kept_q <= listed_q;
      kept_address <= row;
    end
    q_rest <= q_loaded ? (q_less[8] ? q_rest : q_less[6:0]) : kept_q;
    if (!step_write_valid) begin
      step_write_last <= kept_last;
      step_write_address <= kept_address;
      step_write_data <= q_rest;
    end
    if (steps_read_ready) begin
      steps_out_top <= cell_top;
      steps_out_order <= cell_order;
      steps_out_last_power <= cell_last_power;
      steps_out_narrow <= cell_narrow;
      steps_out_last_column <= cell_last_column;
      steps_out_exchange <= cell_exchange;
      steps_out_last <= cell_last;
      steps_out_turn <= cell_turn;
      steps_out_first_column <= cell_first_column;
      steps_out_beyond <= cell_beyond;
    end
    if (steps_read_ready) begin
      asked_top <= steps_out_top;
      asked_order <= steps_out_order;
      asked_last_power <= steps_out_last_power;
      asked_narrow <= steps_out_narrow;
      asked_last_column <= steps_out_last_column;
      asked_exchange <= steps_out_exchange;
      asked_last <= steps_out_last;
      asked_turn <= steps_out_turn;
      asked_first_column <= steps_out_first_column;
      asked_beyond <= steps_out_beyond;
      asked_q <= steps_ram_word;
    end
    if (steps_read_ready) begin
      known_top <= asked_top;
      known_order <= asked_order;
      known_last_power <= asked_last_power;
      known_narrow <= asked_narrow;
      known_last_column <= asked_last_column;
      known_exchange <= asked_exchange;
      known_last <= asked_last;
      known_turn <= asked_turn;
      known_first_column <= asked_first_column;
      known_beyond <= asked_beyond;
      known_q <= asked_q;
      known_exponent <= !asked_first_column ? stored_exponent : 8'd0;
    end
    if (steps_read_ready) begin
      summed_top <= known_top;
      summed_order <= known_order;
      summed_last_power <= known_last_power;
      summed_narrow <= known_narrow;
      summed_last_column <= known_last_column;
      summed_exchange <= known_exchange;
      summed_last <= known_last;
      summed_turn <= known_turn;
      summed_first_column <= known_first_column;
      summed_beyond <= known_beyond;
      summed_exponent <= known_exponent;
      summed_sum <= {1'b0, known_exponent} + {2'd0, known_q};
    end
    if (power_job_ready) begin
      exponent_job_last_power <= shaped_last_power;
      exponent_job_root <= shaped_root;
      exponent_job_address_top <= shaped_last_power;
    end
    if (exponent_moves) begin
      if (exponent_done) begin
        exponent_next <= 8'd1;
        exponent_address <= 8'd0;
      end else begin
        exponent_next <= exponent_next + 8'd1;
        exponent_address <= exponent_next;
      end
    end
    if (exponent_ready) begin
      power_last_power <= exponent_job_last_power;
      power_last <= exponent_done;
      power_address <= exponent_address;
      power_final_turn <= exponent_job_root - 5'd1;
    end
    if (power_valid && addition_ready) begin
      if (opening) begin
        power_step <= sum + 8'd1;
        wrapping_step <= {2'd0, sum} + ~{2'd0, power_last_power};
      end
    end
    if (power_write_skid_empty) begin
      power_write_skid_held_last <= power_last;
      power_write_skid_held_address <= power_address;
      power_write_skid_held_data <= sum;
    end
    if (power_write_skid_ready) begin
      power_write_last <= power_write_skid_last;
      power_write_address <= power_write_skid_address;
      power_write_data <= power_write_skid_data;
    end
    if (powers_read_ready) begin
      powers_out_top <= summed_top;
      powers_out_narrow <= summed_narrow;
      powers_out_last_column <= summed_last_column;
      powers_out_exchange <= summed_exchange;
      powers_out_turn <= summed_turn;
      powers_out_first_column <= summed_first_column;
      powers_out_beyond <= summed_beyond;
      powers_out_row <= original_row;
    end
    if (powers_read_ready) begin
      sorted_top <= powers_out_top;
      sorted_narrow <= powers_out_narrow;
      sorted_last_column <= powers_out_last_column;
      sorted_data <= powers_ram_word;
      sorted_is_p <= (powers_out_exchange && (powers_out_turn == 5'd0)) ? powers_out_first_column :
          (powers_out_beyond == 9'd2);
      sorted_is_power <= !((powers_out_beyond == 9'd1) || (powers_out_beyond == 9'd2));
      sorted_is_one <= powers_out_exchange && (powers_out_turn == 5'd0) && (powers_out_beyond == 9'd2);
      sorted_part0 <= {5'd0, (powers_out_row[0] ? powers_out_last_column : 8'd0)} +
          {4'd0, (powers_out_row[1] ? powers_out_last_column : 8'd0), 1'b0};
      sorted_part1 <= {3'd0, (powers_out_row[2] ? powers_out_last_column : 8'd0), 2'd0} +
          {2'd0, (powers_out_row[3] ? powers_out_last_column : 8'd0), 3'd0};
      sorted_part2 <= {1'b0, (powers_out_row[4] ? powers_out_last_column : 8'd0), 4'd0} + {8'd0, powers_out_row};
    end
    if (powers_read_ready) begin
      parts_top <= sorted_top;
      parts_part0 <= sorted_part0 + sorted_part1;
      parts_part2 <= sorted_part2;
      parts_column <= sorted_is_p ? sorted_last_column : sorted_is_power ? (sorted_data + {7'd0, !sorted_narrow}) :
          {7'd0, sorted_is_one};
    end
    if (powers_read_ready) begin
      based_top <= parts_top;
      based_column <= parts_column;
      based_base <= parts_part0 + parts_part2;
    end
    if (powers_read_ready) begin
      placed_top <= based_top;
      placed_position <= based_base + {5'd0, based_column};
    end
    if (powers_read_ready) begin
      judged_position <= placed_position;
      judged_inside <= placed_top >= placed_position;
    end
    if (out_skid_empty) out_skid_held_interleaved <= judged_position;
    if (out_skid_ready) out_interleaved <= out_skid_interleaved;
  end

  reg [22:0] primes [0:255];

  initial begin
    primes[0] = 23'h7fe305;
    primes[1] = 23'h7fe305;
    primes[2] = 23'h7fe305;
    primes[3] = 23'h7fe305;
    primes[4] = 23'h7fe305;
    primes[5] = 23'h7fe305;
    primes[6] = 23'h7fe305;
    primes[7] = 23'h7fe305;
    primes[8] = 23'h7fe209;
    primes[9] = 23'h7fe209;
    primes[10] = 23'h7fe209;
    primes[11] = 23'h7fe209;
    primes[12] = 23'h7fe20b;
    primes[13] = 23'h7fe20b;
    primes[14] = 23'h7fe30f;
    primes[15] = 23'h7fe30f;
    primes[16] = 23'h7fe30f;
    primes[17] = 23'h7fe30f;
    primes[18] = 23'h7fe211;
    primes[19] = 23'h7fe211;
    primes[20] = 23'h7c4515;
    primes[21] = 23'h7c4515;
    primes[22] = 23'h7c4515;
    primes[23] = 23'h7c4515;
    primes[24] = 23'h7c221b;
    primes[25] = 23'h7c221b;
    primes[26] = 23'h7c221b;
    primes[27] = 23'h7c221b;
    primes[28] = 23'h7c221b;
    primes[29] = 23'h7c221b;
    primes[30] = 23'h7fe31d;
    primes[31] = 23'h7fe31d;
    primes[32] = 23'h7fe223;
    primes[33] = 23'h7fe223;
    primes[34] = 23'h7fe223;
    primes[35] = 23'h7fe223;
    primes[36] = 23'h7fe223;
    primes[37] = 23'h7fe223;
    primes[38] = 23'h7fe627;
    primes[39] = 23'h7fe627;
    primes[40] = 23'h7fe627;
    primes[41] = 23'h7fe627;
    primes[42] = 23'h7c2329;
    primes[43] = 23'h7c2329;
    primes[44] = 23'h7cc52d;
    primes[45] = 23'h7cc52d;
    primes[46] = 23'h7cc52d;
    primes[47] = 23'h7cc52d;
    primes[48] = 23'h7c6233;
    primes[49] = 23'h7c6233;
    primes[50] = 23'h7c6233;
    primes[51] = 23'h7c6233;
    primes[52] = 23'h7c6233;
    primes[53] = 23'h7c6233;
    primes[54] = 23'h7ce239;
    primes[55] = 23'h7ce239;
    primes[56] = 23'h7ce239;
    primes[57] = 23'h7ce239;
    primes[58] = 23'h7ce239;
    primes[59] = 23'h7ce239;
    primes[60] = 23'h7fe23b;
    primes[61] = 23'h7fe23b;
    primes[62] = 23'h7c4241;
    primes[63] = 23'h7c4241;
    primes[64] = 23'h7c4241;
    primes[65] = 23'h7c4241;
    primes[66] = 23'h7c4241;
    primes[67] = 23'h7c4241;
    primes[68] = 23'h7c2745;
    primes[69] = 23'h7c2745;
    primes[70] = 23'h7c2745;
    primes[71] = 23'h7c2745;
    primes[72] = 23'h7fe547;
    primes[73] = 23'h7fe547;
    primes[74] = 23'h7c634d;
    primes[75] = 23'h7c634d;
    primes[76] = 23'h7c634d;
    primes[77] = 23'h7c634d;
    primes[78] = 23'h7c634d;
    primes[79] = 23'h7c634d;
    primes[80] = 23'h7d4251;
    primes[81] = 23'h7d4251;
    primes[82] = 23'h7d4251;
    primes[83] = 23'h7d4251;
    primes[84] = 23'h7c4357;
    primes[85] = 23'h7c4357;
    primes[86] = 23'h7c4357;
    primes[87] = 23'h7c4357;
    primes[88] = 23'h7c4357;
    primes[89] = 23'h7c4357;
    primes[90] = 23'h7fe55f;
    primes[91] = 23'h7fe55f;
    primes[92] = 23'h7fe55f;
    primes[93] = 23'h7fe55f;
    primes[94] = 23'h7fe55f;
    primes[95] = 23'h7fe55f;
    primes[96] = 23'h7fe55f;
    primes[97] = 23'h7fe55f;
    primes[98] = 23'h7fe263;
    primes[99] = 23'h7fe263;
    primes[100] = 23'h7fe263;
    primes[101] = 23'h7fe263;
    primes[102] = 23'h7c8565;
    primes[103] = 23'h7c8565;
    primes[104] = 23'h7da269;
    primes[105] = 23'h7da269;
    primes[106] = 23'h7da269;
    primes[107] = 23'h7da269;
    primes[108] = 23'h7fe66b;
    primes[109] = 23'h7fe66b;
    primes[110] = 23'h7c236f;
    primes[111] = 23'h7c236f;
    primes[112] = 23'h7c236f;
    primes[113] = 23'h7c236f;
    primes[114] = 23'h7c237d;
    primes[115] = 23'h7c237d;
    primes[116] = 23'h7c237d;
    primes[117] = 23'h7c237d;
    primes[118] = 23'h7c237d;
    primes[119] = 23'h7c237d;
    primes[120] = 23'h7c237d;
    primes[121] = 23'h7c237d;
    primes[122] = 23'h7c237d;
    primes[123] = 23'h7c237d;
    primes[124] = 23'h7c237d;
    primes[125] = 23'h7c237d;
    primes[126] = 23'h7c237d;
    primes[127] = 23'h7c237d;
    primes[128] = 23'h7c6281;
    primes[129] = 23'h7c6281;
    primes[130] = 23'h7c6281;
    primes[131] = 23'h7c6281;
    primes[132] = 23'h7c8387;
    primes[133] = 23'h7c8387;
    primes[134] = 23'h7c8387;
    primes[135] = 23'h7c8387;
    primes[136] = 23'h7c8387;
    primes[137] = 23'h7c8387;
    primes[138] = 23'h7cc289;
    primes[139] = 23'h7cc289;
    primes[140] = 23'h7d2293;
    primes[141] = 23'h7d2293;
    primes[142] = 23'h7d2293;
    primes[143] = 23'h7d2293;
    primes[144] = 23'h7d2293;
    primes[145] = 23'h7d2293;
    primes[146] = 23'h7d2293;
    primes[147] = 23'h7d2293;
    primes[148] = 23'h7d2293;
    primes[149] = 23'h7d2293;
    primes[150] = 23'h7fe695;
    primes[151] = 23'h7fe695;
    primes[152] = 23'h7c659b;
    primes[153] = 23'h7c659b;
    primes[154] = 23'h7c659b;
    primes[155] = 23'h7c659b;
    primes[156] = 23'h7c659b;
    primes[157] = 23'h7c659b;
    primes[158] = 23'h7fe2a1;
    primes[159] = 23'h7fe2a1;
    primes[160] = 23'h7fe2a1;
    primes[161] = 23'h7fe2a1;
    primes[162] = 23'h7fe2a1;
    primes[163] = 23'h7fe2a1;
    primes[164] = 23'h7e85a5;
    primes[165] = 23'h7e85a5;
    primes[166] = 23'h7e85a5;
    primes[167] = 23'h7e85a5;
    primes[168] = 23'h7d62ab;
    primes[169] = 23'h7d62ab;
    primes[170] = 23'h7d62ab;
    primes[171] = 23'h7d62ab;
    primes[172] = 23'h7d62ab;
    primes[173] = 23'h7d62ab;
    primes[174] = 23'h7ea2b1;
    primes[175] = 23'h7ea2b1;
    primes[176] = 23'h7ea2b1;
    primes[177] = 23'h7ea2b1;
    primes[178] = 23'h7ea2b1;
    primes[179] = 23'h7ea2b1;
    primes[180] = 23'h7fe2b3;
    primes[181] = 23'h7fe2b3;
    primes[182] = 23'h7cb3bd;
    primes[183] = 23'h7cb3bd;
    primes[184] = 23'h7cb3bd;
    primes[185] = 23'h7cb3bd;
    primes[186] = 23'h7cb3bd;
    primes[187] = 23'h7cb3bd;
    primes[188] = 23'h7cb3bd;
    primes[189] = 23'h7cb3bd;
    primes[190] = 23'h7cb3bd;
    primes[191] = 23'h7cb3bd;
    primes[192] = 23'h7fe5bf;
    primes[193] = 23'h7fe5bf;
    primes[194] = 23'h7c22c3;
    primes[195] = 23'h7c22c3;
    primes[196] = 23'h7c22c3;
    primes[197] = 23'h7c22c3;
    primes[198] = 23'h7c43c5;
    primes[199] = 23'h7c43c5;
    primes[200] = 23'h7c22d1;
    primes[201] = 23'h7c22d1;
    primes[202] = 23'h7c22d1;
    primes[203] = 23'h7c22d1;
    primes[204] = 23'h7c22d1;
    primes[205] = 23'h7c22d1;
    primes[206] = 23'h7c22d1;
    primes[207] = 23'h7c22d1;
    primes[208] = 23'h7c22d1;
    primes[209] = 23'h7c22d1;
    primes[210] = 23'h7c22d1;
    primes[211] = 23'h7c22d1;
    primes[212] = 23'h7d23dd;
    primes[213] = 23'h7d23dd;
    primes[214] = 23'h7d23dd;
    primes[215] = 23'h7d23dd;
    primes[216] = 23'h7d23dd;
    primes[217] = 23'h7d23dd;
    primes[218] = 23'h7d23dd;
    primes[219] = 23'h7d23dd;
    primes[220] = 23'h7d23dd;
    primes[221] = 23'h7d23dd;
    primes[222] = 23'h7d23dd;
    primes[223] = 23'h7d23dd;
    primes[224] = 23'h7f62e1;
    primes[225] = 23'h7f62e1;
    primes[226] = 23'h7f62e1;
    primes[227] = 23'h7f62e1;
    primes[228] = 23'h7ca6e3;
    primes[229] = 23'h7ca6e3;
    primes[230] = 23'h7ce3e7;
    primes[231] = 23'h7ce3e7;
    primes[232] = 23'h7ce3e7;
    primes[233] = 23'h7ce3e7;
    primes[234] = 23'h1027ed;
    primes[235] = 23'h1027ed;
    primes[236] = 23'h1027ed;
    primes[237] = 23'h1027ed;
    primes[238] = 23'h1027ed;
    primes[239] = 23'h1027ed;
    primes[240] = 23'h7fe7ef;
    primes[241] = 23'h7fe7ef;
    primes[242] = 23'h7fe6f9;
    primes[243] = 23'h7fe6f9;
    primes[244] = 23'h7fe6f9;
    primes[245] = 23'h7fe6f9;
    primes[246] = 23'h7fe6f9;
    primes[247] = 23'h7fe6f9;
    primes[248] = 23'h7fe6f9;
    primes[249] = 23'h7fe6f9;
    primes[250] = 23'h7fe6f9;
    primes[251] = 23'h7fe6f9;
    primes[252] = 23'h7fe3ff;
    primes[253] = 23'h7fe3ff;
    primes[254] = 23'h7fe3ff;
    primes[255] = 23'h7fe3ff;
  end

  always @(posedge clk) begin
    if (prime_entry_enable) prime_entry <= primes[shape_columns_quotient];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [6:0] steps_ram [0:63];

  always @(posedge clk) begin
    if (steps_ram_write_enable) steps_ram[steps_ram_write_address] <= step_write_data;
  end

  always @(posedge clk) begin
    if (steps_read_ready) steps_ram_word <= steps_ram[steps_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] exponents [0:31];

  always @(posedge clk) begin
    if (exponents_write_enable) exponents[summed_turn] <= exponents_write_data;
  end

  always @(posedge clk) begin
    if (steps_read_ready) stored_exponent <= exponents[steps_out_turn];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] powers_ram [0:511];

  always @(posedge clk) begin
    if (powers_ram_write_enable) powers_ram[powers_ram_write_address] <= power_write_data;
  end

  always @(posedge clk) begin
    if (powers_read_ready) powers_ram_word <= powers_ram[powers_ram_word_address];
  end

  wire [1:0] unused_bits = {sum_wrapped[8], q_less[7]};
endmodule

// Writes each block's LLRs to a free buffer.
// Described in BlockLoader.java, UmtsTurboDecoder.java, PlaceWalk.java, TransportBlockDecoder.java.
module harqgen_hsdsch_decoder_loader (
  input  wire        clk,
  input  wire        rst,
  // framing_gathered_*
  input  wire        framing_gathered_valid,
  output wire        framing_gathered_ready,
  input  wire [23:0] framing_gathered_data,
  input  wire        framing_gathered_bad,
  // block_job_*
  input  wire        block_job_valid,
  input  wire [12:0] block_job_top,
  input  wire [5:0]  block_job_iterations,
  input  wire        block_job_early,
  input  wire        block_job_bad,
  input  wire        block_job_final_block,
  input  wire [3:0]  block_job_filler,
  // decode_job_*
  input  wire        decode_job_taken,
  output wire        decode_job_ready,
  // interleaver_out_*
  input  wire        interleaver_out_valid,
  output wire        interleaver_out_ready,
  input  wire [12:0] interleaver_out_interleaved,
  // write_*
  output reg         write_valid,
  output reg  [23:0] write_data,
  output reg  [11:0] write_offset,
  output reg         write_segment,
  output reg  [12:0] write_interleaved,
  // loaded_*
  output reg         loaded_valid,
  input  wire        loaded_ready,
  output reg         loaded_bad,
  output reg  [11:0] loaded_last_offset,
  output reg         loaded_odd,
  output reg  [5:0]  loaded_iterations,
  output reg         loaded_early,
  output reg         loaded_final_block,
  output reg  [3:0]  loaded_filler,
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
  reg         job_bad;
  reg         job_final_block;
  reg  [3:0]  job_filler;
  reg  [11:0] job_last_offset;
  reg         job_odd;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [11:0] place_job_last_offset;
  reg         place_job_odd;
  reg  [11:0] place_offset;
  reg  [11:0] place_next;
  reg         place_segment;
  reg         place_at_end;
  reg         place_tail;
  wire        place_near_end;
  wire        place_in_last_segment;
  wire        addressed_ready;
  reg         shifted_valid;
  reg  [11:0] shifted_last_offset;
  reg         shifted_last;
  reg  [11:0] shifted_offset;
  reg         shifted_segment;
  reg         shifted_is_tail;
  reg  [12:0] shifted_position;
  wire [12:0] beyond;
  reg         split_valid;
  reg         split_last;
  reg  [11:0] split_offset;
  reg         split_segment;
  reg         split_is_tail;
  reg  [12:0] split_interleaved;
  reg         placed_skid_empty;
  wire        placed_skid_valid;
  wire        placed_skid_ready;
  reg         placed_skid_held_last;
  reg  [11:0] placed_skid_held_offset;
  reg         placed_skid_held_segment;
  reg         placed_skid_held_is_tail;
  reg  [12:0] placed_skid_held_interleaved;
  wire        placed_skid_last;
  wire [11:0] placed_skid_offset;
  wire        placed_skid_segment;
  wire        placed_skid_is_tail;
  wire [12:0] placed_skid_interleaved;
  reg         placed_valid;
  wire        placed_ready;
  reg         placed_last;
  reg  [11:0] placed_offset;
  reg         placed_segment;
  reg         placed_is_tail;
  reg  [12:0] placed_interleaved;
  wire        arriving_ready;
  reg         arrived_skid_empty;
  wire        arrived_skid_valid;
  wire        arrived_skid_ready;
  reg  [23:0] arrived_skid_held_data;
  reg         arrived_skid_held_bad;
  reg         arrived_skid_held_last;
  reg  [11:0] arrived_skid_held_offset;
  reg         arrived_skid_held_segment;
  reg         arrived_skid_held_is_tail;
  reg  [12:0] arrived_skid_held_interleaved;
  wire [23:0] arrived_skid_data;
  wire        arrived_skid_bad;
  wire        arrived_skid_last;
  wire [11:0] arrived_skid_offset;
  wire        arrived_skid_segment;
  wire        arrived_skid_is_tail;
  wire [12:0] arrived_skid_interleaved;
  reg         arrived_valid;
  wire        arrived_ready;
  reg  [23:0] arrived_data;
  reg         arrived_bad;
  reg         arrived_last;
  reg  [11:0] arrived_offset;
  reg         arrived_segment;
  reg         arrived_is_tail;
  reg  [12:0] arrived_interleaved;
  reg         open;
  reg         taken_valid;
  reg  [23:0] taken_data;
  reg         taken_bad;
  reg         taken_last;
  reg  [11:0] taken_offset;
  reg         taken_segment;
  reg         taken_is_tail;
  reg  [12:0] taken_interleaved;
  wire        ending;
  wire        has_room;
  reg  [23:0] earlier1;
  reg  [23:0] earlier2;
  reg  [23:0] earlier3;
  wire        place_busy_term;

  assign decode_job_ready = (place_job_taken || place_job_ready) && (load_job_taken || load_job_ready);
  assign load_job_ready = !job_valid;
  assign place_moves = place_ready || !place_busy;
  assign place_job_ready = place_moves && place_done;
  assign place_near_end = place_next == place_job_last_offset;
  assign place_in_last_segment = place_segment;
  assign place_busy_term = block_job_valid && !decode_job_taken && !place_job_taken;
  assign place_ready = addressed_ready && (place_tail || interleaver_out_valid);
  assign interleaver_out_ready = addressed_ready && place_busy && !place_tail;
  assign beyond = shifted_position + ~{1'b0, shifted_last_offset};
  assign addressed_ready = placed_skid_empty;
  assign placed_skid_valid = split_valid || !placed_skid_empty;
  assign placed_skid_last = placed_skid_empty ? split_last : placed_skid_held_last;
  assign placed_skid_offset = placed_skid_empty ? split_offset : placed_skid_held_offset;
  assign placed_skid_segment = placed_skid_empty ? split_segment : placed_skid_held_segment;
  assign placed_skid_is_tail = placed_skid_empty ? split_is_tail : placed_skid_held_is_tail;
  assign placed_skid_interleaved = placed_skid_empty ? split_interleaved : placed_skid_held_interleaved;
  assign placed_skid_ready = placed_ready || !placed_valid;
  assign framing_gathered_ready = arriving_ready && placed_valid;
  assign placed_ready = arriving_ready && framing_gathered_valid;
  assign arriving_ready = arrived_skid_empty;
  assign arrived_skid_valid = (framing_gathered_valid && placed_valid) || !arrived_skid_empty;
  assign arrived_skid_data = arrived_skid_empty ? framing_gathered_data : arrived_skid_held_data;
  assign arrived_skid_bad = arrived_skid_empty ? framing_gathered_bad : arrived_skid_held_bad;
  assign arrived_skid_last = arrived_skid_empty ? placed_last : arrived_skid_held_last;
  assign arrived_skid_offset = arrived_skid_empty ? placed_offset : arrived_skid_held_offset;
  assign arrived_skid_segment = arrived_skid_empty ? placed_segment : arrived_skid_held_segment;
  assign arrived_skid_is_tail = arrived_skid_empty ? placed_is_tail : arrived_skid_held_is_tail;
  assign arrived_skid_interleaved = arrived_skid_empty ? placed_interleaved : arrived_skid_held_interleaved;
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
      shifted_valid <= 1'b0;
      split_valid <= 1'b0;
      placed_skid_empty <= 1'b1;
      placed_valid <= 1'b0;
      arrived_skid_empty <= 1'b1;
      arrived_valid <= 1'b0;
      taken_valid <= 1'b0;
      open <= 1'b0;
      write_valid <= 1'b0;
      loaded_valid <= 1'b0;
    end else begin
      place_job_taken <= block_job_valid && !decode_job_taken && (place_job_taken || place_job_ready) &&
          !decode_job_ready;
      load_job_taken <= block_job_valid && !decode_job_taken && (load_job_taken || load_job_ready) && !decode_job_ready;
      job_valid <= job_valid ? !job_ready : (block_job_valid && !decode_job_taken && !load_job_taken);
      if (place_moves) begin
        if (place_done) begin
          place_busy <= place_busy_term;
          place_done <= !place_busy_term;
        end else begin
          place_done <= place_tail && (place_offset[1:0] == 2'd2);
        end
      end
      if (addressed_ready) shifted_valid <= place_busy && (place_tail || interleaver_out_valid);
      if (addressed_ready) split_valid <= shifted_valid;
      placed_skid_empty <= placed_skid_ready || !placed_skid_valid;
      if (placed_skid_ready) placed_valid <= placed_skid_valid;
      arrived_skid_empty <= arrived_skid_ready || !arrived_skid_valid;
      if (arrived_skid_ready) arrived_valid <= arrived_skid_valid;
      taken_valid <= arrived_valid && arrived_ready;
      open <= job_valid && has_room && !((arrived_valid && arrived_ready && arrived_last) || ending);
      write_valid <= taken_valid && (!taken_is_tail || (taken_is_tail && job_odd && (taken_offset[1:0] == 2'd0)));
      loaded_valid <= loaded_valid ? !loaded_ready : (taken_valid && taken_last);
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_iterations <= block_job_iterations;
      job_early <= block_job_early;
      job_bad <= block_job_bad;
      job_final_block <= block_job_final_block;
      job_filler <= block_job_filler;
      job_last_offset <= block_job_top[12:1];
      job_odd <= !block_job_top[0];
    end
    if (place_job_ready) begin
      place_job_last_offset <= block_job_top[12:1];
      place_job_odd <= !block_job_top[0];
    end
    if (place_moves) begin
      if (place_done) begin
        place_offset <= {11'd0, !block_job_top[0]};
        place_next <= {10'd0, !block_job_top[0], block_job_top[0]};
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
    if (addressed_ready) begin
      shifted_last_offset <= place_job_last_offset;
      shifted_last <= place_done;
      shifted_offset <= place_offset;
      shifted_segment <= place_segment;
      shifted_is_tail <= place_tail;
      shifted_position <= interleaver_out_interleaved + {12'd0, place_job_odd};
    end
    if (addressed_ready) begin
      split_last <= shifted_last;
      split_offset <= shifted_offset;
      split_segment <= shifted_segment;
      split_is_tail <= shifted_is_tail;
      split_interleaved <= {(beyond[12] ? shifted_position[11:0] : beyond[11:0]), !beyond[12]};
    end
    if (placed_skid_empty) begin
      placed_skid_held_last <= split_last;
      placed_skid_held_offset <= split_offset;
      placed_skid_held_segment <= split_segment;
      placed_skid_held_is_tail <= split_is_tail;
      placed_skid_held_interleaved <= split_interleaved;
    end
    if (placed_skid_ready) begin
      placed_last <= placed_skid_last;
      placed_offset <= placed_skid_offset;
      placed_segment <= placed_skid_segment;
      placed_is_tail <= placed_skid_is_tail;
      placed_interleaved <= placed_skid_interleaved;
    end
    if (arrived_skid_empty) begin
      arrived_skid_held_data <= framing_gathered_data;
      arrived_skid_held_bad <= framing_gathered_bad;
      arrived_skid_held_last <= placed_last;
      arrived_skid_held_offset <= placed_offset;
      arrived_skid_held_segment <= placed_segment;
      arrived_skid_held_is_tail <= placed_is_tail;
      arrived_skid_held_interleaved <= placed_interleaved;
    end
    if (arrived_skid_ready) begin
      arrived_data <= arrived_skid_data;
      arrived_bad <= arrived_skid_bad;
      arrived_last <= arrived_skid_last;
      arrived_offset <= arrived_skid_offset;
      arrived_segment <= arrived_skid_segment;
      arrived_is_tail <= arrived_skid_is_tail;
      arrived_interleaved <= arrived_skid_interleaved;
    end
    taken_data <= arrived_data;
    taken_bad <= arrived_bad;
    taken_last <= arrived_last;
    taken_offset <= arrived_offset;
    taken_segment <= arrived_segment;
    taken_is_tail <= arrived_is_tail;
    taken_interleaved <= arrived_interleaved;
    write_data <= (taken_is_tail && job_odd) ? 24'h7f7f7f : taken_data;
    write_offset <= taken_offset;
    write_segment <= taken_segment;
    write_interleaved <= !(taken_is_tail && job_odd) ? taken_interleaved : 13'd0;
    if (taken_valid) earlier1 <= taken_data;
    if (taken_valid) earlier2 <= earlier1;
    if (taken_valid) earlier3 <= earlier2;
    if (!loaded_valid) begin
      loaded_bad <= taken_bad || job_bad;
      loaded_last_offset <= job_last_offset;
      loaded_odd <= job_odd;
      loaded_iterations <= job_iterations;
      loaded_early <= job_early;
      loaded_final_block <= job_final_block;
      loaded_filler <= job_filler;
      loaded_tail <= {taken_data, earlier1, earlier2, earlier3};
    end
  end
endmodule

// Runs the passes over a block, and decides when to stop.
// Described in PassScheduler.java, BlockLoader.java.
module harqgen_hsdsch_decoder_scheduler (
  input  wire        clk,
  input  wire        rst,
  // loader_loaded_*
  input  wire        loader_loaded_valid,
  output wire        loader_loaded_ready,
  input  wire        loader_loaded_bad,
  input  wire [11:0] loader_loaded_last_offset,
  input  wire        loader_loaded_odd,
  input  wire [5:0]  loader_loaded_iterations,
  input  wire        loader_loaded_early,
  input  wire        loader_loaded_final_block,
  input  wire [3:0]  loader_loaded_filler,
  // step_*
  output reg         step_valid,
  output reg         step_turn,
  output reg  [11:0] step_step_offset,
  output reg         step_opening,
  // decoded_*
  output reg         decoded_valid,
  input  wire        decoded_ready,
  output reg         decoded_bad,
  output reg  [11:0] decoded_last_offset,
  output reg         decoded_odd,
  output reg         decoded_final_block,
  output reg  [3:0]  decoded_filler,
  // single signals
  input  wire        pass_done,
  input  wire        changed,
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
      good <= ~{steady[1:0], !(changed || first)} == 3'd0;
    end
    if (!decoded_valid) begin
      decoded_bad <= loader_loaded_bad;
      decoded_last_offset <= loader_loaded_last_offset;
      decoded_odd <= loader_loaded_odd;
      decoded_final_block <= loader_loaded_final_block;
      decoded_filler <= loader_loaded_filler;
    end
  end

  wire [2:0] unused_bits = {assertion_2, steady[2], assertion};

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

// Holds the block, and reads each engine's steps.
// Described in BlockMemory.java, BankCrossbar.java, Metrics.java.
module harqgen_hsdsch_decoder_memory (
  input  wire        clk,
  input  wire        rst,
  // loader_write_*
  input  wire        loader_write_valid,
  input  wire [23:0] loader_write_data,
  input  wire [11:0] loader_write_offset,
  input  wire        loader_write_segment,
  input  wire [12:0] loader_write_interleaved,
  // scheduler_step_*
  input  wire        scheduler_step_valid,
  input  wire        scheduler_step_turn,
  input  wire [11:0] scheduler_step_step_offset,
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

  reg  [28:0] parity0_read;
  reg  [28:0] parity_fetched0;
  reg         looked1_valid;
  reg         looked1_turn;
  reg  [11:0] looked1_step_offset;
  reg         looked2_valid;
  reg         looked2_turn;
  reg  [11:0] looked2_step_offset;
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
  wire [28:0] parity0_write_data;
  wire        parity0_read_enable;
  wire [12:0] parity0_read_address;
  wire [12:0] systematic0_write_address;
  wire [7:0]  systematic0_write_data;
  wire [9:0]  learnt0_write_data;

  assign parity0_write_address = {loader_write_offset, loader_write_segment};
  assign parity0_write_data = {loader_write_interleaved, loader_write_data[23:8]};
  assign parity0_read_enable = 1'b1;
  assign parity0_read_address = {scheduler_step_step_offset, scheduler_step_turn};
  assign systematic0_write_address = {loader_write_offset, loader_write_segment};
  assign systematic0_write_data = loader_write_data[7:0];
  assign learnt0_write_data = {bank0_extrinsic, bank0_decision};
  assign word0 = summed_words;

  always @(posedge clk) begin
    if (rst) begin
      looked1_valid <= 1'b0;
      looked2_valid <= 1'b0;
      placed_valid <= 1'b0;
      read_valid <= 1'b0;
      held_valid <= 1'b0;
      costed_valid <= 1'b0;
      summed_valid <= 1'b0;
      step0_valid <= 1'b0;
    end else begin
      looked1_valid <= scheduler_step_valid;
      looked2_valid <= looked1_valid;
      placed_valid <= looked2_valid;
      read_valid <= placed_valid;
      held_valid <= read_valid;
      costed_valid <= held_valid;
      summed_valid <= costed_valid;
      step0_valid <= summed_valid;
    end
  end

  always @(posedge clk) begin
    parity_fetched0 <= parity0_read;
    looked1_turn <= scheduler_step_turn;
    looked1_step_offset <= scheduler_step_step_offset;
    looked2_turn <= looked1_turn;
    looked2_step_offset <= looked1_step_offset;
    placed_turn <= looked2_turn;
    placed_segments <= scheduler_natural ? looked2_turn : parity_fetched0[16];
    placed_address <= {(scheduler_natural ? looked2_step_offset : parity_fetched0[28:17]),
        (scheduler_natural ? looked2_turn : parity_fetched0[16])};
    placed_both_parities <= parity_fetched0[15:0];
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [28:0] parity0 [0:5113];

  always @(posedge clk) begin
    if (loader_write_valid) parity0[parity0_write_address] <= parity0_write_data;
  end

  always @(posedge clk) begin
    if (parity0_read_enable) parity0_read <= parity0[parity0_read_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] systematic0 [0:5113];

  always @(posedge clk) begin
    if (loader_write_valid) systematic0[systematic0_write_address] <= systematic0_write_data;
  end

  always @(posedge clk) begin
    if (parity0_read_enable) systematic0_read <= systematic0[placed_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [9:0] learnt0 [0:5113];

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
module harqgen_hsdsch_decoder_tail (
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
// Described in Recursion.java, Metrics.java, SoftOutput.java, WindowSequencer.java, BackwardEdges.java,
// ForwardEdges.java, SisoEngine.java.
module harqgen_hsdsch_decoder_engine0 (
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
  reg         soft_totalled1_last;
  reg  [9:0]  soft_totalled1_inputs;
  reg  [13:0] soft_totalled1_tag;
  reg         soft_totalled2_valid;
  reg         soft_totalled2_last;
  reg  [9:0]  soft_totalled2_inputs;
  reg  [13:0] soft_totalled2_tag;
  reg         soft_totalled3_valid;
  reg         soft_totalled3_last;
  reg  [9:0]  soft_totalled3_inputs;
  reg  [13:0] soft_totalled3_tag;
  reg         soft_totalled4_valid;
  reg         soft_totalled4_last;
  reg  [9:0]  soft_totalled4_inputs;
  reg  [13:0] soft_totalled4_tag;
  reg         soft_totalled5_valid;
  reg         soft_totalled5_last;
  reg  [9:0]  soft_totalled5_inputs;
  reg  [13:0] soft_totalled5_tag;
  reg         soft_totalled6_valid;
  reg         soft_totalled6_last;
  reg  [9:0]  soft_totalled6_inputs;
  reg  [13:0] soft_totalled6_tag;
  reg         soft_totalled7_valid;
  reg         soft_totalled7_last;
  reg  [9:0]  soft_totalled7_inputs;
  reg  [13:0] soft_totalled7_tag;
  reg  [11:0] soft_learnt1;
  wire        soft_round0_0_low_wins;
  reg         soft_round0_0_bit0;
  reg         soft_decided_valid;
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
  reg         soft_out1_last;
  reg  [13:0] soft_out1_tag;
  reg         soft_out1_decision;
  reg         soft_out2_valid;
  reg         soft_out2_last;
  reg  [13:0] soft_out2_tag;
  reg         soft_out2_decision;
  reg         soft_out3_valid;
  reg         soft_out3_last;
  reg  [13:0] soft_out3_tag;
  reg         soft_out3_decision;
  reg         soft_out4_valid;
  reg         soft_out4_last;
  reg  [13:0] soft_out4_tag;
  reg         soft_out4_decision;
  reg         soft_out5_valid;
  reg         soft_out5_last;
  reg  [13:0] soft_out5_tag;
  reg         soft_out5_decision;
  reg         soft_out6_valid;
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
    soft_totalled1_last <= window_backward_last;
    soft_totalled1_inputs <= step_reversed[9:0];
    soft_totalled1_tag <= step_reversed[31:18];
    soft_totalled2_last <= soft_totalled1_last;
    soft_totalled2_inputs <= soft_totalled1_inputs;
    soft_totalled2_tag <= soft_totalled1_tag;
    soft_totalled3_last <= soft_totalled2_last;
    soft_totalled3_inputs <= soft_totalled2_inputs;
    soft_totalled3_tag <= soft_totalled2_tag;
    soft_totalled4_last <= soft_totalled3_last;
    soft_totalled4_inputs <= soft_totalled3_inputs;
    soft_totalled4_tag <= soft_totalled3_tag;
    soft_totalled5_last <= soft_totalled4_last;
    soft_totalled5_inputs <= soft_totalled4_inputs;
    soft_totalled5_tag <= soft_totalled4_tag;
    soft_totalled6_last <= soft_totalled5_last;
    soft_totalled6_inputs <= soft_totalled5_inputs;
    soft_totalled6_tag <= soft_totalled5_tag;
    soft_totalled7_last <= soft_totalled6_last;
    soft_totalled7_inputs <= soft_totalled6_inputs;
    soft_totalled7_tag <= soft_totalled6_tag;
    soft_learnt1 <= soft_total1 - {{2{soft_totalled7_inputs[9]}}, soft_totalled7_inputs};
    soft_round0_0_bit0 <= !soft_round0_0_low_wins;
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
    soft_out1_last <= soft_decided_last;
    soft_out1_tag <= soft_decided_tag;
    soft_out1_decision <= soft_round0_0_bit0;
    soft_out2_last <= soft_out1_last;
    soft_out2_tag <= soft_out1_tag;
    soft_out2_decision <= soft_out1_decision;
    soft_out3_last <= soft_out2_last;
    soft_out3_tag <= soft_out2_tag;
    soft_out3_decision <= soft_out2_decision;
    soft_out4_last <= soft_out3_last;
    soft_out4_tag <= soft_out3_tag;
    soft_out4_decision <= soft_out3_decision;
    soft_out5_last <= soft_out4_last;
    soft_out5_tag <= soft_out4_tag;
    soft_out5_decision <= soft_out4_decision;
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
module harqgen_hsdsch_decoder_writer (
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
// Described in PassOutcome.java.
module harqgen_hsdsch_decoder_monitor (
  input  wire clk,
  input  wire rst,
  // bank0_*
  input  wire bank0_valid,
  input  wire bank0_changed,
  // engine0_result_*
  input  wire engine0_result_valid,
  input  wire engine0_result_last,
  // single signals
  output wire pass_done,
  output wire changed,
  input  wire scheduler_state_launch
);

  reg  any_change_now;
  reg  any_change;
  reg  ending1_valid;
  reg  ending2_valid;
  reg  ending3_valid;
  reg  ending4_valid;

  assign changed = any_change;
  assign pass_done = ending4_valid;

  always @(posedge clk) begin
    if (rst) begin
      ending1_valid <= 1'b0;
      ending2_valid <= 1'b0;
      ending3_valid <= 1'b0;
      ending4_valid <= 1'b0;
    end else begin
      ending1_valid <= engine0_result_valid && engine0_result_last;
      ending2_valid <= ending1_valid;
      ending3_valid <= ending2_valid;
      ending4_valid <= ending3_valid;
    end
  end

  always @(posedge clk) begin
    any_change_now <= bank0_valid && bank0_changed;
    any_change <= (any_change || any_change_now) && !scheduler_state_launch;
  end
endmodule

// Keeps the decisions, and gives them out in order.
// Described in BlockUnloader.java, PlaceWalk.java.
module harqgen_hsdsch_decoder_unloader (
  input  wire        clk,
  input  wire        rst,
  // scheduler_decoded_*
  input  wire        scheduler_decoded_valid,
  input  wire        scheduler_decoded_bad,
  input  wire [11:0] scheduler_decoded_last_offset,
  input  wire        scheduler_decoded_odd,
  input  wire        scheduler_decoded_final_block,
  input  wire [3:0]  scheduler_decoded_filler,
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
  output reg         out_bad,
  output reg         out_last,
  output reg         out_final_block,
  output reg  [3:0]  out_filler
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
  reg         read_bad;
  reg         read_last;
  reg         read_final_block;
  reg  [3:0]  read_filler;
  reg         fetched1_valid;
  reg         fetched1_bad;
  reg         fetched1_last;
  reg         fetched1_final_block;
  reg  [3:0]  fetched1_filler;
  reg         fetched1_words;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_data;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg         out_skid_held_final_block;
  reg  [3:0]  out_skid_held_filler;
  wire        out_skid_data;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire        out_skid_final_block;
  wire [3:0]  out_skid_filler;
  wire        place_busy_term;
  wire        asked_ready_term;
  wire [12:0] decisions0_read_address;

  assign bits_job_ready = (place_job_taken || place_job_ready) && (unload_job_taken || unload_job_ready);
  assign place_moves = place_ready || !place_busy;
  assign place_job_ready = place_moves && place_done;
  assign place_near_end = place_next == place_job_last_offset;
  assign place_in_last_segment = place_segment;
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
  assign out_skid_bad = out_skid_empty ? fetched1_bad : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? fetched1_last : out_skid_held_last;
  assign out_skid_final_block = out_skid_empty ? fetched1_final_block : out_skid_held_final_block;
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
    if (place_job_ready) place_job_last_offset <= scheduler_decoded_last_offset;
    if (place_moves) begin
      if (place_done) begin
        place_offset <= {11'd0, scheduler_decoded_odd};
        place_next <= {10'd0, scheduler_decoded_odd, !scheduler_decoded_odd};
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
      read_bad <= scheduler_decoded_bad;
      read_last <= asked_last;
      read_final_block <= scheduler_decoded_final_block;
      read_filler <= scheduler_decoded_filler;
    end
    if (unloading_ready) begin
      fetched1_bad <= read_bad;
      fetched1_last <= read_last;
      fetched1_final_block <= read_final_block;
      fetched1_filler <= read_filler;
      fetched1_words <= decisions0_read;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= !fetched1_bad && fetched1_words;
      out_skid_held_bad <= fetched1_bad;
      out_skid_held_last <= fetched1_last;
      out_skid_held_final_block <= fetched1_final_block;
      out_skid_held_filler <= fetched1_filler;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_final_block <= out_skid_final_block;
      out_filler <= out_skid_filler;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] decisions0 [0:5113];

  always @(posedge clk) begin
    if (bank0_valid) decisions0[bank0_address] <= bank0_decision;
  end

  always @(posedge clk) begin
    if (unloading_ready) decisions0_read <= decisions0[decisions0_read_address];
  end
endmodule

// Drops the fillers, descrambles, and checks the CRC.
// Described in TransportBlockDecoder.java, CrcChecker.java, CrcDivider.java, StreamScrambler.java.
module harqgen_hsdsch_decoder_joiner (
  input  wire       clk,
  input  wire       rst,
  // unloader_out_*
  input  wire       unloader_out_valid,
  output wire       unloader_out_ready,
  input  wire       unloader_out_data,
  input  wire       unloader_out_bad,
  input  wire       unloader_out_last,
  input  wire       unloader_out_final_block,
  input  wire [3:0] unloader_out_filler,
  // crc_payload_*
  input  wire       crc_payload_ready,
  // crc_checked_*
  output reg        crc_checked_valid,
  output reg        crc_checked_data,
  output reg        crc_checked_last,
  output reg        crc_checked_bad,
  output reg        crc_checked_ok
);

  reg  [3:0]  dropped;
  wire        is_filler;
  reg         joined_skid_empty;
  wire        joined_skid_valid;
  wire        joined_skid_ready;
  reg         joined_skid_held_data;
  reg         joined_skid_held_last;
  reg         joined_skid_held_bad;
  wire        joined_skid_data;
  wire        joined_skid_last;
  wire        joined_skid_bad;
  reg         joined_valid;
  wire        joined_ready;
  reg         joined_data;
  reg         joined_last;
  reg         joined_bad;
  reg  [15:0] descrambler_recent;
  reg         descrambled_skid_empty;
  wire        descrambled_skid_valid;
  wire        descrambled_skid_ready;
  reg         descrambled_skid_held_data;
  reg         descrambled_skid_held_last;
  reg         descrambled_skid_held_bad;
  wire        descrambled_skid_data;
  wire        descrambled_skid_last;
  wire        descrambled_skid_bad;
  reg         descrambled_valid;
  wire        descrambled_ready;
  reg         descrambled_data;
  reg         descrambled_last;
  reg         descrambled_bad;
  reg  [24:0] crc_window;
  reg  [4:0]  crc_seen;
  wire        crc_filling;
  reg         crc_filled;
  wire        crc_ends;
  reg         crc_owed;
  reg         crc_owed_bad;
  reg  [24:0] crc_word;
  reg         crc_begun;
  wire        crc_dividend;
  wire        crc_quotient;
  wire [24:0] crc_divided;
  reg         crc_payload_valid;
  reg         crc_payload_last;
  reg         crc_payload_bad;
  wire [23:0] crc_errors;
  wire        descrambled_skid_held_data_term;

  assign is_filler = dropped != unloader_out_filler;
  assign unloader_out_ready = joined_skid_empty;
  assign joined_skid_valid = (unloader_out_valid && !is_filler) || !joined_skid_empty;
  assign joined_skid_data = joined_skid_empty ? unloader_out_data : joined_skid_held_data;
  assign joined_skid_last = joined_skid_empty ? (unloader_out_last && unloader_out_final_block) : joined_skid_held_last;
  assign joined_skid_bad = joined_skid_empty ? unloader_out_bad : joined_skid_held_bad;
  assign joined_skid_ready = joined_ready || !joined_valid;
  assign joined_ready = descrambled_skid_empty;
  assign descrambled_skid_valid = joined_valid || !descrambled_skid_empty;
  assign descrambled_skid_held_data_term = joined_data ^ descrambler_recent[10] ^ descrambler_recent[12] ^
      descrambler_recent[13] ^ descrambler_recent[15];
  assign descrambled_skid_data = descrambled_skid_empty ? descrambled_skid_held_data_term : descrambled_skid_held_data;
  assign descrambled_skid_last = descrambled_skid_empty ? joined_last : descrambled_skid_held_last;
  assign descrambled_skid_bad = descrambled_skid_empty ? joined_bad : descrambled_skid_held_bad;
  assign descrambled_skid_ready = descrambled_ready || !descrambled_valid;
  assign crc_filling = crc_seen == 5'd23;
  assign crc_ends = descrambled_last;
  assign descrambled_ready = crc_payload_ready;
  assign crc_dividend = (crc_begun && crc_word[1]) ^ crc_window[1];
  assign crc_quotient = crc_dividend;
  assign crc_divided = {1'b0, (crc_begun ? crc_word[24:1] : 24'h0)} ^
      {{2{crc_quotient}}, 3'd0, {2{crc_quotient}}, 16'd0, {2{crc_quotient}}};
  assign crc_errors = crc_window[24:1] ^ {crc_word[1], crc_word[2], crc_word[3], crc_word[4], crc_word[5], crc_word[6],
      crc_word[7], crc_word[8], crc_word[9], crc_word[10], crc_word[11], crc_word[12], crc_word[13], crc_word[14],
      crc_word[15], crc_word[16], crc_word[17], crc_word[18], crc_word[19], crc_word[20], crc_word[21], crc_word[22],
      crc_word[23], crc_word[24]};

  always @(posedge clk) begin
    if (rst) begin
      dropped <= 4'd0;
      joined_skid_empty <= 1'b1;
      joined_valid <= 1'b0;
      descrambler_recent <= 16'd32768;
      descrambled_skid_empty <= 1'b1;
      descrambled_valid <= 1'b0;
      crc_seen <= 5'd0;
      crc_filled <= 1'b0;
      crc_owed <= 1'b0;
      crc_begun <= 1'b0;
      crc_payload_valid <= 1'b0;
      crc_checked_valid <= 1'b0;
    end else begin
      if (unloader_out_valid && unloader_out_ready) begin
        dropped <= !unloader_out_last ? (dropped + {3'd0, is_filler}) : 4'd0;
      end
      joined_skid_empty <= joined_skid_ready || !joined_skid_valid;
      if (joined_skid_ready) joined_valid <= joined_skid_valid;
      if (joined_valid && joined_ready) begin
        descrambler_recent <= joined_last ? 16'd32768 :
            {descrambler_recent[14:0], (descrambler_recent[10] ^ descrambler_recent[12] ^ descrambler_recent[13] ^
            descrambler_recent[15])};
      end
      descrambled_skid_empty <= descrambled_skid_ready || !descrambled_skid_valid;
      if (descrambled_skid_ready) descrambled_valid <= descrambled_skid_valid;
      if (descrambled_valid && descrambled_ready) crc_seen <= !descrambled_last ? (crc_seen + 5'd1) : 5'd0;
      if (descrambled_valid && descrambled_ready) crc_filled <= !descrambled_last && (crc_filled || crc_filling);
      if (crc_payload_ready) crc_owed <= descrambled_valid && descrambled_last && !crc_filled;
      if ((crc_owed || (descrambled_valid && crc_filled)) && crc_payload_ready) crc_begun <= !(crc_owed || crc_ends);
      if (crc_payload_ready) crc_payload_valid <= crc_owed || (descrambled_valid && crc_filled);
      if (crc_payload_ready) crc_checked_valid <= crc_payload_valid;
    end
  end

  always @(posedge clk) begin
    if (joined_skid_empty) begin
      joined_skid_held_data <= unloader_out_data;
      joined_skid_held_last <= unloader_out_last && unloader_out_final_block;
      joined_skid_held_bad <= unloader_out_bad;
    end
    if (joined_skid_ready) begin
      joined_data <= joined_skid_data;
      joined_last <= joined_skid_last;
      joined_bad <= joined_skid_bad;
    end
    if (descrambled_skid_empty) begin
      descrambled_skid_held_data <= descrambled_skid_held_data_term;
      descrambled_skid_held_last <= joined_last;
      descrambled_skid_held_bad <= joined_bad;
    end
    if (descrambled_skid_ready) begin
      descrambled_data <= descrambled_skid_data;
      descrambled_last <= descrambled_skid_last;
      descrambled_bad <= descrambled_skid_bad;
    end
    if (crc_payload_ready) begin
      if (descrambled_valid || crc_owed) crc_window <= {descrambled_data, crc_window[24:1]};
    end
    if (crc_payload_ready) crc_owed_bad <= descrambled_bad || !crc_filled;
    if ((crc_owed || (descrambled_valid && crc_filled)) && crc_payload_ready) crc_word <= crc_divided;
    if (crc_payload_ready) begin
      crc_payload_last <= crc_owed || crc_ends;
      crc_payload_bad <= crc_owed ? crc_owed_bad : descrambled_bad;
    end
    if (crc_payload_ready) begin
      crc_checked_data <= crc_window[0];
      crc_checked_last <= crc_payload_last;
      crc_checked_bad <= crc_payload_bad;
      crc_checked_ok <= crc_errors == 24'h0;
    end
  end

  wire unused_bits = crc_word[0];
endmodule

// verilator lint_restore
