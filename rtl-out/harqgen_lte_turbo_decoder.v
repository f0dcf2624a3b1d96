// Module harqgen_lte_turbo_decoder: LTE turbo decoder with up to 8 engines, which stops on the CRC
//
// Generated; do not edit. To make it again:
//   harqgen generate lte-turbo-decoder -o .
//
// LTE's turbo decoder, for all 188 block sizes. An input beat has one LLR of each of the streams d0, d1 and d2,
// and the last four beats hold the tail. The K bits come out with their CRC, if they have one.
//
// With crc, decoding stops after the first iteration whose bits pass it, and ok says that they do. With crc=none
// it stops once three passes in a row change no bit; ok then says only that they did not, and that no bit was a
// tie. A tie decodes as 1, so silence is never ok. passes counts the half iterations.
//
// An engine works on 256 bits or more, so a block of under 2,048 bits leaves some of 8 engines idle. With several
// engines, one block loads and another unloads while a third is decoded.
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
//   max-k      The largest block: 40 to 6144. Default: 6144.
//   llr-bits   Bits in an LLR: 4 to 16. Default: 8.
//   engines    The most parts of a block that are decoded at once: 1, 2, 4, 8. Default: 1.
//
// Settings
//   setting     default        meaning
//   iterations  8              The most iterations, of two passes each: 1 to 32.
//   early       1              1 to stop as soon as the block is good: 0, 1.
//   crc         none           The CRC that ends the block: none, 24a, 24b.
//   k           from the data  K, one of LTE's 188 block sizes: 4 less than a stream's: 40 to 6144.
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
//   s_axis_tdata          in         24    see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        8     see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        1     see the bit layout
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        16    see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits     holds
//   s_axis_cfg_tdata     [5:0]    iterations: 1 to 32
//   s_axis_cfg_tdata     [6]      early: 0, 1
//   s_axis_cfg_tdata     [8:7]    crc: 0=none, 1=24a, 2=24b
//   s_axis_cfg_tdata     [21:9]   k: 40 to 6144
//   s_axis_tdata         [7:0]    d0: one 8-bit two's complement word
//   s_axis_tdata         [15:8]   d1: one 8-bit two's complement word
//   s_axis_tdata         [23:16]  d2: one 8-bit two's complement word
//   m_axis_tdata         [0]      out: one bit
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_status_tdata  [0]      ok: one bit
//   m_axis_status_tdata  [14:8]   passes: one 7-bit word
//   m_axis_status_tuser  [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     the same as the latency. This is for equal frames back to back, with no gaps or stalls.
//   latency  K + 30 clocks, and K + 298 clocks a pass. This is from the first input beat to the first beat of
//            m_axis, in an idle core that is offered settings and data together, with no gaps. Back to back, a
//            frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in LteTurboDecoderCore.java, Variant.java, SisoEngine.java, TurboDecoderDatapath.java, BankWrite.java,
// PassOutcome.java, EngineArray.java.
module harqgen_lte_turbo_decoder (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [23:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [23:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        m_axis_status_tvalid,
  input  wire        m_axis_status_tready,
  output wire [15:0] m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [5:0]  cfg_iterations;
  reg         cfg_early;
  reg  [1:0]  cfg_crc;
  reg  [12:0] cfg_k;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [23:0] in_held_data;
  reg         in_held_last;
  wire [23:0] in_data;
  wire        in_last;
  wire        sizes_size_bad;
  wire        sizes_size_entry_known;
  wire [41:0] sizes_size_entry;
  wire        sizes_size_ready;
  reg  [23:0] polynomial;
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
  wire        tied;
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
  wire [6:0]  scheduler_decoded_passes;
  wire        scheduler_decoded_ok;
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
  wire        engine0_result_tied;
  wire        engine0_result_decision;
  wire [8:0]  engine0_result_extrinsic;
  wire [95:0] engine0_backward;
  reg         bits_job_taken;
  wire        bits_job_ready;
  reg         status_job_taken;
  wire        status_job_ready;
  wire        unloader_out_valid;
  wire        unloader_out_ready;
  wire        unloader_out_data;
  wire        unloader_out_last;
  wire        unloader_out_bad;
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
  reg  [7:0]  out_status_skid_held_data;
  reg         out_status_skid_held_bad;
  wire [7:0]  out_status_skid_data;
  wire        out_status_skid_bad;
  reg         out_status_valid;
  wire        out_status_ready;
  reg  [7:0]  out_status_data;
  reg         out_status_bad;

  harqgen_lte_turbo_decoder_sizes sizes (
    .clk              (clk),
    .rst              (rst),
    .cfg_valid        (cfg_valid),
    .cfg_ready        (cfg_ready),
    .cfg_k            (cfg_k),
    .cfg_illegal      (cfg_illegal),
    .size_bad         (sizes_size_bad),
    .size_entry_known (sizes_size_entry_known),
    .size_entry       (sizes_size_entry),
    .size_ready       (sizes_size_ready)
  );

  harqgen_lte_turbo_decoder_loader loader (
    .clk                    (clk),
    .rst                    (rst),
    .cfg_iterations         (cfg_iterations),
    .cfg_early              (cfg_early),
    .in_valid               (in_valid),
    .in_ready               (in_ready),
    .in_data                (in_data),
    .in_last                (in_last),
    .sizes_size_bad         (sizes_size_bad),
    .sizes_size_entry_known (sizes_size_entry_known),
    .sizes_size_entry       (sizes_size_entry),
    .sizes_size_ready       (sizes_size_ready),
    .write_valid            (loader_write_valid),
    .write_data             (loader_write_data),
    .write_offset           (loader_write_offset),
    .write_segment          (loader_write_segment),
    .loaded_valid           (loader_loaded_valid),
    .loaded_ready           (loader_loaded_ready),
    .loaded_last_offset     (loader_loaded_last_offset),
    .loaded_last_segment    (loader_loaded_last_segment),
    .loaded_bad             (loader_loaded_bad),
    .loaded_iterations      (loader_loaded_iterations),
    .loaded_early           (loader_loaded_early),
    .loaded_first_stride    (loader_loaded_first_stride),
    .loaded_stride_growth   (loader_loaded_stride_growth),
    .loaded_f1              (loader_loaded_f1),
    .loaded_twice_f2        (loader_loaded_twice_f2),
    .loaded_f2_length       (loader_loaded_f2_length),
    .loaded_polynomial      (loader_loaded_polynomial),
    .loaded_weights         (loader_loaded_weights),
    .loaded_tail            (loader_loaded_tail),
    .polynomial             (polynomial)
  );

  harqgen_lte_turbo_decoder_scheduler scheduler (
    .clk                        (clk),
    .rst                        (rst),
    .loader_loaded_valid        (loader_loaded_valid),
    .loader_loaded_ready        (loader_loaded_ready),
    .loader_loaded_last_offset  (loader_loaded_last_offset),
    .loader_loaded_last_segment (loader_loaded_last_segment),
    .loader_loaded_bad          (loader_loaded_bad),
    .loader_loaded_iterations   (loader_loaded_iterations),
    .loader_loaded_early        (loader_loaded_early),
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
    .decoded_passes             (scheduler_decoded_passes),
    .decoded_ok                 (scheduler_decoded_ok),
    .pass_done                  (pass_done),
    .changed                    (changed),
    .tied                       (tied),
    .crc_holds                  (crc_holds),
    .state_launch               (scheduler_state_launch),
    .number                     (scheduler_number),
    .natural                    (scheduler_natural),
    .first                      (scheduler_first),
    .first_iteration            (scheduler_first_iteration),
    .wary                       (scheduler_wary)
  );

  harqgen_lte_turbo_decoder_interleaver interleaver (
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

  harqgen_lte_turbo_decoder_memory memory (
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

  harqgen_lte_turbo_decoder_tail tail (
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

  harqgen_lte_turbo_decoder_engine0 engine0 (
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
    .result_tied          (engine0_result_tied),
    .result_decision      (engine0_result_decision),
    .result_extrinsic     (engine0_result_extrinsic),
    .backward             (engine0_backward)
  );

  harqgen_lte_turbo_decoder_writer writer (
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

  harqgen_lte_turbo_decoder_monitor monitor (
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
    .engine0_result_tied      (engine0_result_tied),
    .engine0_result_decision  (engine0_result_decision),
    .pass_done                (pass_done),
    .changed                  (changed),
    .tied                     (tied),
    .outer_crc_holds          (crc_holds),
    .scheduler_state_launch   (scheduler_state_launch)
  );

  harqgen_lte_turbo_decoder_unloader unloader (
    .clk                            (clk),
    .rst                            (rst),
    .scheduler_decoded_valid        (scheduler_decoded_valid),
    .scheduler_decoded_last_offset  (scheduler_decoded_last_offset),
    .scheduler_decoded_last_segment (scheduler_decoded_last_segment),
    .scheduler_decoded_bad          (scheduler_decoded_bad),
    .bank0_valid                    (bank0_valid),
    .bank0_address                  (bank0_address),
    .bank0_decision                 (bank0_decision),
    .bits_job_taken                 (bits_job_taken),
    .bits_job_ready                 (bits_job_ready),
    .out_valid                      (unloader_out_valid),
    .out_ready                      (unloader_out_ready),
    .out_data                       (unloader_out_data),
    .out_last                       (unloader_out_last),
    .out_bad                        (unloader_out_bad)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_iterations != 6'd0) && (cfg_iterations < 6'd33) && (cfg_crc < 2'd3) &&
      !((cfg_k[12:6] == 7'd0) && (cfg_k[5:3] < 3'd5)) && ((cfg_k[12:11] < 2'd3) || (cfg_k == 13'd6144)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;

  always @(*) begin
    case (cfg_crc)
      2'd1: polynomial = 24'h864cfb;
      2'd2: polynomial = 24'h800063;
      default: polynomial = 24'h0;
    endcase
  end

  assign early_valid = early_early4_valid;
  assign early_turn = early_early4_turn;
  assign early_opening = early_early4_opening;
  assign backward0 = engine0_backward;
  assign scheduler_decoded_ready = (bits_job_taken || bits_job_ready) && (status_job_taken || status_job_ready);
  assign unloader_out_ready = out_skid_empty;
  assign out_skid_valid = unloader_out_valid || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? unloader_out_data : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? unloader_out_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (unloader_out_bad && unloader_out_last) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {7'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;
  assign status_job_ready = out_status_skid_empty;
  assign out_status_skid_valid = (scheduler_decoded_valid && !status_job_taken) || !out_status_skid_empty;
  assign out_status_skid_data = out_status_skid_empty ? {scheduler_decoded_passes, scheduler_decoded_ok} :
      out_status_skid_held_data;
  assign out_status_skid_bad = out_status_skid_empty ? scheduler_decoded_bad : out_status_skid_held_bad;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {1'b0, out_status_data[7:1], 7'd0, out_status_data[0]};
  assign m_axis_status_tlast = 1'b1;
  assign m_axis_status_tuser = out_status_bad;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      early_early1_valid <= 1'b0;
      early_early2_valid <= 1'b0;
      early_early3_valid <= 1'b0;
      early_early4_valid <= 1'b0;
      bits_job_taken <= 1'b0;
      status_job_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      early_early1_valid <= interleaver_spread_valid;
      early_early2_valid <= early_early1_valid;
      early_early3_valid <= early_early2_valid;
      early_early4_valid <= early_early3_valid;
      bits_job_taken <= scheduler_decoded_valid && (bits_job_taken || bits_job_ready) && !scheduler_decoded_ready;
      status_job_taken <= scheduler_decoded_valid && (status_job_taken || status_job_ready) && !scheduler_decoded_ready;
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
      cfg_crc <= s_axis_cfg_tdata[8:7];
      cfg_k <= s_axis_cfg_tdata[21:9];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    early_early1_turn <= interleaver_spread_turn;
    early_early1_opening <= interleaver_spread_opening;
    early_early2_turn <= early_early1_turn;
    early_early2_opening <= early_early1_opening;
    early_early3_turn <= early_early2_turn;
    early_early3_opening <= early_early2_opening;
    early_early4_turn <= early_early3_turn;
    early_early4_opening <= early_early3_opening;
    if (out_skid_empty) begin
      out_skid_held_data <= unloader_out_data;
      out_skid_held_last <= unloader_out_last;
      out_skid_held_bad <= unloader_out_bad && unloader_out_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
    if (out_status_skid_empty) begin
      out_status_skid_held_data <= {scheduler_decoded_passes, scheduler_decoded_ok};
      out_status_skid_held_bad <= scheduler_decoded_bad;
    end
    if (out_status_skid_ready) begin
      out_status_data <= out_status_skid_data;
      out_status_bad <= out_status_skid_bad;
    end
  end

  wire [1:0] unused_padding = s_axis_cfg_tdata[23:22];
endmodule

// The segments and the interleaver of each block size.
// Described in QppTable.java.
module harqgen_lte_turbo_decoder_sizes (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [12:0] cfg_k,
  input  wire        cfg_illegal,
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
  assign cfg_ready = size_entry_known && size_ready;

  always @(posedge clk) begin
    if (rst) begin
      size_bad_known <= 1'b0;
      size_found_known <= 1'b0;
      size_index_known <= 1'b0;
      size_looking_up <= 1'b0;
      size_entry_known <= 1'b0;
    end else begin
      size_bad_known <= cfg_valid && !cfg_ready;
      size_found_known <= size_bad_known && !cfg_ready;
      size_index_known <= size_found_known && !cfg_ready;
      size_looking_up <= size_index_known && !cfg_ready;
      size_entry_known <= size_looking_up && !cfg_ready;
    end
  end

  always @(posedge clk) begin
    size_bad <= cfg_illegal || ((cfg_k[12:11] != 2'd0) ? (cfg_k[5:0] != 6'd0) : (cfg_k[12:10] != 3'd0) ?
        (cfg_k[4:0] != 5'd0) : (cfg_k[12:9] != 4'd0) ? (cfg_k[3:0] != 4'd0) : (cfg_k[2:0] != 3'd0));
    size_found <= (cfg_k[12:11] != 2'd0) ? ({1'b0, cfg_k[12:6]} + 8'd96) : (cfg_k[12:10] != 3'd0) ?
        (cfg_k[12:5] + 8'd64) : (cfg_k[12:9] != 4'd0) ? (cfg_k[11:4] + 8'd32) : cfg_k[10:3];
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
module harqgen_lte_turbo_decoder_loader (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire [5:0]  cfg_iterations,
  input  wire        cfg_early,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [23:0] in_data,
  input  wire        in_last,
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
  output reg  [12:0] loaded_first_stride,
  output reg  [12:0] loaded_stride_growth,
  output reg         loaded_f1,
  output reg         loaded_twice_f2,
  output reg         loaded_f2_length,
  output reg  [23:0] loaded_polynomial,
  output reg  [47:0] loaded_weights,
  output reg  [95:0] loaded_tail,
  // single signals
  input  wire [23:0] polynomial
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
  assign in_ready = arriving_ready && place_busy && (!in_last || place_done);
  assign place_ready = arriving_ready && in_valid && (!place_done || in_last);
  assign arriving_ready = arrived_skid_empty;
  assign arrived_skid_valid = (in_valid && place_busy) || !arrived_skid_empty;
  assign arrived_skid_data = arrived_skid_empty ? in_data : arrived_skid_held_data;
  assign arrived_skid_last = arrived_skid_empty ? (in_last && place_done) : arrived_skid_held_last;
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
      if (in_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && place_done) && (arriving_uneven || (in_last ^ place_done));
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
      job_iterations <= cfg_iterations;
      job_early <= cfg_early;
      job_bad <= sizes_size_bad;
      job_last_offset <= sizes_size_entry[11:0];
      job_last_segment <= sizes_size_entry[12];
      job_first_stride <= sizes_size_entry[25:13];
      job_stride_growth <= sizes_size_entry[38:26];
      job_f1 <= sizes_size_entry[39];
      job_twice_f2 <= sizes_size_entry[40];
      job_f2_length <= sizes_size_entry[41];
      job_polynomial <= polynomial;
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
      arrived_skid_held_data <= in_data;
      arrived_skid_held_last <= in_last && place_done;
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
module harqgen_lte_turbo_decoder_scheduler (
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
  output reg  [6:0]  decoded_passes,
  output reg         decoded_ok,
  // single signals
  input  wire        pass_done,
  input  wire        changed,
  input  wire        tied,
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
      decoded_passes <= number;
      decoded_ok <= good && (loader_loaded_polynomial[0] || !tied);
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
module harqgen_lte_turbo_decoder_interleaver (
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
module harqgen_lte_turbo_decoder_memory (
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
module harqgen_lte_turbo_decoder_tail (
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
module harqgen_lte_turbo_decoder_engine0 (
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
  output wire        result_tied,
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
  reg         soft_decided_tied;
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
  reg         soft_out1_tied;
  reg         soft_out1_decision;
  reg         soft_out2_valid;
  reg         soft_out2_turn;
  reg         soft_out2_opening;
  reg         soft_out2_last;
  reg  [13:0] soft_out2_tag;
  reg         soft_out2_tied;
  reg         soft_out2_decision;
  reg         soft_out3_valid;
  reg         soft_out3_turn;
  reg         soft_out3_opening;
  reg         soft_out3_last;
  reg  [13:0] soft_out3_tag;
  reg         soft_out3_tied;
  reg         soft_out3_decision;
  reg         soft_out4_valid;
  reg         soft_out4_turn;
  reg         soft_out4_opening;
  reg         soft_out4_last;
  reg  [13:0] soft_out4_tag;
  reg         soft_out4_tied;
  reg         soft_out4_decision;
  reg         soft_out5_valid;
  reg         soft_out5_turn;
  reg         soft_out5_opening;
  reg         soft_out5_last;
  reg  [13:0] soft_out5_tag;
  reg         soft_out5_tied;
  reg         soft_out5_decision;
  reg         soft_out6_valid;
  reg         soft_out6_turn;
  reg         soft_out6_opening;
  reg         soft_out6_last;
  reg  [13:0] soft_out6_tag;
  reg         soft_out6_tied;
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
  assign result_tied = soft_out6_tied;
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
    soft_decided_tied <= soft_total1 == 12'd0;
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
    soft_out1_tied <= soft_decided_tied;
    soft_out1_decision <= soft_round0_0_bit0;
    soft_out2_turn <= soft_out1_turn;
    soft_out2_opening <= soft_out1_opening;
    soft_out2_last <= soft_out1_last;
    soft_out2_tag <= soft_out1_tag;
    soft_out2_tied <= soft_out1_tied;
    soft_out2_decision <= soft_out1_decision;
    soft_out3_turn <= soft_out2_turn;
    soft_out3_opening <= soft_out2_opening;
    soft_out3_last <= soft_out2_last;
    soft_out3_tag <= soft_out2_tag;
    soft_out3_tied <= soft_out2_tied;
    soft_out3_decision <= soft_out2_decision;
    soft_out4_turn <= soft_out3_turn;
    soft_out4_opening <= soft_out3_opening;
    soft_out4_last <= soft_out3_last;
    soft_out4_tag <= soft_out3_tag;
    soft_out4_tied <= soft_out3_tied;
    soft_out4_decision <= soft_out3_decision;
    soft_out5_turn <= soft_out4_turn;
    soft_out5_opening <= soft_out4_opening;
    soft_out5_last <= soft_out4_last;
    soft_out5_tag <= soft_out4_tag;
    soft_out5_tied <= soft_out4_tied;
    soft_out5_decision <= soft_out4_decision;
    soft_out6_turn <= soft_out5_turn;
    soft_out6_opening <= soft_out5_opening;
    soft_out6_last <= soft_out5_last;
    soft_out6_tag <= soft_out5_tag;
    soft_out6_tied <= soft_out5_tied;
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
module harqgen_lte_turbo_decoder_writer (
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
module harqgen_lte_turbo_decoder_monitor (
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
  input  wire        engine0_result_tied,
  input  wire        engine0_result_decision,
  // single signals
  output wire        pass_done,
  output wire        changed,
  output wire        tied,
  output wire        outer_crc_holds,
  input  wire        scheduler_state_launch
);

  reg         any_change_now;
  reg         any_change;
  reg         any_tie_now;
  reg         any_tie;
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
  assign tied = any_tie;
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
    any_tie_now <= engine0_result_valid && engine0_result_tied;
    any_tie <= (any_tie || any_tie_now) && !scheduler_state_launch;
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
module harqgen_lte_turbo_decoder_unloader (
  input  wire        clk,
  input  wire        rst,
  // scheduler_decoded_*
  input  wire        scheduler_decoded_valid,
  input  wire [11:0] scheduler_decoded_last_offset,
  input  wire        scheduler_decoded_last_segment,
  input  wire        scheduler_decoded_bad,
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
  output reg         out_bad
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
  reg         fetched1_valid;
  reg         fetched1_last;
  reg         fetched1_bad;
  reg         fetched1_words;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire        out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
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
  assign out_skid_bad = out_skid_empty ? fetched1_bad : out_skid_held_bad;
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
    end
    if (unloading_ready) begin
      fetched1_last <= read_last;
      fetched1_bad <= read_bad;
      fetched1_words <= decisions0_read;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= !fetched1_bad && fetched1_words;
      out_skid_held_last <= fetched1_last;
      out_skid_held_bad <= fetched1_bad;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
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

// verilator lint_restore
