// Module harqgen_ctc_decoder: IEEE 802.16e convolutional turbo decoder
//
// Generated; do not edit. To make it again:
//   harqgen generate ctc-decoder -o .
//
// The decoder of the IEEE 802.16e convolutional turbo code. An input beat has one LLR of each sub-block, as ctc-rx
// gives them, and an output beat has a couple of bits. Decoding stops once three passes in a row change no bit.
// passes counts the half iterations. For an ACK, follow it with crc-check: a tie decodes as 1, so silence does not
// pass as a block of zeros.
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
//   sizes      The values of N to support: all, or a comma list from 24, 36, 48, 72, 96, 108, 120, 144, 180, 192,
//              216, 240, 480, 960, 1440, 1920, 2400. Default: all.
//   llr-bits   Bits in an LLR: 4 to 16. Default: 8.
//
// Settings
//   setting     default        meaning
//   n           from the data  N, the size of a sub-block: 24, 36, 48, 72, 96, 108, 120, 144, 180, 192, 216, 240,
//                              480, 960, 1440, 1920, 2400.
//   iterations  8              The most iterations, of two passes each: 1 to 32.
//   early       1              1 to stop as soon as the block is good: 0, 1.
//   randomize   0              1 to undo the randomizer: 0, 1.
//
// Ports
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         16    see the bit layout; other bits are ignored
//   s_axis_tvalid         in         1     a beat is offered
//   s_axis_tready         out        1     the core takes the beat
//   s_axis_tdata          in         48    see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        8     see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        3     see the bit layout
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits     holds
//   s_axis_cfg_tdata     [4:0]    n: 0=24, 1=36, 2=48, 3=72, 4=96, 5=108, 6=120, 7=144, 8=180, 9=192, 10=216,
//                                 11=240, 12=480, 13=960, 14=1440, 15=1920, 16=2400
//   s_axis_cfg_tdata     [10:5]   iterations: 1 to 32
//   s_axis_cfg_tdata     [11]     early: 0, 1
//   s_axis_cfg_tdata     [12]     randomize: 0, 1
//   s_axis_tdata         [7:0]    a: one 8-bit two's complement word
//   s_axis_tdata         [15:8]   b: one 8-bit two's complement word
//   s_axis_tdata         [23:16]  y1: one 8-bit two's complement word
//   s_axis_tdata         [31:24]  y2: one 8-bit two's complement word
//   s_axis_tdata         [39:32]  w1: one 8-bit two's complement word
//   s_axis_tdata         [47:40]  w2: one 8-bit two's complement word
//   m_axis_tdata         [1:0]    out: 2 bits, the earliest lowest
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_tuser         [2:1]    the number of items in this beat; unused lanes are 0
//   m_axis_status_tdata  [6:0]    passes: one 7-bit word
//   m_axis_status_tuser  [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     the same as the latency. This is for equal frames back to back, with no gaps or stalls.
//   latency  N + 30 clocks, and N + 170 clocks a pass. This is from the first input beat to the first beat of
//            m_axis, in an idle core that is offered settings and data together, with no gaps. Back to back, a
//            frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in CtcDecoderCore.java, Variant.java, SisoEngine.java, TurboDecoderDatapath.java, BankWrite.java,
// EngineArray.java, PassOutcome.java, CtcSizes.java, StreamScrambler.java.
module harqgen_ctc_decoder (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [15:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [47:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [2:0]  m_axis_tuser,
  output wire        m_axis_status_tvalid,
  input  wire        m_axis_status_tready,
  output wire [7:0]  m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [4:0]  cfg_n;
  reg  [5:0]  cfg_iterations;
  reg         cfg_early;
  reg         cfg_randomize;
  wire        cfg_illegal;
  reg  [10:0] last_offset;
  reg         job_valid;
  wire        job_ready;
  reg  [4:0]  job_n;
  reg  [5:0]  job_iterations;
  reg         job_early;
  reg         job_randomize;
  reg         job_bad;
  reg  [10:0] job_last_offset;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [47:0] in_held_data;
  reg         in_held_last;
  wire [47:0] in_data;
  wire        in_last;
  wire        loader_write_valid;
  wire [47:0] loader_write_data;
  wire [10:0] loader_write_offset;
  wire        loader_write_segment;
  wire        loader_loaded_valid;
  wire        loader_loaded_ready;
  wire [10:0] loader_loaded_last_offset;
  wire        loader_loaded_bad;
  wire [4:0]  loader_loaded_n;
  wire [5:0]  loader_loaded_iterations;
  wire        loader_loaded_early;
  wire        loader_loaded_randomize;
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
  wire [10:0] scheduler_step_step_offset;
  wire        scheduler_step_opening;
  wire        scheduler_decoded_valid;
  wire        scheduler_decoded_ready;
  wire [10:0] scheduler_decoded_last_offset;
  wire        scheduler_decoded_bad;
  wire        scheduler_decoded_randomize;
  wire [6:0]  scheduler_decoded_passes;
  wire        interleaver_chosen_valid;
  wire        interleaver_chosen_turn;
  wire [10:0] interleaver_chosen_step_offset;
  wire        interleaver_chosen_opening;
  wire [10:0] interleaver_position_offset;
  wire        interleaver_position_segment;
  wire        bank0_valid;
  wire [11:0] bank0_address;
  wire [1:0]  bank0_decision;
  wire [26:0] bank0_extrinsic;
  wire        bank0_changed;
  wire        memory_step0_valid;
  wire        memory_step0_turn;
  wire [26:0] memory_step0_parities;
  wire [29:0] memory_step0_inputs;
  wire [14:0] memory_step0_tag;
  wire        early_valid;
  wire        early_turn;
  wire        early_opening;
  wire [95:0] forward0;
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
  wire        engine0_result_last;
  wire [14:0] engine0_result_tag;
  wire [1:0]  engine0_result_decision;
  wire [26:0] engine0_result_extrinsic;
  wire [95:0] engine0_forward;
  wire [95:0] engine0_backward;
  reg         bits_job_taken;
  wire        bits_job_ready;
  reg         status_job_taken;
  wire        status_job_ready;
  wire        unloader_out_valid;
  wire        unloader_out_ready;
  wire [1:0]  unloader_out_data;
  wire        unloader_out_last;
  wire        unloader_out_bad;
  wire        unloader_out_randomize;
  reg  [14:0] randomizer_recent;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [1:0]  out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire [1:0]  out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  reg         out_valid;
  wire        out_ready;
  reg  [1:0]  out_data;
  reg         out_last;
  reg         out_bad;
  reg         refused;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg  [6:0]  out_status_skid_held_data;
  reg         out_status_skid_held_bad;
  wire [6:0]  out_status_skid_data;
  wire        out_status_skid_bad;
  reg         out_status_valid;
  wire        out_status_ready;
  reg  [6:0]  out_status_data;
  reg         out_status_bad;
  wire [1:0]  out_skid_held_data_term;

  harqgen_ctc_decoder_loader loader (
    .clk                   (clk),
    .rst                   (rst),
    .outer_job_valid       (job_valid),
    .outer_job_ready       (job_ready),
    .outer_job_n           (job_n),
    .outer_job_iterations  (job_iterations),
    .outer_job_early       (job_early),
    .outer_job_randomize   (job_randomize),
    .outer_job_bad         (job_bad),
    .outer_job_last_offset (job_last_offset),
    .in_valid              (in_valid),
    .in_ready              (in_ready),
    .in_data               (in_data),
    .in_last               (in_last),
    .write_valid           (loader_write_valid),
    .write_data            (loader_write_data),
    .write_offset          (loader_write_offset),
    .write_segment         (loader_write_segment),
    .loaded_valid          (loader_loaded_valid),
    .loaded_ready          (loader_loaded_ready),
    .loaded_last_offset    (loader_loaded_last_offset),
    .loaded_bad            (loader_loaded_bad),
    .loaded_n              (loader_loaded_n),
    .loaded_iterations     (loader_loaded_iterations),
    .loaded_early          (loader_loaded_early),
    .loaded_randomize      (loader_loaded_randomize)
  );

  harqgen_ctc_decoder_scheduler scheduler (
    .clk                       (clk),
    .rst                       (rst),
    .loader_loaded_valid       (loader_loaded_valid),
    .loader_loaded_ready       (loader_loaded_ready),
    .loader_loaded_last_offset (loader_loaded_last_offset),
    .loader_loaded_bad         (loader_loaded_bad),
    .loader_loaded_iterations  (loader_loaded_iterations),
    .loader_loaded_early       (loader_loaded_early),
    .loader_loaded_randomize   (loader_loaded_randomize),
    .step_valid                (scheduler_step_valid),
    .step_turn                 (scheduler_step_turn),
    .step_step_offset          (scheduler_step_step_offset),
    .step_opening              (scheduler_step_opening),
    .decoded_valid             (scheduler_decoded_valid),
    .decoded_ready             (scheduler_decoded_ready),
    .decoded_last_offset       (scheduler_decoded_last_offset),
    .decoded_bad               (scheduler_decoded_bad),
    .decoded_randomize         (scheduler_decoded_randomize),
    .decoded_passes            (scheduler_decoded_passes),
    .pass_done                 (pass_done),
    .changed                   (changed),
    .state_launch              (scheduler_state_launch),
    .number                    (scheduler_number),
    .natural                   (scheduler_natural),
    .first                     (scheduler_first),
    .first_iteration           (scheduler_first_iteration),
    .wary                      (scheduler_wary)
  );

  harqgen_ctc_decoder_interleaver interleaver (
    .clk                        (clk),
    .rst                        (rst),
    .loader_loaded_last_offset  (loader_loaded_last_offset),
    .loader_loaded_n            (loader_loaded_n),
    .scheduler_step_valid       (scheduler_step_valid),
    .scheduler_step_turn        (scheduler_step_turn),
    .scheduler_step_step_offset (scheduler_step_step_offset),
    .scheduler_step_opening     (scheduler_step_opening),
    .chosen_valid               (interleaver_chosen_valid),
    .chosen_turn                (interleaver_chosen_turn),
    .chosen_step_offset         (interleaver_chosen_step_offset),
    .chosen_opening             (interleaver_chosen_opening),
    .position_offset            (interleaver_position_offset),
    .position_segment           (interleaver_position_segment)
  );

  harqgen_ctc_decoder_memory memory (
    .clk                            (clk),
    .rst                            (rst),
    .loader_write_valid             (loader_write_valid),
    .loader_write_data              (loader_write_data),
    .loader_write_offset            (loader_write_offset),
    .loader_write_segment           (loader_write_segment),
    .interleaver_chosen_valid       (interleaver_chosen_valid),
    .interleaver_chosen_turn        (interleaver_chosen_turn),
    .interleaver_chosen_step_offset (interleaver_chosen_step_offset),
    .bank0_valid                    (bank0_valid),
    .bank0_address                  (bank0_address),
    .bank0_decision                 (bank0_decision),
    .bank0_extrinsic                (bank0_extrinsic),
    .step0_valid                    (memory_step0_valid),
    .step0_turn                     (memory_step0_turn),
    .step0_parities                 (memory_step0_parities),
    .step0_inputs                   (memory_step0_inputs),
    .step0_tag                      (memory_step0_tag),
    .scheduler_natural              (scheduler_natural),
    .scheduler_first                (scheduler_first),
    .interleaver_position_offset    (interleaver_position_offset),
    .interleaver_position_segment   (interleaver_position_segment)
  );

  harqgen_ctc_decoder_engine0 engine0 (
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
    .edge_before          (forward0),
    .edge_after           (backward0),
    .result_valid         (engine0_result_valid),
    .result_last          (engine0_result_last),
    .result_tag           (engine0_result_tag),
    .result_decision      (engine0_result_decision),
    .result_extrinsic     (engine0_result_extrinsic),
    .forward              (engine0_forward),
    .backward             (engine0_backward)
  );

  harqgen_ctc_decoder_writer writer (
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

  harqgen_ctc_decoder_monitor monitor (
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

  harqgen_ctc_decoder_unloader unloader (
    .clk                           (clk),
    .rst                           (rst),
    .scheduler_decoded_valid       (scheduler_decoded_valid),
    .scheduler_decoded_last_offset (scheduler_decoded_last_offset),
    .scheduler_decoded_bad         (scheduler_decoded_bad),
    .scheduler_decoded_randomize   (scheduler_decoded_randomize),
    .bank0_valid                   (bank0_valid),
    .bank0_address                 (bank0_address),
    .bank0_decision                (bank0_decision),
    .bits_job_taken                (bits_job_taken),
    .bits_job_ready                (bits_job_ready),
    .out_valid                     (unloader_out_valid),
    .out_ready                     (unloader_out_ready),
    .out_data                      (unloader_out_data),
    .out_last                      (unloader_out_last),
    .out_bad                       (unloader_out_bad),
    .out_randomize                 (unloader_out_randomize)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_n < 5'd17) && (cfg_iterations != 6'd0) && (cfg_iterations < 6'd33));

  always @(*) begin
    case (cfg_n)
      5'd1: last_offset = 11'd17;
      5'd2: last_offset = 11'd23;
      5'd3: last_offset = 11'd35;
      5'd4: last_offset = 11'd47;
      5'd5: last_offset = 11'd53;
      5'd6: last_offset = 11'd59;
      5'd7: last_offset = 11'd71;
      5'd8: last_offset = 11'd89;
      5'd9: last_offset = 11'd95;
      5'd10: last_offset = 11'd107;
      5'd11: last_offset = 11'd119;
      5'd12: last_offset = 11'd239;
      5'd13: last_offset = 11'd479;
      5'd14: last_offset = 11'd719;
      5'd15: last_offset = 11'd959;
      5'd16: last_offset = 11'd1199;
      default: last_offset = 11'd11;
    endcase
  end

  assign cfg_ready = !job_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign early_valid = early_early4_valid;
  assign early_turn = early_early4_turn;
  assign early_opening = early_early4_opening;
  assign forward0 = engine0_forward;
  assign backward0 = engine0_backward;
  assign scheduler_decoded_ready = (bits_job_taken || bits_job_ready) && (status_job_taken || status_job_ready);
  assign unloader_out_ready = out_skid_empty;
  assign out_skid_valid = unloader_out_valid || !out_skid_empty;
  assign out_skid_held_data_term = unloader_out_data ^
      (unloader_out_randomize ? {(randomizer_recent[12] ^ randomizer_recent[13]),
      (randomizer_recent[13] ^ randomizer_recent[14])} : 2'd0);
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? unloader_out_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (unloader_out_bad && unloader_out_last) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {6'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {2'd2, out_bad};
  assign error = refused;
  assign status_job_ready = out_status_skid_empty;
  assign out_status_skid_valid = (scheduler_decoded_valid && !status_job_taken) || !out_status_skid_empty;
  assign out_status_skid_data = out_status_skid_empty ? scheduler_decoded_passes : out_status_skid_held_data;
  assign out_status_skid_bad = out_status_skid_empty ? scheduler_decoded_bad : out_status_skid_held_bad;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {1'b0, out_status_data};
  assign m_axis_status_tlast = 1'b1;
  assign m_axis_status_tuser = out_status_bad;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      job_valid <= 1'b0;
      in_empty <= 1'b1;
      early_early1_valid <= 1'b0;
      early_early2_valid <= 1'b0;
      early_early3_valid <= 1'b0;
      early_early4_valid <= 1'b0;
      bits_job_taken <= 1'b0;
      status_job_taken <= 1'b0;
      randomizer_recent <= 15'd21622;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      job_valid <= job_valid ? !job_ready : cfg_valid;
      in_empty <= in_ready || !in_valid;
      early_early1_valid <= interleaver_chosen_valid;
      early_early2_valid <= early_early1_valid;
      early_early3_valid <= early_early2_valid;
      early_early4_valid <= early_early3_valid;
      bits_job_taken <= scheduler_decoded_valid && (bits_job_taken || bits_job_ready) && !scheduler_decoded_ready;
      status_job_taken <= scheduler_decoded_valid && (status_job_taken || status_job_ready) && !scheduler_decoded_ready;
      if (unloader_out_valid && unloader_out_ready) begin
        randomizer_recent <= unloader_out_last ? 15'd21622 :
            {randomizer_recent[12:0], (randomizer_recent[13] ^ randomizer_recent[14]),
            (randomizer_recent[12] ^ randomizer_recent[13])};
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_n <= s_axis_cfg_tdata[4:0];
      cfg_iterations <= s_axis_cfg_tdata[10:5];
      cfg_early <= s_axis_cfg_tdata[11];
      cfg_randomize <= s_axis_cfg_tdata[12];
    end
    if (!job_valid) begin
      job_n <= cfg_n;
      job_iterations <= cfg_iterations;
      job_early <= cfg_early;
      job_randomize <= cfg_randomize;
      job_bad <= cfg_illegal;
      job_last_offset <= last_offset;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    early_early1_turn <= interleaver_chosen_turn;
    early_early1_opening <= interleaver_chosen_opening;
    early_early2_turn <= early_early1_turn;
    early_early2_opening <= early_early1_opening;
    early_early3_turn <= early_early2_turn;
    early_early3_opening <= early_early2_opening;
    early_early4_turn <= early_early3_turn;
    early_early4_opening <= early_early3_opening;
    if (out_skid_empty) begin
      out_skid_held_data <= out_skid_held_data_term;
      out_skid_held_last <= unloader_out_last;
      out_skid_held_bad <= unloader_out_bad && unloader_out_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
    if (out_status_skid_empty) begin
      out_status_skid_held_data <= scheduler_decoded_passes;
      out_status_skid_held_bad <= scheduler_decoded_bad;
    end
    if (out_status_skid_ready) begin
      out_status_data <= out_status_skid_data;
      out_status_bad <= out_status_skid_bad;
    end
  end

  wire [2:0] unused_padding = s_axis_cfg_tdata[15:13];
endmodule

// Writes each block's LLRs to a free buffer.
// Described in BlockLoader.java, PlaceWalk.java, CtcDecoderCore.java.
module harqgen_ctc_decoder_loader (
  input  wire        clk,
  input  wire        rst,
  // outer_job_*
  input  wire        outer_job_valid,
  output wire        outer_job_ready,
  input  wire [4:0]  outer_job_n,
  input  wire [5:0]  outer_job_iterations,
  input  wire        outer_job_early,
  input  wire        outer_job_randomize,
  input  wire        outer_job_bad,
  input  wire [10:0] outer_job_last_offset,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [47:0] in_data,
  input  wire        in_last,
  // write_*
  output reg         write_valid,
  output reg  [47:0] write_data,
  output reg  [10:0] write_offset,
  output reg         write_segment,
  // loaded_*
  output reg         loaded_valid,
  input  wire        loaded_ready,
  output reg  [10:0] loaded_last_offset,
  output reg         loaded_bad,
  output reg  [4:0]  loaded_n,
  output reg  [5:0]  loaded_iterations,
  output reg         loaded_early,
  output reg         loaded_randomize
);

  reg         place_job_taken;
  wire        place_job_ready;
  reg         load_job_taken;
  wire        load_job_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [4:0]  job_n;
  reg  [5:0]  job_iterations;
  reg         job_early;
  reg         job_randomize;
  reg         job_bad;
  reg  [10:0] job_last_offset;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [10:0] place_job_last_offset;
  reg  [10:0] place_offset;
  reg  [10:0] place_next;
  reg         place_segment;
  reg         place_at_end;
  wire        place_near_end;
  wire        place_in_last_segment;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         arrived_skid_empty;
  wire        arrived_skid_valid;
  wire        arrived_skid_ready;
  reg  [47:0] arrived_skid_held_data;
  reg         arrived_skid_held_last;
  reg  [10:0] arrived_skid_held_offset;
  reg         arrived_skid_held_segment;
  reg         arrived_skid_held_bad;
  wire [47:0] arrived_skid_data;
  wire        arrived_skid_last;
  wire [10:0] arrived_skid_offset;
  wire        arrived_skid_segment;
  wire        arrived_skid_bad;
  reg         arrived_valid;
  wire        arrived_ready;
  reg  [47:0] arrived_data;
  reg         arrived_last;
  reg  [10:0] arrived_offset;
  reg         arrived_segment;
  reg         arrived_bad;
  reg         open;
  reg         taken_valid;
  reg  [47:0] taken_data;
  reg         taken_last;
  reg  [10:0] taken_offset;
  reg         taken_segment;
  reg         taken_bad;
  wire        ending;
  wire        has_room;

  assign outer_job_ready = (place_job_taken || place_job_ready) && (load_job_taken || load_job_ready);
  assign load_job_ready = !job_valid;
  assign place_moves = place_ready || !place_busy;
  assign place_job_ready = place_moves && place_done;
  assign place_near_end = place_next == place_job_last_offset;
  assign place_in_last_segment = place_segment;
  assign in_ready = arriving_ready && place_busy && (!in_last || place_done);
  assign place_ready = arriving_ready && in_valid && (!place_done || in_last);
  assign arriving_ready = arrived_skid_empty;
  assign arrived_skid_valid = (in_valid && place_busy) || !arrived_skid_empty;
  assign arrived_skid_data = arrived_skid_empty ? {in_data[47:40], in_data[31:24], in_data[39:32], in_data[23:0]} :
      arrived_skid_held_data;
  assign arrived_skid_last = arrived_skid_empty ? (in_last && place_done) : arrived_skid_held_last;
  assign arrived_skid_offset = arrived_skid_empty ? place_offset : arrived_skid_held_offset;
  assign arrived_skid_segment = arrived_skid_empty ? place_segment : arrived_skid_held_segment;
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
      loaded_valid <= 1'b0;
    end else begin
      place_job_taken <= outer_job_valid && (place_job_taken || place_job_ready) && !outer_job_ready;
      load_job_taken <= outer_job_valid && (load_job_taken || load_job_ready) && !outer_job_ready;
      job_valid <= job_valid ? !job_ready : (outer_job_valid && !load_job_taken);
      if (place_moves) begin
        if (place_done) begin
          place_busy <= outer_job_valid && !place_job_taken;
          place_done <= !(outer_job_valid && !place_job_taken);
        end else begin
          place_done <= place_near_end && place_in_last_segment;
        end
      end
      if (in_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && place_done) && (arriving_uneven || (in_last ^ place_done));
      end
      arrived_skid_empty <= arrived_skid_ready || !arrived_skid_valid;
      if (arrived_skid_ready) arrived_valid <= arrived_skid_valid;
      taken_valid <= arrived_valid && arrived_ready;
      open <= job_valid && has_room && !((arrived_valid && arrived_ready && arrived_last) || ending);
      write_valid <= taken_valid;
      loaded_valid <= loaded_valid ? !loaded_ready : (taken_valid && taken_last);
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_n <= outer_job_n;
      job_iterations <= outer_job_iterations;
      job_early <= outer_job_early;
      job_randomize <= outer_job_randomize;
      job_bad <= outer_job_bad;
      job_last_offset <= outer_job_last_offset;
    end
    if (place_job_ready) place_job_last_offset <= outer_job_last_offset;
    if (place_moves) begin
      if (place_done) begin
        place_offset <= 11'd0;
        place_next <= 11'd1;
        place_segment <= 1'b0;
        place_at_end <= 1'b0;
      end else begin
        place_at_end <= place_near_end;
        place_offset <= !place_at_end ? place_next : 11'd0;
        place_next <= place_at_end ? 11'd1 : (place_next + 11'd1);
        place_segment <= place_segment ^ place_at_end;
      end
    end
    if (arrived_skid_empty) begin
      arrived_skid_held_data <= {in_data[47:40], in_data[31:24], in_data[39:32], in_data[23:0]};
      arrived_skid_held_last <= in_last && place_done;
      arrived_skid_held_offset <= place_offset;
      arrived_skid_held_segment <= place_segment;
      arrived_skid_held_bad <= arriving_uneven;
    end
    if (arrived_skid_ready) begin
      arrived_data <= arrived_skid_data;
      arrived_last <= arrived_skid_last;
      arrived_offset <= arrived_skid_offset;
      arrived_segment <= arrived_skid_segment;
      arrived_bad <= arrived_skid_bad;
    end
    taken_data <= arrived_data;
    taken_last <= arrived_last;
    taken_offset <= arrived_offset;
    taken_segment <= arrived_segment;
    taken_bad <= arrived_bad;
    write_data <= taken_data;
    write_offset <= taken_offset;
    write_segment <= taken_segment;
    if (!loaded_valid) begin
      loaded_last_offset <= job_last_offset;
      loaded_bad <= taken_bad || job_bad;
      loaded_n <= job_n;
      loaded_iterations <= job_iterations;
      loaded_early <= job_early;
      loaded_randomize <= job_randomize;
    end
  end
endmodule

// Runs the passes over a block, and decides when to stop.
// Described in PassScheduler.java, BlockLoader.java.
module harqgen_ctc_decoder_scheduler (
  input  wire        clk,
  input  wire        rst,
  // loader_loaded_*
  input  wire        loader_loaded_valid,
  output wire        loader_loaded_ready,
  input  wire [10:0] loader_loaded_last_offset,
  input  wire        loader_loaded_bad,
  input  wire [5:0]  loader_loaded_iterations,
  input  wire        loader_loaded_early,
  input  wire        loader_loaded_randomize,
  // step_*
  output reg         step_valid,
  output reg         step_turn,
  output reg  [10:0] step_step_offset,
  output reg         step_opening,
  // decoded_*
  output reg         decoded_valid,
  input  wire        decoded_ready,
  output reg  [10:0] decoded_last_offset,
  output reg         decoded_bad,
  output reg         decoded_randomize,
  output reg  [6:0]  decoded_passes,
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
  reg  [10:0] offset;
  reg         opening;
  reg         walking;
  reg         at_end;
  reg  [10:0] earlier_last_offset;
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
      offset <= !starting ? (offset + 11'd1) : 11'd0;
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
      decoded_last_offset <= loader_loaded_last_offset;
      decoded_bad <= loader_loaded_bad;
      decoded_randomize <= loader_loaded_randomize;
      decoded_passes <= number;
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

// Where each step of encoder 2 lies.
// Described in CtcAddressGenerator.java, PlaceAccumulator.java, CtcSizes.java.
module harqgen_ctc_decoder_interleaver (
  input  wire        clk,
  input  wire        rst,
  // loader_loaded_*
  input  wire [10:0] loader_loaded_last_offset,
  input  wire [4:0]  loader_loaded_n,
  // scheduler_step_*
  input  wire        scheduler_step_valid,
  input  wire        scheduler_step_turn,
  input  wire [10:0] scheduler_step_step_offset,
  input  wire        scheduler_step_opening,
  // chosen_*
  output reg         chosen_valid,
  output reg         chosen_turn,
  output reg  [10:0] chosen_step_offset,
  output reg         chosen_opening,
  // single signals
  output wire [10:0] position_offset,
  output wire        position_segment
);

  reg  [11:0] stride0_table;
  reg  [11:0] stride0;
  reg  [11:0] stride1_table;
  reg  [11:0] stride1;
  reg  [11:0] stride2_table;
  reg  [11:0] stride2;
  reg  [11:0] stride3_table;
  reg  [11:0] stride3;
  reg  [11:0] start1_table;
  reg  [11:0] start1;
  reg         phased_valid;
  reg         phased_turn;
  reg  [10:0] phased_step_offset;
  reg         phased_opening;
  reg  [1:0]  phased_phase;
  reg  [11:0] chosen_stride;
  reg  [11:0] chosen_start;
  reg  [10:0] position_next_offset;
  reg         position_next_segment;
  reg  [11:0] position_sum;
  reg         position_segments;
  reg  [11:0] position_minus_length;
  wire [11:0] position_wrapped;

  always @(*) begin
    case (loader_loaded_n)
      5'd1: stride0_table = 12'd22;
      5'd2: stride0_table = 12'd26;
      5'd3: stride0_table = 12'd35;
      5'd4: stride0_table = 12'd14;
      5'd5: stride0_table = 12'd22;
      5'd6: stride0_table = 12'd26;
      5'd7: stride0_table = 12'd38;
      5'd8: stride0_table = 12'd22;
      5'd9: stride0_table = 12'd22;
      5'd10: stride0_table = 12'd26;
      5'd11: stride0_table = 12'd26;
      5'd12: stride0_table = 12'd231;
      5'd13: stride0_table = 12'd215;
      5'd14: stride0_table = 12'd86;
      5'd15: stride0_table = 12'd79;
      5'd16: stride0_table = 12'd239;
      default: stride0_table = 12'd11;
    endcase
  end

  always @(*) begin
    case (loader_loaded_n)
      5'd1: stride1_table = 12'd22;
      5'd2: stride1_table = 12'd26;
      5'd4: stride1_table = 12'd62;
      5'd5: stride1_table = 12'd27;
      5'd6: stride1_table = 12'd26;
      5'd7: stride1_table = 12'd31;
      5'd8: stride1_table = 12'd22;
      5'd9: stride1_table = 12'd118;
      5'd10: stride1_table = 12'd26;
      5'd11: stride1_table = 12'd146;
      5'd12: stride1_table = 12'd7;
      5'd13: stride1_table = 12'd559;
      5'd14: stride1_table = 12'd806;
      5'd15: stride1_table = 12'd95;
      5'd16: stride1_table = 12'd23;
      default: stride1_table = 12'd11;
    endcase
  end

  always @(*) begin
    case (loader_loaded_n)
      5'd1: stride2_table = 12'd22;
      5'd2: stride2_table = 12'd26;
      5'd3: stride2_table = 12'd35;
      5'd4: stride2_table = 12'd14;
      5'd5: stride2_table = 12'd22;
      5'd6: stride2_table = 12'd26;
      5'd7: stride2_table = 12'd38;
      5'd8: stride2_table = 12'd22;
      5'd9: stride2_table = 12'd22;
      5'd10: stride2_table = 12'd26;
      5'd11: stride2_table = 12'd26;
      5'd12: stride2_table = 12'd87;
      5'd13: stride2_table = 12'd174;
      5'd14: stride2_table = 12'd447;
      5'd15: stride2_table = 12'd47;
      5'd16: stride2_table = 12'd63;
      default: stride2_table = 12'd11;
    endcase
  end

  always @(*) begin
    case (loader_loaded_n)
      5'd1: stride3_table = 12'd22;
      5'd2: stride3_table = 12'd26;
      5'd4: stride3_table = 12'd63;
      5'd5: stride3_table = 12'd19;
      5'd6: stride3_table = 12'd26;
      5'd7: stride3_table = 12'd31;
      5'd8: stride3_table = 12'd22;
      5'd9: stride3_table = 12'd119;
      5'd10: stride3_table = 12'd26;
      5'd11: stride3_table = 12'd147;
      5'd12: stride3_table = 12'd103;
      5'd13: stride3_table = 12'd359;
      5'd14: stride3_table = 12'd446;
      5'd15: stride3_table = 12'd31;
      5'd16: stride3_table = 12'd103;
      default: stride3_table = 12'd11;
    endcase
  end

  always @(*) begin
    case (loader_loaded_n)
      5'd5: start1_table = 12'd6;
      default: start1_table = 12'd3;
    endcase
  end

  assign position_offset = chosen_opening ? chosen_start[11:1] : position_next_offset;
  assign position_segment = chosen_opening ? chosen_start[0] : position_next_segment;
  assign position_wrapped = position_sum + position_minus_length;

  always @(posedge clk) begin
    if (rst) begin
      phased_valid <= 1'b0;
      chosen_valid <= 1'b0;
    end else begin
      phased_valid <= scheduler_step_valid;
      chosen_valid <= phased_valid;
    end
  end

  always @(posedge clk) begin
    stride0 <= stride0_table;
    stride1 <= stride1_table;
    stride2 <= stride2_table;
    stride3 <= stride3_table;
    start1 <= start1_table;
    phased_turn <= scheduler_step_turn;
    phased_step_offset <= scheduler_step_step_offset;
    phased_opening <= scheduler_step_opening;
    phased_phase <= {(scheduler_step_step_offset[1] ^ (scheduler_step_turn && !loader_loaded_last_offset[1])),
        scheduler_step_step_offset[0]};
    chosen_turn <= phased_turn;
    chosen_step_offset <= phased_step_offset;
    chosen_opening <= phased_opening;
    case (phased_phase)
      2'd0: chosen_stride <= stride0;
      2'd1: chosen_stride <= stride1;
      2'd2: chosen_stride <= stride2;
      default: chosen_stride <= stride3;
    endcase
    chosen_start <= phased_turn ? start1 : 12'd2;
    position_sum <= {1'b0, position_offset} + {1'b0, chosen_stride[11:1]};
    position_segments <= position_segment ^ chosen_stride[0];
    position_minus_length <= ~{1'b0, loader_loaded_last_offset};
    position_next_offset <= position_wrapped[11] ? position_sum[10:0] : position_wrapped[10:0];
    position_next_segment <= position_wrapped[11] ? position_segments : !position_segments;
  end
endmodule

// Holds the block, and reads each engine's steps.
// Described in BlockMemory.java, BankCrossbar.java.
module harqgen_ctc_decoder_memory (
  input  wire        clk,
  input  wire        rst,
  // loader_write_*
  input  wire        loader_write_valid,
  input  wire [47:0] loader_write_data,
  input  wire [10:0] loader_write_offset,
  input  wire        loader_write_segment,
  // interleaver_chosen_*
  input  wire        interleaver_chosen_valid,
  input  wire        interleaver_chosen_turn,
  input  wire [10:0] interleaver_chosen_step_offset,
  // bank0_*
  input  wire        bank0_valid,
  input  wire [11:0] bank0_address,
  input  wire [1:0]  bank0_decision,
  input  wire [26:0] bank0_extrinsic,
  // step0_*
  output reg         step0_valid,
  output reg         step0_turn,
  output reg  [26:0] step0_parities,
  output reg  [29:0] step0_inputs,
  output reg  [14:0] step0_tag,
  // single signals
  input  wire        scheduler_natural,
  input  wire        scheduler_first,
  input  wire [10:0] interleaver_position_offset,
  input  wire        interleaver_position_segment
);

  reg  [31:0] parity0_read;
  reg         looked_valid;
  reg         looked_turn;
  reg  [10:0] looked_step_offset;
  reg  [10:0] looked_interleaved_offset;
  reg         looked_interleaved_segments;
  reg         looked_swap;
  reg         placed_valid;
  reg         placed_turn;
  reg         placed_swap;
  reg         placed_segments;
  reg  [11:0] placed_address;
  reg  [31:0] placed_both_parities;
  reg  [15:0] systematic0_read;
  reg  [28:0] learnt0_read;
  reg         read_valid;
  reg         read_turn;
  reg         read_swap;
  reg         read_segments;
  reg  [11:0] read_address;
  reg  [31:0] read_both_parities;
  reg         held_valid;
  reg         held_turn;
  reg         held_swap;
  reg         held_segments;
  reg  [11:0] held_address;
  reg  [31:0] held_both_parities;
  reg  [15:0] held_systematic;
  reg  [28:0] held_learnt;
  reg         costed_valid;
  reg         costed_turn;
  reg         costed_swap;
  reg         costed_segments;
  reg  [11:0] costed_address;
  reg  [28:0] costed_learnt;
  reg  [26:0] costed_channel;
  reg  [15:0] costed_parity_llrs;
  reg         summed_valid;
  reg         summed_turn;
  reg         summed_swap;
  reg         summed_segments;
  reg  [11:0] summed_address;
  reg  [31:0] summed_words;
  reg  [26:0] summed_parities;
  wire [31:0] word0;
  wire [11:0] parity0_write_address;
  wire [31:0] parity0_write_data;
  wire        parity0_read_enable;
  wire [11:0] parity0_read_address;
  wire [11:0] systematic0_write_address;
  wire [15:0] systematic0_write_data;
  wire [28:0] learnt0_write_data;

  assign parity0_write_address = {loader_write_offset, loader_write_segment};
  assign parity0_write_data = loader_write_data[47:16];
  assign parity0_read_enable = 1'b1;
  assign parity0_read_address = {interleaver_chosen_step_offset, interleaver_chosen_turn};
  assign systematic0_write_address = {loader_write_offset, loader_write_segment};
  assign systematic0_write_data = loader_write_data[15:0];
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
      looked_valid <= interleaver_chosen_valid;
      placed_valid <= looked_valid;
      read_valid <= placed_valid;
      held_valid <= read_valid;
      costed_valid <= held_valid;
      summed_valid <= costed_valid;
      step0_valid <= summed_valid;
    end
  end

  always @(posedge clk) begin
    looked_turn <= interleaver_chosen_turn;
    looked_step_offset <= interleaver_chosen_step_offset;
    looked_interleaved_offset <= interleaver_position_offset;
    looked_interleaved_segments <= interleaver_position_segment;
    looked_swap <= !interleaver_chosen_step_offset[0];
    placed_turn <= looked_turn;
    placed_swap <= looked_swap && !scheduler_natural;
    placed_segments <= scheduler_natural ? looked_turn : looked_interleaved_segments;
    placed_address <= {(scheduler_natural ? looked_step_offset : looked_interleaved_offset),
        (scheduler_natural ? looked_turn : looked_interleaved_segments)};
    placed_both_parities <= parity0_read;
    read_turn <= placed_turn;
    read_swap <= placed_swap;
    read_segments <= placed_segments;
    read_address <= placed_address;
    read_both_parities <= placed_both_parities;
    held_turn <= read_turn;
    held_swap <= read_swap;
    held_segments <= read_segments;
    held_address <= read_address;
    held_both_parities <= read_both_parities;
    held_systematic <= systematic0_read;
    held_learnt <= learnt0_read;
    costed_turn <= held_turn;
    costed_swap <= held_swap;
    costed_segments <= held_segments;
    costed_address <= held_address;
    costed_learnt <= !scheduler_first ? held_learnt : 29'h0;
    costed_channel <= {({held_systematic[7], held_systematic[7:0]} + {held_systematic[15], held_systematic[15:8]}),
        held_systematic[7], held_systematic[7:0], held_systematic[15], held_systematic[15:8]};
    costed_parity_llrs <= scheduler_natural ? held_both_parities[15:0] : held_both_parities[31:16];
    summed_turn <= costed_turn;
    summed_swap <= costed_swap;
    summed_segments <= costed_segments;
    summed_address <= costed_address;
    summed_words <= {({costed_channel[26], costed_channel[26:18]} + {costed_learnt[28], costed_learnt[28:20]}),
        ({costed_channel[17], costed_channel[17:9]} + {costed_learnt[19], costed_learnt[19:11]}),
        ({costed_channel[8], costed_channel[8:0]} + {costed_learnt[10], costed_learnt[10:2]}), costed_learnt[1:0]};
    summed_parities <= {({costed_parity_llrs[7], costed_parity_llrs[7:0]} +
        {costed_parity_llrs[15], costed_parity_llrs[15:8]}), costed_parity_llrs[7], costed_parity_llrs[7:0],
        costed_parity_llrs[15], costed_parity_llrs[15:8]};
    step0_turn <= summed_turn;
    step0_parities <= summed_parities;
    step0_inputs <= summed_swap ? {word0[31:22], word0[11:2], word0[21:12]} : word0[31:2];
    step0_tag <= {summed_address[11:1], summed_segments, summed_swap, word0[1:0]};
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] parity0 [0:2399];

  always @(posedge clk) begin
    if (loader_write_valid) parity0[parity0_write_address] <= parity0_write_data;
  end

  always @(posedge clk) begin
    if (parity0_read_enable) parity0_read <= parity0[parity0_read_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] systematic0 [0:2399];

  always @(posedge clk) begin
    if (loader_write_valid) systematic0[systematic0_write_address] <= systematic0_write_data;
  end

  always @(posedge clk) begin
    if (parity0_read_enable) systematic0_read <= systematic0[placed_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [28:0] learnt0 [0:2399];

  always @(posedge clk) begin
    if (bank0_valid) learnt0[bank0_address] <= learnt0_write_data;
  end

  always @(posedge clk) begin
    if (parity0_read_enable) learnt0_read <= learnt0[placed_address];
  end

  wire unused_bits = summed_address[0];
endmodule

// Decodes two segments in turn, a step a clock.
// Described in Recursion.java, Metrics.java, SoftOutput.java, WindowSequencer.java, BackwardEdges.java,
// ForwardEdges.java, SisoEngine.java.
module harqgen_ctc_decoder_engine0 (
  input  wire        clk,
  input  wire        rst,
  // pass_*
  input  wire [10:0] pass_last_offset,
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
  input  wire [26:0] step_parities,
  input  wire [29:0] step_inputs,
  input  wire [14:0] step_tag,
  // edge_*
  input  wire [95:0] edge_before,
  input  wire [95:0] edge_after,
  // result_*
  output wire        result_valid,
  output wire        result_last,
  output wire [14:0] result_tag,
  output wire [1:0]  result_decision,
  output wire [26:0] result_extrinsic,
  // single signals
  output wire [95:0] forward,
  output wire [95:0] backward
);

  wire        window_begins;
  reg         window_turn;
  reg  [11:0] window_left;
  reg         window_running;
  reg  [6:0]  window_address;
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
  wire [5:0]  window_announced_within;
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
  wire [95:0] alpha_first;
  wire [95:0] alpha_second;
  wire        alpha_opens_turn;
  reg  [95:0] alpha_edge;
  reg  [10:0] alpha_cost01;
  reg  [10:0] alpha_cost02;
  reg  [10:0] alpha_cost03;
  reg  [10:0] alpha_cost10;
  reg  [10:0] alpha_cost11;
  reg  [10:0] alpha_cost12;
  reg  [10:0] alpha_cost13;
  reg  [10:0] alpha_cost20;
  reg  [10:0] alpha_cost21;
  reg  [10:0] alpha_cost22;
  reg  [10:0] alpha_cost23;
  reg  [10:0] alpha_cost30;
  reg  [10:0] alpha_cost31;
  reg  [10:0] alpha_cost32;
  reg  [10:0] alpha_cost33;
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
  wire [11:0] alpha_to0_added2;
  wire [11:0] alpha_to0_added3;
  reg  [11:0] alpha_to0_sum0;
  reg  [11:0] alpha_to0_sum1_n;
  reg  [11:0] alpha_to0_sum2;
  reg  [11:0] alpha_to0_sum3_n;
  reg         alpha_to0_first_wins0;
  wire [11:0] alpha_to0_winner0;
  reg         alpha_to0_first_wins1;
  wire [11:0] alpha_to0_winner1;
  wire [11:0] alpha_to1_added0;
  wire [11:0] alpha_to1_added1;
  wire [11:0] alpha_to1_added2;
  wire [11:0] alpha_to1_added3;
  reg  [11:0] alpha_to1_sum0;
  reg  [11:0] alpha_to1_sum1_n;
  reg  [11:0] alpha_to1_sum2;
  reg  [11:0] alpha_to1_sum3_n;
  reg         alpha_to1_first_wins0;
  wire [11:0] alpha_to1_winner0;
  reg         alpha_to1_first_wins1;
  wire [11:0] alpha_to1_winner1;
  wire [11:0] alpha_to2_added0;
  wire [11:0] alpha_to2_added1;
  wire [11:0] alpha_to2_added2;
  wire [11:0] alpha_to2_added3;
  reg  [11:0] alpha_to2_sum0;
  reg  [11:0] alpha_to2_sum1_n;
  reg  [11:0] alpha_to2_sum2;
  reg  [11:0] alpha_to2_sum3_n;
  reg         alpha_to2_first_wins0;
  wire [11:0] alpha_to2_winner0;
  reg         alpha_to2_first_wins1;
  wire [11:0] alpha_to2_winner1;
  wire [11:0] alpha_to3_added0;
  wire [11:0] alpha_to3_added1;
  wire [11:0] alpha_to3_added2;
  wire [11:0] alpha_to3_added3;
  reg  [11:0] alpha_to3_sum0;
  reg  [11:0] alpha_to3_sum1_n;
  reg  [11:0] alpha_to3_sum2;
  reg  [11:0] alpha_to3_sum3_n;
  reg         alpha_to3_first_wins0;
  wire [11:0] alpha_to3_winner0;
  reg         alpha_to3_first_wins1;
  wire [11:0] alpha_to3_winner1;
  wire [11:0] alpha_to4_added0;
  wire [11:0] alpha_to4_added1;
  wire [11:0] alpha_to4_added2;
  wire [11:0] alpha_to4_added3;
  reg  [11:0] alpha_to4_sum0;
  reg  [11:0] alpha_to4_sum1_n;
  reg  [11:0] alpha_to4_sum2;
  reg  [11:0] alpha_to4_sum3_n;
  reg         alpha_to4_first_wins0;
  wire [11:0] alpha_to4_winner0;
  reg         alpha_to4_first_wins1;
  wire [11:0] alpha_to4_winner1;
  wire [11:0] alpha_to5_added0;
  wire [11:0] alpha_to5_added1;
  wire [11:0] alpha_to5_added2;
  wire [11:0] alpha_to5_added3;
  reg  [11:0] alpha_to5_sum0;
  reg  [11:0] alpha_to5_sum1_n;
  reg  [11:0] alpha_to5_sum2;
  reg  [11:0] alpha_to5_sum3_n;
  reg         alpha_to5_first_wins0;
  wire [11:0] alpha_to5_winner0;
  reg         alpha_to5_first_wins1;
  wire [11:0] alpha_to5_winner1;
  wire [11:0] alpha_to6_added0;
  wire [11:0] alpha_to6_added1;
  wire [11:0] alpha_to6_added2;
  wire [11:0] alpha_to6_added3;
  reg  [11:0] alpha_to6_sum0;
  reg  [11:0] alpha_to6_sum1_n;
  reg  [11:0] alpha_to6_sum2;
  reg  [11:0] alpha_to6_sum3_n;
  reg         alpha_to6_first_wins0;
  wire [11:0] alpha_to6_winner0;
  reg         alpha_to6_first_wins1;
  wire [11:0] alpha_to6_winner1;
  wire [11:0] alpha_to7_added0;
  wire [11:0] alpha_to7_added1;
  wire [11:0] alpha_to7_added2;
  wire [11:0] alpha_to7_added3;
  reg  [11:0] alpha_to7_sum0;
  reg  [11:0] alpha_to7_sum1_n;
  reg  [11:0] alpha_to7_sum2;
  reg  [11:0] alpha_to7_sum3_n;
  reg         alpha_to7_first_wins0;
  wire [11:0] alpha_to7_winner0;
  reg         alpha_to7_first_wins1;
  wire [11:0] alpha_to7_winner1;
  reg         alpha_ending1_valid;
  reg         alpha_ending1_turn;
  reg         alpha_ending1_closing;
  reg         alpha_ending2_valid;
  reg         alpha_ending2_turn;
  reg         alpha_ending2_closing;
  reg         alpha_second_moves;
  reg  [95:0] alpha_second_newer;
  reg  [95:0] alpha_second_older;
  reg         alpha_first_moves;
  reg  [95:0] alpha_first_newer;
  reg  [95:0] alpha_first_older;
  reg  [6:0]  window_address1;
  reg  [71:0] step_read;
  reg  [71:0] step_reversed;
  reg         window_announced_early_valid;
  reg         window_announced_early_turn;
  reg  [5:0]  window_announced_early_window;
  reg  [5:0]  window_announced_early_within;
  wire        beta_announced_turn;
  wire [5:0]  beta_announced_window;
  reg         beta_is_long;
  wire        beta_last_window;
  wire        beta_fresh;
  reg  [7:0]  beta_asked_address;
  reg         beta_asked_fresh;
  reg  [95:0] beta_stored;
  reg  [95:0] beta_fetched;
  reg         beta_known1;
  reg         beta_known2;
  reg  [95:0] beta_edge;
  reg  [10:0] beta_cost01;
  reg  [10:0] beta_cost02;
  reg  [10:0] beta_cost03;
  reg  [10:0] beta_cost10;
  reg  [10:0] beta_cost11;
  reg  [10:0] beta_cost12;
  reg  [10:0] beta_cost13;
  reg  [10:0] beta_cost20;
  reg  [10:0] beta_cost21;
  reg  [10:0] beta_cost22;
  reg  [10:0] beta_cost23;
  reg  [10:0] beta_cost30;
  reg  [10:0] beta_cost31;
  reg  [10:0] beta_cost32;
  reg  [10:0] beta_cost33;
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
  wire [11:0] beta_to0_added2;
  wire [11:0] beta_to0_added3;
  reg  [11:0] beta_to0_sum0;
  reg  [11:0] beta_to0_sum1_n;
  reg  [11:0] beta_to0_sum2;
  reg  [11:0] beta_to0_sum3_n;
  reg         beta_to0_first_wins0;
  wire [11:0] beta_to0_winner0;
  reg         beta_to0_first_wins1;
  wire [11:0] beta_to0_winner1;
  wire [11:0] beta_to1_added0;
  wire [11:0] beta_to1_added1;
  wire [11:0] beta_to1_added2;
  wire [11:0] beta_to1_added3;
  reg  [11:0] beta_to1_sum0;
  reg  [11:0] beta_to1_sum1_n;
  reg  [11:0] beta_to1_sum2;
  reg  [11:0] beta_to1_sum3_n;
  reg         beta_to1_first_wins0;
  wire [11:0] beta_to1_winner0;
  reg         beta_to1_first_wins1;
  wire [11:0] beta_to1_winner1;
  wire [11:0] beta_to2_added0;
  wire [11:0] beta_to2_added1;
  wire [11:0] beta_to2_added2;
  wire [11:0] beta_to2_added3;
  reg  [11:0] beta_to2_sum0;
  reg  [11:0] beta_to2_sum1_n;
  reg  [11:0] beta_to2_sum2;
  reg  [11:0] beta_to2_sum3_n;
  reg         beta_to2_first_wins0;
  wire [11:0] beta_to2_winner0;
  reg         beta_to2_first_wins1;
  wire [11:0] beta_to2_winner1;
  wire [11:0] beta_to3_added0;
  wire [11:0] beta_to3_added1;
  wire [11:0] beta_to3_added2;
  wire [11:0] beta_to3_added3;
  reg  [11:0] beta_to3_sum0;
  reg  [11:0] beta_to3_sum1_n;
  reg  [11:0] beta_to3_sum2;
  reg  [11:0] beta_to3_sum3_n;
  reg         beta_to3_first_wins0;
  wire [11:0] beta_to3_winner0;
  reg         beta_to3_first_wins1;
  wire [11:0] beta_to3_winner1;
  wire [11:0] beta_to4_added0;
  wire [11:0] beta_to4_added1;
  wire [11:0] beta_to4_added2;
  wire [11:0] beta_to4_added3;
  reg  [11:0] beta_to4_sum0;
  reg  [11:0] beta_to4_sum1_n;
  reg  [11:0] beta_to4_sum2;
  reg  [11:0] beta_to4_sum3_n;
  reg         beta_to4_first_wins0;
  wire [11:0] beta_to4_winner0;
  reg         beta_to4_first_wins1;
  wire [11:0] beta_to4_winner1;
  wire [11:0] beta_to5_added0;
  wire [11:0] beta_to5_added1;
  wire [11:0] beta_to5_added2;
  wire [11:0] beta_to5_added3;
  reg  [11:0] beta_to5_sum0;
  reg  [11:0] beta_to5_sum1_n;
  reg  [11:0] beta_to5_sum2;
  reg  [11:0] beta_to5_sum3_n;
  reg         beta_to5_first_wins0;
  wire [11:0] beta_to5_winner0;
  reg         beta_to5_first_wins1;
  wire [11:0] beta_to5_winner1;
  wire [11:0] beta_to6_added0;
  wire [11:0] beta_to6_added1;
  wire [11:0] beta_to6_added2;
  wire [11:0] beta_to6_added3;
  reg  [11:0] beta_to6_sum0;
  reg  [11:0] beta_to6_sum1_n;
  reg  [11:0] beta_to6_sum2;
  reg  [11:0] beta_to6_sum3_n;
  reg         beta_to6_first_wins0;
  wire [11:0] beta_to6_winner0;
  reg         beta_to6_first_wins1;
  wire [11:0] beta_to6_winner1;
  wire [11:0] beta_to7_added0;
  wire [11:0] beta_to7_added1;
  wire [11:0] beta_to7_added2;
  wire [11:0] beta_to7_added3;
  reg  [11:0] beta_to7_sum0;
  reg  [11:0] beta_to7_sum1_n;
  reg  [11:0] beta_to7_sum2;
  reg  [11:0] beta_to7_sum3_n;
  reg         beta_to7_first_wins0;
  wire [11:0] beta_to7_winner0;
  reg         beta_to7_first_wins1;
  wire [11:0] beta_to7_winner1;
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
  reg  [6:0]  window_address2;
  reg  [6:0]  window_address3;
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
  reg  [11:0] soft_value2_path0;
  reg  [11:0] soft_value2_path1_n;
  reg  [11:0] soft_value2_path2;
  reg  [11:0] soft_value2_path3_n;
  reg  [11:0] soft_value2_path4;
  reg  [11:0] soft_value2_path5_n;
  reg  [11:0] soft_value2_path6;
  reg  [11:0] soft_value2_path7_n;
  reg  [11:0] soft_value2_of_two0;
  reg  [11:0] soft_value2_of_two1_n;
  reg  [11:0] soft_value2_of_two2;
  reg  [11:0] soft_value2_of_two3_n;
  reg  [11:0] soft_value2_of_four0;
  reg  [11:0] soft_value2_of_four1_n;
  reg  [11:0] soft_value2_best;
  reg  [11:0] soft_value3_path0;
  reg  [11:0] soft_value3_path1_n;
  reg  [11:0] soft_value3_path2;
  reg  [11:0] soft_value3_path3_n;
  reg  [11:0] soft_value3_path4;
  reg  [11:0] soft_value3_path5_n;
  reg  [11:0] soft_value3_path6;
  reg  [11:0] soft_value3_path7_n;
  reg  [11:0] soft_value3_of_two0;
  reg  [11:0] soft_value3_of_two1_n;
  reg  [11:0] soft_value3_of_two2;
  reg  [11:0] soft_value3_of_two3_n;
  reg  [11:0] soft_value3_of_four0;
  reg  [11:0] soft_value3_of_four1_n;
  reg  [11:0] soft_value3_best;
  reg  [11:0] soft_total1;
  reg  [11:0] soft_total2;
  reg  [11:0] soft_total3;
  reg         soft_totalled1_valid;
  reg         soft_totalled1_last;
  reg  [29:0] soft_totalled1_inputs;
  reg  [14:0] soft_totalled1_tag;
  reg         soft_totalled2_valid;
  reg         soft_totalled2_last;
  reg  [29:0] soft_totalled2_inputs;
  reg  [14:0] soft_totalled2_tag;
  reg         soft_totalled3_valid;
  reg         soft_totalled3_last;
  reg  [29:0] soft_totalled3_inputs;
  reg  [14:0] soft_totalled3_tag;
  reg         soft_totalled4_valid;
  reg         soft_totalled4_last;
  reg  [29:0] soft_totalled4_inputs;
  reg  [14:0] soft_totalled4_tag;
  reg         soft_totalled5_valid;
  reg         soft_totalled5_last;
  reg  [29:0] soft_totalled5_inputs;
  reg  [14:0] soft_totalled5_tag;
  reg         soft_totalled6_valid;
  reg         soft_totalled6_last;
  reg  [29:0] soft_totalled6_inputs;
  reg  [14:0] soft_totalled6_tag;
  reg         soft_totalled7_valid;
  reg         soft_totalled7_last;
  reg  [29:0] soft_totalled7_inputs;
  reg  [14:0] soft_totalled7_tag;
  reg  [11:0] soft_learnt1;
  reg  [11:0] soft_learnt2;
  reg  [11:0] soft_learnt3;
  wire        soft_round0_0_low_wins;
  reg         soft_round0_0_bit0;
  reg  [11:0] soft_round0_0;
  wire        soft_round0_1_low_wins;
  reg         soft_round0_1_bit0;
  reg  [11:0] soft_round0_1;
  wire        soft_round1_0_low_wins;
  reg         soft_round1_0_bit0;
  reg         soft_round1_0_bit1;
  reg         soft_decided1_valid;
  reg         soft_decided1_last;
  reg  [14:0] soft_decided1_tag;
  reg         soft_decided2_valid;
  reg         soft_decided2_last;
  reg  [14:0] soft_decided2_tag;
  reg  [11:0] soft_least0_0;
  reg  [11:0] soft_least0_1;
  reg  [11:0] soft_least1_0;
  reg  [11:0] soft_waiting1_1;
  reg  [11:0] soft_waiting1_2;
  reg  [11:0] soft_waiting2_1;
  reg  [11:0] soft_waiting2_2;
  reg  [11:0] soft_waiting3_1;
  reg  [11:0] soft_waiting3_2;
  reg  [11:0] soft_above0;
  reg  [11:0] soft_above1;
  reg  [11:0] soft_above2;
  reg  [11:0] soft_above3;
  reg  [8:0]  soft_limited0;
  reg  [8:0]  soft_limited1;
  reg  [8:0]  soft_limited2;
  reg  [8:0]  soft_limited3;
  reg  [8:0]  soft_scaled0;
  reg  [8:0]  soft_scaled1;
  reg  [8:0]  soft_scaled2;
  reg  [8:0]  soft_scaled3;
  reg  [7:0]  soft_handed0;
  reg  [7:0]  soft_handed1;
  reg  [7:0]  soft_handed2;
  reg  [7:0]  soft_handed3;
  reg  [26:0] soft_extrinsic;
  reg         soft_out1_valid;
  reg         soft_out1_last;
  reg  [14:0] soft_out1_tag;
  reg  [1:0]  soft_out1_decision;
  reg         soft_out2_valid;
  reg         soft_out2_last;
  reg  [14:0] soft_out2_tag;
  reg  [1:0]  soft_out2_decision;
  reg         soft_out3_valid;
  reg         soft_out3_last;
  reg  [14:0] soft_out3_tag;
  reg  [1:0]  soft_out3_decision;
  reg         soft_out4_valid;
  reg         soft_out4_last;
  reg  [14:0] soft_out4_tag;
  reg  [1:0]  soft_out4_decision;
  reg         soft_out5_valid;
  reg         soft_out5_last;
  reg  [14:0] soft_out5_tag;
  reg  [1:0]  soft_out5_decision;
  reg         soft_out6_valid;
  reg         soft_out6_last;
  reg  [14:0] soft_out6_tag;
  reg  [1:0]  soft_out6_decision;
  wire [11:0] alpha_to0_first_wins0_difference;
  wire [11:0] alpha_to0_first_wins1_difference;
  wire [11:0] alpha_reached0_sum;
  wire [11:0] alpha_to1_first_wins0_difference;
  wire [11:0] alpha_to1_first_wins1_difference;
  wire [11:0] alpha_reached1_sum;
  wire [11:0] alpha_to2_first_wins0_difference;
  wire [11:0] alpha_to2_first_wins1_difference;
  wire [11:0] alpha_reached2_sum;
  wire [11:0] alpha_to3_first_wins0_difference;
  wire [11:0] alpha_to3_first_wins1_difference;
  wire [11:0] alpha_reached3_sum;
  wire [11:0] alpha_to4_first_wins0_difference;
  wire [11:0] alpha_to4_first_wins1_difference;
  wire [11:0] alpha_reached4_sum;
  wire [11:0] alpha_to5_first_wins0_difference;
  wire [11:0] alpha_to5_first_wins1_difference;
  wire [11:0] alpha_reached5_sum;
  wire [11:0] alpha_to6_first_wins0_difference;
  wire [11:0] alpha_to6_first_wins1_difference;
  wire [11:0] alpha_reached6_sum;
  wire [11:0] alpha_to7_first_wins0_difference;
  wire [11:0] alpha_to7_first_wins1_difference;
  wire [11:0] alpha_reached7_sum;
  wire        step_stack_write_enable;
  wire [71:0] step_stack_write_data;
  wire [5:0]  window_announced_early_window_sum;
  wire [11:0] beta_to0_first_wins0_difference;
  wire [11:0] beta_to0_first_wins1_difference;
  wire [11:0] beta_reached0_sum;
  wire [11:0] beta_to1_first_wins0_difference;
  wire [11:0] beta_to1_first_wins1_difference;
  wire [11:0] beta_reached1_sum;
  wire [11:0] beta_to2_first_wins0_difference;
  wire [11:0] beta_to2_first_wins1_difference;
  wire [11:0] beta_reached2_sum;
  wire [11:0] beta_to3_first_wins0_difference;
  wire [11:0] beta_to3_first_wins1_difference;
  wire [11:0] beta_reached3_sum;
  wire [11:0] beta_to4_first_wins0_difference;
  wire [11:0] beta_to4_first_wins1_difference;
  wire [11:0] beta_reached4_sum;
  wire [11:0] beta_to5_first_wins0_difference;
  wire [11:0] beta_to5_first_wins1_difference;
  wire [11:0] beta_reached5_sum;
  wire [11:0] beta_to6_first_wins0_difference;
  wire [11:0] beta_to6_first_wins1_difference;
  wire [11:0] beta_reached6_sum;
  wire [11:0] beta_to7_first_wins0_difference;
  wire [11:0] beta_to7_first_wins1_difference;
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
  wire [11:0] soft_value2_of_two0_sum;
  wire [11:0] soft_value2_of_two1_n_sum;
  wire [11:0] soft_value2_of_two2_sum;
  wire [11:0] soft_value2_of_two3_n_sum;
  wire [11:0] soft_value2_of_four0_sum;
  wire [11:0] soft_value2_of_four1_n_sum;
  wire [11:0] soft_value2_best_sum;
  wire [11:0] soft_value3_of_two0_sum;
  wire [11:0] soft_value3_of_two1_n_sum;
  wire [11:0] soft_value3_of_two2_sum;
  wire [11:0] soft_value3_of_two3_n_sum;
  wire [11:0] soft_value3_of_four0_sum;
  wire [11:0] soft_value3_of_four1_n_sum;
  wire [11:0] soft_value3_best_sum;
  wire [11:0] soft_round0_0_low_wins_difference;
  wire [11:0] soft_round0_1_low_wins_difference;
  wire [11:0] soft_round1_0_low_wins_difference;
  wire [11:0] soft_least0_1_sum;
  wire [11:0] soft_least1_0_sum;
  wire [9:0]  soft_scaled0_difference;
  wire [9:0]  soft_scaled1_difference;
  wire [9:0]  soft_scaled2_difference;
  wire [9:0]  soft_scaled3_difference;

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
  assign alpha_to0_added1 = alpha_state1 + {alpha_cost23[10], alpha_cost23};
  assign alpha_to0_added2 = alpha_state6 + {alpha_cost12[10], alpha_cost12};
  assign alpha_to0_added3 = alpha_state7 + {alpha_cost31[10], alpha_cost31};
  assign alpha_to0_first_wins0_difference = alpha_to0_added0 - alpha_to0_added1;
  assign alpha_to0_winner0 = alpha_to0_first_wins0 ? alpha_to0_sum0 : ~alpha_to0_sum1_n;
  assign alpha_to0_first_wins1_difference = alpha_to0_added2 - alpha_to0_added3;
  assign alpha_to0_winner1 = alpha_to0_first_wins1 ? alpha_to0_sum2 : ~alpha_to0_sum3_n;
  assign alpha_reached0_sum = alpha_to0_winner0 + ~alpha_to0_winner1;
  assign alpha_to1_added0 = alpha_state2 + {alpha_cost02[10], alpha_cost02};
  assign alpha_to1_added1 = alpha_state3 + {alpha_cost21[10], alpha_cost21};
  assign alpha_to1_added2 = alpha_state4 + {alpha_cost10[10], alpha_cost10};
  assign alpha_to1_added3 = alpha_state5 + {alpha_cost33[10], alpha_cost33};
  assign alpha_to1_first_wins0_difference = alpha_to1_added0 - alpha_to1_added1;
  assign alpha_to1_winner0 = alpha_to1_first_wins0 ? alpha_to1_sum0 : ~alpha_to1_sum1_n;
  assign alpha_to1_first_wins1_difference = alpha_to1_added2 - alpha_to1_added3;
  assign alpha_to1_winner1 = alpha_to1_first_wins1 ? alpha_to1_sum2 : ~alpha_to1_sum3_n;
  assign alpha_reached1_sum = alpha_to1_winner0 + ~alpha_to1_winner1;
  assign alpha_to2_added0 = alpha_state2 + {alpha_cost32[10], alpha_cost32};
  assign alpha_to2_added1 = alpha_state3 + {alpha_cost11[10], alpha_cost11};
  assign alpha_to2_added2 = alpha_state4 + {alpha_cost20[10], alpha_cost20};
  assign alpha_to2_added3 = alpha_state5 + {alpha_cost03[10], alpha_cost03};
  assign alpha_to2_first_wins0_difference = alpha_to2_added0 - alpha_to2_added1;
  assign alpha_to2_winner0 = alpha_to2_first_wins0 ? alpha_to2_sum0 : ~alpha_to2_sum1_n;
  assign alpha_to2_first_wins1_difference = alpha_to2_added2 - alpha_to2_added3;
  assign alpha_to2_winner1 = alpha_to2_first_wins1 ? alpha_to2_sum2 : ~alpha_to2_sum3_n;
  assign alpha_reached2_sum = alpha_to2_winner0 + ~alpha_to2_winner1;
  assign alpha_to3_added0 = alpha_state0 + {alpha_cost30[10], alpha_cost30};
  assign alpha_to3_added1 = alpha_state1 + {alpha_cost13[10], alpha_cost13};
  assign alpha_to3_added2 = alpha_state6 + {alpha_cost22[10], alpha_cost22};
  assign alpha_to3_added3 = alpha_state7 + {alpha_cost01[10], alpha_cost01};
  assign alpha_to3_first_wins0_difference = alpha_to3_added0 - alpha_to3_added1;
  assign alpha_to3_winner0 = alpha_to3_first_wins0 ? alpha_to3_sum0 : ~alpha_to3_sum1_n;
  assign alpha_to3_first_wins1_difference = alpha_to3_added2 - alpha_to3_added3;
  assign alpha_to3_winner1 = alpha_to3_first_wins1 ? alpha_to3_sum2 : ~alpha_to3_sum3_n;
  assign alpha_reached3_sum = alpha_to3_winner0 + ~alpha_to3_winner1;
  assign alpha_to4_added0 = alpha_state0 + {alpha_cost23[10], alpha_cost23};
  assign alpha_to4_added1 = alpha_state1;
  assign alpha_to4_added2 = alpha_state6 + {alpha_cost31[10], alpha_cost31};
  assign alpha_to4_added3 = alpha_state7 + {alpha_cost12[10], alpha_cost12};
  assign alpha_to4_first_wins0_difference = alpha_to4_added0 - alpha_to4_added1;
  assign alpha_to4_winner0 = alpha_to4_first_wins0 ? alpha_to4_sum0 : ~alpha_to4_sum1_n;
  assign alpha_to4_first_wins1_difference = alpha_to4_added2 - alpha_to4_added3;
  assign alpha_to4_winner1 = alpha_to4_first_wins1 ? alpha_to4_sum2 : ~alpha_to4_sum3_n;
  assign alpha_reached4_sum = alpha_to4_winner0 + ~alpha_to4_winner1;
  assign alpha_to5_added0 = alpha_state2 + {alpha_cost21[10], alpha_cost21};
  assign alpha_to5_added1 = alpha_state3 + {alpha_cost02[10], alpha_cost02};
  assign alpha_to5_added2 = alpha_state4 + {alpha_cost33[10], alpha_cost33};
  assign alpha_to5_added3 = alpha_state5 + {alpha_cost10[10], alpha_cost10};
  assign alpha_to5_first_wins0_difference = alpha_to5_added0 - alpha_to5_added1;
  assign alpha_to5_winner0 = alpha_to5_first_wins0 ? alpha_to5_sum0 : ~alpha_to5_sum1_n;
  assign alpha_to5_first_wins1_difference = alpha_to5_added2 - alpha_to5_added3;
  assign alpha_to5_winner1 = alpha_to5_first_wins1 ? alpha_to5_sum2 : ~alpha_to5_sum3_n;
  assign alpha_reached5_sum = alpha_to5_winner0 + ~alpha_to5_winner1;
  assign alpha_to6_added0 = alpha_state2 + {alpha_cost11[10], alpha_cost11};
  assign alpha_to6_added1 = alpha_state3 + {alpha_cost32[10], alpha_cost32};
  assign alpha_to6_added2 = alpha_state4 + {alpha_cost03[10], alpha_cost03};
  assign alpha_to6_added3 = alpha_state5 + {alpha_cost20[10], alpha_cost20};
  assign alpha_to6_first_wins0_difference = alpha_to6_added0 - alpha_to6_added1;
  assign alpha_to6_winner0 = alpha_to6_first_wins0 ? alpha_to6_sum0 : ~alpha_to6_sum1_n;
  assign alpha_to6_first_wins1_difference = alpha_to6_added2 - alpha_to6_added3;
  assign alpha_to6_winner1 = alpha_to6_first_wins1 ? alpha_to6_sum2 : ~alpha_to6_sum3_n;
  assign alpha_reached6_sum = alpha_to6_winner0 + ~alpha_to6_winner1;
  assign alpha_to7_added0 = alpha_state0 + {alpha_cost13[10], alpha_cost13};
  assign alpha_to7_added1 = alpha_state1 + {alpha_cost30[10], alpha_cost30};
  assign alpha_to7_added2 = alpha_state6 + {alpha_cost01[10], alpha_cost01};
  assign alpha_to7_added3 = alpha_state7 + {alpha_cost22[10], alpha_cost22};
  assign alpha_to7_first_wins0_difference = alpha_to7_added0 - alpha_to7_added1;
  assign alpha_to7_winner0 = alpha_to7_first_wins0 ? alpha_to7_sum0 : ~alpha_to7_sum1_n;
  assign alpha_to7_first_wins1_difference = alpha_to7_added2 - alpha_to7_added3;
  assign alpha_to7_winner1 = alpha_to7_first_wins1 ? alpha_to7_sum2 : ~alpha_to7_sum3_n;
  assign alpha_reached7_sum = alpha_to7_winner0 + ~alpha_to7_winner1;
  assign alpha_second = alpha_second_older;
  assign alpha_first = alpha_first_older;
  assign step_stack_write_enable = 1'b1;
  assign step_stack_write_data = {step_tag, step_parities, step_inputs};
  assign window_announced_early_window_sum = window_left[11:6] + 6'd1;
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
  assign beta_to0_added1 = beta_state7 + {beta_cost13[10], beta_cost13};
  assign beta_to0_added2 = beta_state4 + {beta_cost23[10], beta_cost23};
  assign beta_to0_added3 = beta_state3 + {beta_cost30[10], beta_cost30};
  assign beta_to0_first_wins0_difference = beta_to0_added0 - beta_to0_added1;
  assign beta_to0_winner0 = beta_to0_first_wins0 ? beta_to0_sum0 : ~beta_to0_sum1_n;
  assign beta_to0_first_wins1_difference = beta_to0_added2 - beta_to0_added3;
  assign beta_to0_winner1 = beta_to0_first_wins1 ? beta_to0_sum2 : ~beta_to0_sum3_n;
  assign beta_reached0_sum = beta_to0_winner0 + ~beta_to0_winner1;
  assign beta_to1_added0 = beta_state4;
  assign beta_to1_added1 = beta_state3 + {beta_cost13[10], beta_cost13};
  assign beta_to1_added2 = beta_state0 + {beta_cost23[10], beta_cost23};
  assign beta_to1_added3 = beta_state7 + {beta_cost30[10], beta_cost30};
  assign beta_to1_first_wins0_difference = beta_to1_added0 - beta_to1_added1;
  assign beta_to1_winner0 = beta_to1_first_wins0 ? beta_to1_sum0 : ~beta_to1_sum1_n;
  assign beta_to1_first_wins1_difference = beta_to1_added2 - beta_to1_added3;
  assign beta_to1_winner1 = beta_to1_first_wins1 ? beta_to1_sum2 : ~beta_to1_sum3_n;
  assign beta_reached1_sum = beta_to1_winner0 + ~beta_to1_winner1;
  assign beta_to2_added0 = beta_state1 + {beta_cost02[10], beta_cost02};
  assign beta_to2_added1 = beta_state6 + {beta_cost11[10], beta_cost11};
  assign beta_to2_added2 = beta_state5 + {beta_cost21[10], beta_cost21};
  assign beta_to2_added3 = beta_state2 + {beta_cost32[10], beta_cost32};
  assign beta_to2_first_wins0_difference = beta_to2_added0 - beta_to2_added1;
  assign beta_to2_winner0 = beta_to2_first_wins0 ? beta_to2_sum0 : ~beta_to2_sum1_n;
  assign beta_to2_first_wins1_difference = beta_to2_added2 - beta_to2_added3;
  assign beta_to2_winner1 = beta_to2_first_wins1 ? beta_to2_sum2 : ~beta_to2_sum3_n;
  assign beta_reached2_sum = beta_to2_winner0 + ~beta_to2_winner1;
  assign beta_to3_added0 = beta_state5 + {beta_cost02[10], beta_cost02};
  assign beta_to3_added1 = beta_state2 + {beta_cost11[10], beta_cost11};
  assign beta_to3_added2 = beta_state1 + {beta_cost21[10], beta_cost21};
  assign beta_to3_added3 = beta_state6 + {beta_cost32[10], beta_cost32};
  assign beta_to3_first_wins0_difference = beta_to3_added0 - beta_to3_added1;
  assign beta_to3_winner0 = beta_to3_first_wins0 ? beta_to3_sum0 : ~beta_to3_sum1_n;
  assign beta_to3_first_wins1_difference = beta_to3_added2 - beta_to3_added3;
  assign beta_to3_winner1 = beta_to3_first_wins1 ? beta_to3_sum2 : ~beta_to3_sum3_n;
  assign beta_reached3_sum = beta_to3_winner0 + ~beta_to3_winner1;
  assign beta_to4_added0 = beta_state6 + {beta_cost03[10], beta_cost03};
  assign beta_to4_added1 = beta_state1 + {beta_cost10[10], beta_cost10};
  assign beta_to4_added2 = beta_state2 + {beta_cost20[10], beta_cost20};
  assign beta_to4_added3 = beta_state5 + {beta_cost33[10], beta_cost33};
  assign beta_to4_first_wins0_difference = beta_to4_added0 - beta_to4_added1;
  assign beta_to4_winner0 = beta_to4_first_wins0 ? beta_to4_sum0 : ~beta_to4_sum1_n;
  assign beta_to4_first_wins1_difference = beta_to4_added2 - beta_to4_added3;
  assign beta_to4_winner1 = beta_to4_first_wins1 ? beta_to4_sum2 : ~beta_to4_sum3_n;
  assign beta_reached4_sum = beta_to4_winner0 + ~beta_to4_winner1;
  assign beta_to5_added0 = beta_state2 + {beta_cost03[10], beta_cost03};
  assign beta_to5_added1 = beta_state5 + {beta_cost10[10], beta_cost10};
  assign beta_to5_added2 = beta_state6 + {beta_cost20[10], beta_cost20};
  assign beta_to5_added3 = beta_state1 + {beta_cost33[10], beta_cost33};
  assign beta_to5_first_wins0_difference = beta_to5_added0 - beta_to5_added1;
  assign beta_to5_winner0 = beta_to5_first_wins0 ? beta_to5_sum0 : ~beta_to5_sum1_n;
  assign beta_to5_first_wins1_difference = beta_to5_added2 - beta_to5_added3;
  assign beta_to5_winner1 = beta_to5_first_wins1 ? beta_to5_sum2 : ~beta_to5_sum3_n;
  assign beta_reached5_sum = beta_to5_winner0 + ~beta_to5_winner1;
  assign beta_to6_added0 = beta_state7 + {beta_cost01[10], beta_cost01};
  assign beta_to6_added1 = beta_state0 + {beta_cost12[10], beta_cost12};
  assign beta_to6_added2 = beta_state3 + {beta_cost22[10], beta_cost22};
  assign beta_to6_added3 = beta_state4 + {beta_cost31[10], beta_cost31};
  assign beta_to6_first_wins0_difference = beta_to6_added0 - beta_to6_added1;
  assign beta_to6_winner0 = beta_to6_first_wins0 ? beta_to6_sum0 : ~beta_to6_sum1_n;
  assign beta_to6_first_wins1_difference = beta_to6_added2 - beta_to6_added3;
  assign beta_to6_winner1 = beta_to6_first_wins1 ? beta_to6_sum2 : ~beta_to6_sum3_n;
  assign beta_reached6_sum = beta_to6_winner0 + ~beta_to6_winner1;
  assign beta_to7_added0 = beta_state3 + {beta_cost01[10], beta_cost01};
  assign beta_to7_added1 = beta_state4 + {beta_cost12[10], beta_cost12};
  assign beta_to7_added2 = beta_state7 + {beta_cost22[10], beta_cost22};
  assign beta_to7_added3 = beta_state0 + {beta_cost31[10], beta_cost31};
  assign beta_to7_first_wins0_difference = beta_to7_added0 - beta_to7_added1;
  assign beta_to7_winner0 = beta_to7_first_wins0 ? beta_to7_sum0 : ~beta_to7_sum1_n;
  assign beta_to7_first_wins1_difference = beta_to7_added2 - beta_to7_added3;
  assign beta_to7_winner1 = beta_to7_first_wins1 ? beta_to7_sum2 : ~beta_to7_sum3_n;
  assign beta_reached7_sum = beta_to7_winner0 + ~beta_to7_winner1;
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
  assign soft_value2_of_two0_sum = soft_value2_path0 + soft_value2_path1_n;
  assign soft_value2_of_two1_n_sum = soft_value2_path2 + soft_value2_path3_n;
  assign soft_value2_of_two2_sum = soft_value2_path4 + soft_value2_path5_n;
  assign soft_value2_of_two3_n_sum = soft_value2_path6 + soft_value2_path7_n;
  assign soft_value2_of_four0_sum = soft_value2_of_two0 + soft_value2_of_two1_n;
  assign soft_value2_of_four1_n_sum = soft_value2_of_two2 + soft_value2_of_two3_n;
  assign soft_value2_best_sum = soft_value2_of_four0 + soft_value2_of_four1_n;
  assign soft_value3_of_two0_sum = soft_value3_path0 + soft_value3_path1_n;
  assign soft_value3_of_two1_n_sum = soft_value3_path2 + soft_value3_path3_n;
  assign soft_value3_of_two2_sum = soft_value3_path4 + soft_value3_path5_n;
  assign soft_value3_of_two3_n_sum = soft_value3_path6 + soft_value3_path7_n;
  assign soft_value3_of_four0_sum = soft_value3_of_two0 + soft_value3_of_two1_n;
  assign soft_value3_of_four1_n_sum = soft_value3_of_two2 + soft_value3_of_two3_n;
  assign soft_value3_best_sum = soft_value3_of_four0 + soft_value3_of_four1_n;
  assign soft_round0_0_low_wins_difference = 12'd0 - soft_total1;
  assign soft_round0_0_low_wins = soft_round0_0_low_wins_difference[11];
  assign soft_round0_1_low_wins_difference = soft_total2 - soft_total3;
  assign soft_round0_1_low_wins = soft_round0_1_low_wins_difference[11];
  assign soft_round1_0_low_wins_difference = soft_round0_0 - soft_round0_1;
  assign soft_round1_0_low_wins = soft_round1_0_low_wins_difference[11];
  assign soft_least0_1_sum = soft_learnt2 + ~soft_learnt3;
  assign soft_least1_0_sum = soft_least0_0 + ~soft_least0_1;
  assign soft_scaled0_difference = {soft_limited0, 1'b0} -
      {1'b0, (pass_wary ? {1'b0, soft_limited0[8:1]} : {2'd0, soft_limited0[8:2]})};
  assign soft_scaled1_difference = {soft_limited1, 1'b0} -
      {1'b0, (pass_wary ? {1'b0, soft_limited1[8:1]} : {2'd0, soft_limited1[8:2]})};
  assign soft_scaled2_difference = {soft_limited2, 1'b0} -
      {1'b0, (pass_wary ? {1'b0, soft_limited2[8:1]} : {2'd0, soft_limited2[8:2]})};
  assign soft_scaled3_difference = {soft_limited3, 1'b0} -
      {1'b0, (pass_wary ? {1'b0, soft_limited3[8:1]} : {2'd0, soft_limited3[8:2]})};
  assign result_valid = soft_out6_valid;
  assign result_last = soft_out6_last;
  assign result_tag = soft_out6_tag;
  assign result_decision = soft_out6_decision;
  assign result_extrinsic = soft_extrinsic;
  assign forward = {alpha_reached7, alpha_reached6, alpha_reached5, alpha_reached4, alpha_reached3, alpha_reached2,
      alpha_reached1, alpha_reached0};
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
      soft_decided1_valid <= 1'b0;
      soft_decided2_valid <= 1'b0;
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
      soft_decided1_valid <= soft_totalled7_valid;
      soft_decided2_valid <= soft_decided1_valid;
      soft_out1_valid <= soft_decided2_valid;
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
      window_left <= window_left - 12'd1;
    end
    window_address <= {(window_left[5:0] ^ {6{window_left[6]}}), window_turn};
    window_forward1_turn <= window_turn;
    window_forward1_opening <= window_left == {1'b0, pass_last_offset};
    window_forward1_closing <= window_left == 12'd0;
    window_forward2_turn <= window_forward1_turn;
    window_forward2_opening <= window_forward1_opening;
    window_forward2_closing <= window_forward1_closing;
    window_compared_turn <= window_announced_turn;
    window_compared_window <= window_announced_window;
    window_compared_inside <= {1'b0, pass_last_offset} >= {window_announced_window, window_announced_within};
    window_compared_at_start <= {window_announced_window, window_announced_within} == {1'b0, pass_last_offset};
    window_compared_opening <= window_announced_within == 6'd0;
    window_compared_closing <= window_announced_within == 6'd63;
    window_compared_last_window <= window_announced_window == 6'd0;
    window_backward_turn <= window_compared_turn;
    window_backward_window <= window_compared_window;
    window_backward_at_start <= window_compared_at_start;
    window_backward_opening <= window_compared_opening;
    window_backward_closing <= window_compared_closing || window_compared_at_start;
    window_backward_last <= (window_compared_closing || window_compared_at_start) && window_compared_last_window &&
        window_compared_turn;
    alpha_edge <= pass_first_iteration ? 96'h0 : alpha_opens_turn ? alpha_second : alpha_first;
    alpha_cost01 <= {{2{step_parities[8]}}, step_parities[8:0]};
    alpha_cost02 <= {{2{step_parities[17]}}, step_parities[17:9]};
    alpha_cost03 <= {{2{step_parities[26]}}, step_parities[26:18]};
    alpha_cost10 <= {step_inputs[9], step_inputs[9:0]};
    alpha_cost11 <= {step_inputs[9], step_inputs[9:0]} + {{2{step_parities[8]}}, step_parities[8:0]};
    alpha_cost12 <= {step_inputs[9], step_inputs[9:0]} + {{2{step_parities[17]}}, step_parities[17:9]};
    alpha_cost13 <= {step_inputs[9], step_inputs[9:0]} + {{2{step_parities[26]}}, step_parities[26:18]};
    alpha_cost20 <= {step_inputs[19], step_inputs[19:10]};
    alpha_cost21 <= {step_inputs[19], step_inputs[19:10]} + {{2{step_parities[8]}}, step_parities[8:0]};
    alpha_cost22 <= {step_inputs[19], step_inputs[19:10]} + {{2{step_parities[17]}}, step_parities[17:9]};
    alpha_cost23 <= {step_inputs[19], step_inputs[19:10]} + {{2{step_parities[26]}}, step_parities[26:18]};
    alpha_cost30 <= {step_inputs[29], step_inputs[29:20]};
    alpha_cost31 <= {step_inputs[29], step_inputs[29:20]} + {{2{step_parities[8]}}, step_parities[8:0]};
    alpha_cost32 <= {step_inputs[29], step_inputs[29:20]} + {{2{step_parities[17]}}, step_parities[17:9]};
    alpha_cost33 <= {step_inputs[29], step_inputs[29:20]} + {{2{step_parities[26]}}, step_parities[26:18]};
    alpha_opening <= window_forward2_opening;
    alpha_to0_sum0 <= alpha_to0_added0;
    alpha_to0_sum1_n <= ~alpha_to0_added1;
    alpha_to0_sum2 <= alpha_to0_added2;
    alpha_to0_sum3_n <= ~alpha_to0_added3;
    alpha_to0_first_wins0 <= alpha_to0_first_wins0_difference[11];
    alpha_to0_first_wins1 <= alpha_to0_first_wins1_difference[11];
    alpha_reached0 <= alpha_reached0_sum[11] ? alpha_to0_winner0 : alpha_to0_winner1;
    alpha_to1_sum0 <= alpha_to1_added0;
    alpha_to1_sum1_n <= ~alpha_to1_added1;
    alpha_to1_sum2 <= alpha_to1_added2;
    alpha_to1_sum3_n <= ~alpha_to1_added3;
    alpha_to1_first_wins0 <= alpha_to1_first_wins0_difference[11];
    alpha_to1_first_wins1 <= alpha_to1_first_wins1_difference[11];
    alpha_reached1 <= alpha_reached1_sum[11] ? alpha_to1_winner0 : alpha_to1_winner1;
    alpha_to2_sum0 <= alpha_to2_added0;
    alpha_to2_sum1_n <= ~alpha_to2_added1;
    alpha_to2_sum2 <= alpha_to2_added2;
    alpha_to2_sum3_n <= ~alpha_to2_added3;
    alpha_to2_first_wins0 <= alpha_to2_first_wins0_difference[11];
    alpha_to2_first_wins1 <= alpha_to2_first_wins1_difference[11];
    alpha_reached2 <= alpha_reached2_sum[11] ? alpha_to2_winner0 : alpha_to2_winner1;
    alpha_to3_sum0 <= alpha_to3_added0;
    alpha_to3_sum1_n <= ~alpha_to3_added1;
    alpha_to3_sum2 <= alpha_to3_added2;
    alpha_to3_sum3_n <= ~alpha_to3_added3;
    alpha_to3_first_wins0 <= alpha_to3_first_wins0_difference[11];
    alpha_to3_first_wins1 <= alpha_to3_first_wins1_difference[11];
    alpha_reached3 <= alpha_reached3_sum[11] ? alpha_to3_winner0 : alpha_to3_winner1;
    alpha_to4_sum0 <= alpha_to4_added0;
    alpha_to4_sum1_n <= ~alpha_to4_added1;
    alpha_to4_sum2 <= alpha_to4_added2;
    alpha_to4_sum3_n <= ~alpha_to4_added3;
    alpha_to4_first_wins0 <= alpha_to4_first_wins0_difference[11];
    alpha_to4_first_wins1 <= alpha_to4_first_wins1_difference[11];
    alpha_reached4 <= alpha_reached4_sum[11] ? alpha_to4_winner0 : alpha_to4_winner1;
    alpha_to5_sum0 <= alpha_to5_added0;
    alpha_to5_sum1_n <= ~alpha_to5_added1;
    alpha_to5_sum2 <= alpha_to5_added2;
    alpha_to5_sum3_n <= ~alpha_to5_added3;
    alpha_to5_first_wins0 <= alpha_to5_first_wins0_difference[11];
    alpha_to5_first_wins1 <= alpha_to5_first_wins1_difference[11];
    alpha_reached5 <= alpha_reached5_sum[11] ? alpha_to5_winner0 : alpha_to5_winner1;
    alpha_to6_sum0 <= alpha_to6_added0;
    alpha_to6_sum1_n <= ~alpha_to6_added1;
    alpha_to6_sum2 <= alpha_to6_added2;
    alpha_to6_sum3_n <= ~alpha_to6_added3;
    alpha_to6_first_wins0 <= alpha_to6_first_wins0_difference[11];
    alpha_to6_first_wins1 <= alpha_to6_first_wins1_difference[11];
    alpha_reached6 <= alpha_reached6_sum[11] ? alpha_to6_winner0 : alpha_to6_winner1;
    alpha_to7_sum0 <= alpha_to7_added0;
    alpha_to7_sum1_n <= ~alpha_to7_added1;
    alpha_to7_sum2 <= alpha_to7_added2;
    alpha_to7_sum3_n <= ~alpha_to7_added3;
    alpha_to7_first_wins0 <= alpha_to7_first_wins0_difference[11];
    alpha_to7_first_wins1 <= alpha_to7_first_wins1_difference[11];
    alpha_reached7 <= alpha_reached7_sum[11] ? alpha_to7_winner0 : alpha_to7_winner1;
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
    alpha_first_moves <= alpha_ending2_valid && alpha_ending2_closing && alpha_ending2_turn;
    if (alpha_first_moves) alpha_first_newer <= edge_before;
    if (alpha_first_moves) alpha_first_older <= alpha_first_newer;
    window_address1 <= window_address;
    step_reversed <= step_read;
    window_announced_early_turn <= window_turn;
    window_announced_early_window <= window_announced_early_window_sum;
    window_announced_early_within <= ~window_left[5:0];
    beta_is_long <= pass_last_offset[10:7] != 4'd0;
    beta_asked_address <= {beta_announced_window[4:0], (pass_number[1] ^ !beta_fresh), pass_number[0],
        beta_announced_turn};
    beta_asked_fresh <= beta_fresh;
    beta_fetched <= beta_stored;
    beta_known1 <= beta_asked_fresh || !pass_first_iteration;
    beta_known2 <= beta_known1;
    beta_edge <= beta_known2 ? beta_fetched : 96'h0;
    beta_cost01 <= {{2{step_reversed[38]}}, step_reversed[38:30]};
    beta_cost02 <= {{2{step_reversed[47]}}, step_reversed[47:39]};
    beta_cost03 <= {{2{step_reversed[56]}}, step_reversed[56:48]};
    beta_cost10 <= {step_reversed[9], step_reversed[9:0]};
    beta_cost11 <= {step_reversed[9], step_reversed[9:0]} + {{2{step_reversed[38]}}, step_reversed[38:30]};
    beta_cost12 <= {step_reversed[9], step_reversed[9:0]} + {{2{step_reversed[47]}}, step_reversed[47:39]};
    beta_cost13 <= {step_reversed[9], step_reversed[9:0]} + {{2{step_reversed[56]}}, step_reversed[56:48]};
    beta_cost20 <= {step_reversed[19], step_reversed[19:10]};
    beta_cost21 <= {step_reversed[19], step_reversed[19:10]} + {{2{step_reversed[38]}}, step_reversed[38:30]};
    beta_cost22 <= {step_reversed[19], step_reversed[19:10]} + {{2{step_reversed[47]}}, step_reversed[47:39]};
    beta_cost23 <= {step_reversed[19], step_reversed[19:10]} + {{2{step_reversed[56]}}, step_reversed[56:48]};
    beta_cost30 <= {step_reversed[29], step_reversed[29:20]};
    beta_cost31 <= {step_reversed[29], step_reversed[29:20]} + {{2{step_reversed[38]}}, step_reversed[38:30]};
    beta_cost32 <= {step_reversed[29], step_reversed[29:20]} + {{2{step_reversed[47]}}, step_reversed[47:39]};
    beta_cost33 <= {step_reversed[29], step_reversed[29:20]} + {{2{step_reversed[56]}}, step_reversed[56:48]};
    beta_opening <= window_backward_opening;
    beta_to0_sum0 <= beta_to0_added0;
    beta_to0_sum1_n <= ~beta_to0_added1;
    beta_to0_sum2 <= beta_to0_added2;
    beta_to0_sum3_n <= ~beta_to0_added3;
    beta_to0_first_wins0 <= beta_to0_first_wins0_difference[11];
    beta_to0_first_wins1 <= beta_to0_first_wins1_difference[11];
    beta_reached0 <= beta_reached0_sum[11] ? beta_to0_winner0 : beta_to0_winner1;
    beta_to1_sum0 <= beta_to1_added0;
    beta_to1_sum1_n <= ~beta_to1_added1;
    beta_to1_sum2 <= beta_to1_added2;
    beta_to1_sum3_n <= ~beta_to1_added3;
    beta_to1_first_wins0 <= beta_to1_first_wins0_difference[11];
    beta_to1_first_wins1 <= beta_to1_first_wins1_difference[11];
    beta_reached1 <= beta_reached1_sum[11] ? beta_to1_winner0 : beta_to1_winner1;
    beta_to2_sum0 <= beta_to2_added0;
    beta_to2_sum1_n <= ~beta_to2_added1;
    beta_to2_sum2 <= beta_to2_added2;
    beta_to2_sum3_n <= ~beta_to2_added3;
    beta_to2_first_wins0 <= beta_to2_first_wins0_difference[11];
    beta_to2_first_wins1 <= beta_to2_first_wins1_difference[11];
    beta_reached2 <= beta_reached2_sum[11] ? beta_to2_winner0 : beta_to2_winner1;
    beta_to3_sum0 <= beta_to3_added0;
    beta_to3_sum1_n <= ~beta_to3_added1;
    beta_to3_sum2 <= beta_to3_added2;
    beta_to3_sum3_n <= ~beta_to3_added3;
    beta_to3_first_wins0 <= beta_to3_first_wins0_difference[11];
    beta_to3_first_wins1 <= beta_to3_first_wins1_difference[11];
    beta_reached3 <= beta_reached3_sum[11] ? beta_to3_winner0 : beta_to3_winner1;
    beta_to4_sum0 <= beta_to4_added0;
    beta_to4_sum1_n <= ~beta_to4_added1;
    beta_to4_sum2 <= beta_to4_added2;
    beta_to4_sum3_n <= ~beta_to4_added3;
    beta_to4_first_wins0 <= beta_to4_first_wins0_difference[11];
    beta_to4_first_wins1 <= beta_to4_first_wins1_difference[11];
    beta_reached4 <= beta_reached4_sum[11] ? beta_to4_winner0 : beta_to4_winner1;
    beta_to5_sum0 <= beta_to5_added0;
    beta_to5_sum1_n <= ~beta_to5_added1;
    beta_to5_sum2 <= beta_to5_added2;
    beta_to5_sum3_n <= ~beta_to5_added3;
    beta_to5_first_wins0 <= beta_to5_first_wins0_difference[11];
    beta_to5_first_wins1 <= beta_to5_first_wins1_difference[11];
    beta_reached5 <= beta_reached5_sum[11] ? beta_to5_winner0 : beta_to5_winner1;
    beta_to6_sum0 <= beta_to6_added0;
    beta_to6_sum1_n <= ~beta_to6_added1;
    beta_to6_sum2 <= beta_to6_added2;
    beta_to6_sum3_n <= ~beta_to6_added3;
    beta_to6_first_wins0 <= beta_to6_first_wins0_difference[11];
    beta_to6_first_wins1 <= beta_to6_first_wins1_difference[11];
    beta_reached6 <= beta_reached6_sum[11] ? beta_to6_winner0 : beta_to6_winner1;
    beta_to7_sum0 <= beta_to7_added0;
    beta_to7_sum1_n <= ~beta_to7_added1;
    beta_to7_sum2 <= beta_to7_added2;
    beta_to7_sum3_n <= ~beta_to7_added3;
    beta_to7_first_wins0 <= beta_to7_first_wins0_difference[11];
    beta_to7_first_wins1 <= beta_to7_first_wins1_difference[11];
    beta_reached7 <= beta_reached7_sum[11] ? beta_to7_winner0 : beta_to7_winner1;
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
    soft_value2_path0 <= alpha_costs_reversed[11:0] + beta_to0_sum2;
    soft_value2_path1_n <= ~(alpha_costs_reversed[23:12] + beta_to1_sum2);
    soft_value2_path2 <= alpha_costs_reversed[35:24] + beta_to2_sum2;
    soft_value2_path3_n <= ~(alpha_costs_reversed[47:36] + beta_to3_sum2);
    soft_value2_path4 <= alpha_costs_reversed[59:48] + beta_to4_sum2;
    soft_value2_path5_n <= ~(alpha_costs_reversed[71:60] + beta_to5_sum2);
    soft_value2_path6 <= alpha_costs_reversed[83:72] + beta_to6_sum2;
    soft_value2_path7_n <= ~(alpha_costs_reversed[95:84] + beta_to7_sum2);
    soft_value2_of_two0 <= soft_value2_of_two0_sum[11] ? soft_value2_path0 : ~soft_value2_path1_n;
    soft_value2_of_two1_n <= ~(soft_value2_of_two1_n_sum[11] ? soft_value2_path2 : ~soft_value2_path3_n);
    soft_value2_of_two2 <= soft_value2_of_two2_sum[11] ? soft_value2_path4 : ~soft_value2_path5_n;
    soft_value2_of_two3_n <= ~(soft_value2_of_two3_n_sum[11] ? soft_value2_path6 : ~soft_value2_path7_n);
    soft_value2_of_four0 <= soft_value2_of_four0_sum[11] ? soft_value2_of_two0 : ~soft_value2_of_two1_n;
    soft_value2_of_four1_n <= ~(soft_value2_of_four1_n_sum[11] ? soft_value2_of_two2 : ~soft_value2_of_two3_n);
    soft_value2_best <= soft_value2_best_sum[11] ? soft_value2_of_four0 : ~soft_value2_of_four1_n;
    soft_value3_path0 <= alpha_costs_reversed[11:0] + ~beta_to0_sum3_n;
    soft_value3_path1_n <= ~(alpha_costs_reversed[23:12] + ~beta_to1_sum3_n);
    soft_value3_path2 <= alpha_costs_reversed[35:24] + ~beta_to2_sum3_n;
    soft_value3_path3_n <= ~(alpha_costs_reversed[47:36] + ~beta_to3_sum3_n);
    soft_value3_path4 <= alpha_costs_reversed[59:48] + ~beta_to4_sum3_n;
    soft_value3_path5_n <= ~(alpha_costs_reversed[71:60] + ~beta_to5_sum3_n);
    soft_value3_path6 <= alpha_costs_reversed[83:72] + ~beta_to6_sum3_n;
    soft_value3_path7_n <= ~(alpha_costs_reversed[95:84] + ~beta_to7_sum3_n);
    soft_value3_of_two0 <= soft_value3_of_two0_sum[11] ? soft_value3_path0 : ~soft_value3_path1_n;
    soft_value3_of_two1_n <= ~(soft_value3_of_two1_n_sum[11] ? soft_value3_path2 : ~soft_value3_path3_n);
    soft_value3_of_two2 <= soft_value3_of_two2_sum[11] ? soft_value3_path4 : ~soft_value3_path5_n;
    soft_value3_of_two3_n <= ~(soft_value3_of_two3_n_sum[11] ? soft_value3_path6 : ~soft_value3_path7_n);
    soft_value3_of_four0 <= soft_value3_of_four0_sum[11] ? soft_value3_of_two0 : ~soft_value3_of_two1_n;
    soft_value3_of_four1_n <= ~(soft_value3_of_four1_n_sum[11] ? soft_value3_of_two2 : ~soft_value3_of_two3_n);
    soft_value3_best <= soft_value3_best_sum[11] ? soft_value3_of_four0 : ~soft_value3_of_four1_n;
    soft_total1 <= soft_value1_best - soft_value0_best;
    soft_total2 <= soft_value2_best - soft_value0_best;
    soft_total3 <= soft_value3_best - soft_value0_best;
    soft_totalled1_last <= window_backward_last;
    soft_totalled1_inputs <= step_reversed[29:0];
    soft_totalled1_tag <= step_reversed[71:57];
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
    soft_learnt1 <= soft_total1 - {{2{soft_totalled7_inputs[9]}}, soft_totalled7_inputs[9:0]};
    soft_learnt2 <= soft_total2 - {{2{soft_totalled7_inputs[19]}}, soft_totalled7_inputs[19:10]};
    soft_learnt3 <= soft_total3 - {{2{soft_totalled7_inputs[29]}}, soft_totalled7_inputs[29:20]};
    soft_round0_0_bit0 <= !soft_round0_0_low_wins;
    soft_round0_0 <= soft_round0_0_low_wins ? 12'd0 : soft_total1;
    soft_round0_1_bit0 <= !soft_round0_1_low_wins;
    soft_round0_1 <= soft_round0_1_low_wins ? soft_total2 : soft_total3;
    soft_round1_0_bit0 <= soft_round1_0_low_wins ? soft_round0_0_bit0 : soft_round0_1_bit0;
    soft_round1_0_bit1 <= !soft_round1_0_low_wins;
    soft_decided1_last <= soft_totalled7_last;
    soft_decided1_tag <= soft_totalled7_tag;
    soft_decided2_last <= soft_decided1_last;
    soft_decided2_tag <= soft_decided1_tag;
    soft_least0_0 <= !soft_learnt1[11] ? 12'd0 : soft_learnt1;
    soft_least0_1 <= soft_least0_1_sum[11] ? soft_learnt2 : soft_learnt3;
    soft_least1_0 <= soft_least1_0_sum[11] ? soft_least0_0 : soft_least0_1;
    soft_waiting1_1 <= soft_learnt1;
    soft_waiting1_2 <= soft_waiting1_1;
    soft_waiting2_1 <= soft_learnt2;
    soft_waiting2_2 <= soft_waiting2_1;
    soft_waiting3_1 <= soft_learnt3;
    soft_waiting3_2 <= soft_waiting3_1;
    soft_above0 <= 12'd0 - soft_least1_0;
    soft_above1 <= soft_waiting1_2 - soft_least1_0;
    soft_above2 <= soft_waiting2_2 - soft_least1_0;
    soft_above3 <= soft_waiting3_2 - soft_least1_0;
    soft_limited0 <= soft_above0[8:0] | {9{soft_above0[11:9] != 3'd0}};
    soft_limited1 <= soft_above1[8:0] | {9{soft_above1[11:9] != 3'd0}};
    soft_limited2 <= soft_above2[8:0] | {9{soft_above2[11:9] != 3'd0}};
    soft_limited3 <= soft_above3[8:0] | {9{soft_above3[11:9] != 3'd0}};
    soft_scaled0 <= soft_scaled0_difference[9:1];
    soft_scaled1 <= soft_scaled1_difference[9:1];
    soft_scaled2 <= soft_scaled2_difference[9:1];
    soft_scaled3 <= soft_scaled3_difference[9:1];
    soft_handed0 <= soft_scaled0[7:0] | {8{soft_scaled0[8]}};
    soft_handed1 <= soft_scaled1[7:0] | {8{soft_scaled1[8]}};
    soft_handed2 <= soft_scaled2[7:0] | {8{soft_scaled2[8]}};
    soft_handed3 <= soft_scaled3[7:0] | {8{soft_scaled3[8]}};
    soft_extrinsic <= {({1'b0, soft_handed3} - {1'b0, soft_handed0}), ({1'b0, soft_handed2} - {1'b0, soft_handed0}),
        ({1'b0, soft_handed1} - {1'b0, soft_handed0})};
    soft_out1_last <= soft_decided2_last;
    soft_out1_tag <= soft_decided2_tag;
    soft_out1_decision <= {soft_round1_0_bit1, soft_round1_0_bit0};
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [71:0] step_stack [0:127];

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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [95:0] alpha_costs_stack [0:127];

  always @(posedge clk) begin
    if (step_stack_write_enable) alpha_costs_stack[window_address3] <= alpha_costs;
  end

  always @(posedge clk) begin
    if (step_stack_write_enable) alpha_costs_read <= alpha_costs_stack[window_address2];
  end

  wire [901:0] unused_bits = {soft_scaled3_difference[0], soft_scaled2_difference[0], soft_scaled1_difference[0],
      soft_scaled0_difference[0], soft_least1_0_sum[10:0], soft_least0_1_sum[10:0],
      soft_round1_0_low_wins_difference[10:0], soft_round0_1_low_wins_difference[10:0],
      soft_round0_0_low_wins_difference[10:0], soft_value3_best_sum[10:0], soft_value3_of_four1_n_sum[10:0],
      soft_value3_of_four0_sum[10:0], soft_value3_of_two3_n_sum[10:0], soft_value3_of_two2_sum[10:0],
      soft_value3_of_two1_n_sum[10:0], soft_value3_of_two0_sum[10:0], soft_value2_best_sum[10:0],
      soft_value2_of_four1_n_sum[10:0], soft_value2_of_four0_sum[10:0], soft_value2_of_two3_n_sum[10:0],
      soft_value2_of_two2_sum[10:0], soft_value2_of_two1_n_sum[10:0], soft_value2_of_two0_sum[10:0],
      soft_value1_best_sum[10:0], soft_value1_of_four1_n_sum[10:0], soft_value1_of_four0_sum[10:0],
      soft_value1_of_two3_n_sum[10:0], soft_value1_of_two2_sum[10:0], soft_value1_of_two1_n_sum[10:0],
      soft_value1_of_two0_sum[10:0], soft_value0_best_sum[10:0], soft_value0_of_four1_n_sum[10:0],
      soft_value0_of_four0_sum[10:0], soft_value0_of_two3_n_sum[10:0], soft_value0_of_two2_sum[10:0],
      soft_value0_of_two1_n_sum[10:0], soft_value0_of_two0_sum[10:0], beta_reached7_sum[10:0],
      beta_to7_first_wins1_difference[10:0], beta_to7_first_wins0_difference[10:0], beta_reached6_sum[10:0],
      beta_to6_first_wins1_difference[10:0], beta_to6_first_wins0_difference[10:0], beta_reached5_sum[10:0],
      beta_to5_first_wins1_difference[10:0], beta_to5_first_wins0_difference[10:0], beta_reached4_sum[10:0],
      beta_to4_first_wins1_difference[10:0], beta_to4_first_wins0_difference[10:0], beta_reached3_sum[10:0],
      beta_to3_first_wins1_difference[10:0], beta_to3_first_wins0_difference[10:0], beta_reached2_sum[10:0],
      beta_to2_first_wins1_difference[10:0], beta_to2_first_wins0_difference[10:0], beta_reached1_sum[10:0],
      beta_to1_first_wins1_difference[10:0], beta_to1_first_wins0_difference[10:0], beta_reached0_sum[10:0],
      beta_to0_first_wins1_difference[10:0], beta_to0_first_wins0_difference[10:0], alpha_reached7_sum[10:0],
      alpha_to7_first_wins1_difference[10:0], alpha_to7_first_wins0_difference[10:0], alpha_reached6_sum[10:0],
      alpha_to6_first_wins1_difference[10:0], alpha_to6_first_wins0_difference[10:0], alpha_reached5_sum[10:0],
      alpha_to5_first_wins1_difference[10:0], alpha_to5_first_wins0_difference[10:0], alpha_reached4_sum[10:0],
      alpha_to4_first_wins1_difference[10:0], alpha_to4_first_wins0_difference[10:0], alpha_reached3_sum[10:0],
      alpha_to3_first_wins1_difference[10:0], alpha_to3_first_wins0_difference[10:0], alpha_reached2_sum[10:0],
      alpha_to2_first_wins1_difference[10:0], alpha_to2_first_wins0_difference[10:0], alpha_reached1_sum[10:0],
      alpha_to1_first_wins1_difference[10:0], alpha_to1_first_wins0_difference[10:0], alpha_reached0_sum[10:0],
      alpha_to0_first_wins1_difference[10:0], alpha_to0_first_wins0_difference[10:0], beta_summed2_window[5], assertion,
      pass_number[6:2]};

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
module harqgen_ctc_decoder_writer (
  input  wire        clk,
  input  wire        rst,
  // bank0_*
  output wire        bank0_valid,
  output wire [11:0] bank0_address,
  output wire [1:0]  bank0_decision,
  output wire [26:0] bank0_extrinsic,
  output wire        bank0_changed,
  // engine0_result_*
  input  wire        engine0_result_valid,
  input  wire [14:0] engine0_result_tag,
  input  wire [1:0]  engine0_result_decision,
  input  wire [26:0] engine0_result_extrinsic
);

  reg  [29:0] result0;
  wire        wanted0;
  reg         banks0;
  wire        assertion;
  reg  [29:0] word0;
  reg         hit0;
  reg  [11:0] address1;
  reg  [11:0] address2;

  assign wanted0 = engine0_result_valid;
  assign assertion = !(wanted0 && !wanted0);
  assign bank0_valid = hit0;
  assign bank0_changed = word0[0];
  assign bank0_decision = word0[2:1];
  assign bank0_extrinsic = word0[29:3];
  assign bank0_address = address2;

  always @(posedge clk) begin
    result0 <= {(engine0_result_tag[2] ? {engine0_result_extrinsic[26:18], engine0_result_extrinsic[8:0],
        engine0_result_extrinsic[17:9]} : engine0_result_extrinsic),
        (engine0_result_tag[2] ? {engine0_result_decision[0], engine0_result_decision[1]} : engine0_result_decision),
        ((engine0_result_tag[2] ? {engine0_result_decision[0], engine0_result_decision[1]} : engine0_result_decision) !=
        engine0_result_tag[1:0])};
    banks0 <= wanted0;
    word0 <= result0;
    hit0 <= banks0;
    address1 <= engine0_result_tag[14:3];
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
module harqgen_ctc_decoder_monitor (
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
module harqgen_ctc_decoder_unloader (
  input  wire        clk,
  input  wire        rst,
  // scheduler_decoded_*
  input  wire        scheduler_decoded_valid,
  input  wire [10:0] scheduler_decoded_last_offset,
  input  wire        scheduler_decoded_bad,
  input  wire        scheduler_decoded_randomize,
  // bank0_*
  input  wire        bank0_valid,
  input  wire [11:0] bank0_address,
  input  wire [1:0]  bank0_decision,
  // bits_job_*
  input  wire        bits_job_taken,
  output wire        bits_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [1:0]  out_data,
  output reg         out_last,
  output reg         out_bad,
  output reg         out_randomize
);

  reg         place_job_taken;
  wire        place_job_ready;
  reg         unload_job_taken;
  wire        unload_job_ready;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [10:0] place_job_last_offset;
  reg  [10:0] place_offset;
  reg  [10:0] place_next;
  reg         place_segment;
  reg         place_at_end;
  wire        place_near_end;
  wire        place_in_last_segment;
  reg         asked_empty;
  wire        asked_valid;
  wire        asked_ready;
  reg         asked_held_last;
  reg  [10:0] asked_held_offset;
  reg         asked_held_segment;
  wire        asked_last;
  wire [10:0] asked_offset;
  wire        asked_segment;
  wire        unloading_ready;
  reg  [1:0]  decisions0_read;
  reg         read_valid;
  reg         read_last;
  reg         read_bad;
  reg         read_randomize;
  reg         fetched1_valid;
  reg         fetched1_last;
  reg         fetched1_bad;
  reg         fetched1_randomize;
  reg  [1:0]  fetched1_words;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [1:0]  out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg         out_skid_held_randomize;
  wire [1:0]  out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire        out_skid_randomize;
  wire        place_busy_term;
  wire        asked_ready_term;
  wire [11:0] decisions0_read_address;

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
  assign out_skid_data = out_skid_empty ? (!fetched1_bad ? {fetched1_words[0], fetched1_words[1]} : 2'd0) :
      out_skid_held_data;
  assign out_skid_last = out_skid_empty ? fetched1_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? fetched1_bad : out_skid_held_bad;
  assign out_skid_randomize = out_skid_empty ? fetched1_randomize : out_skid_held_randomize;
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
        place_offset <= 11'd0;
        place_next <= 11'd1;
        place_segment <= 1'b0;
        place_at_end <= 1'b0;
      end else begin
        place_at_end <= place_near_end;
        place_offset <= !place_at_end ? place_next : 11'd0;
        place_next <= place_at_end ? 11'd1 : (place_next + 11'd1);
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
      read_randomize <= scheduler_decoded_randomize;
    end
    if (unloading_ready) begin
      fetched1_last <= read_last;
      fetched1_bad <= read_bad;
      fetched1_randomize <= read_randomize;
      fetched1_words <= decisions0_read;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= !fetched1_bad ? {fetched1_words[0], fetched1_words[1]} : 2'd0;
      out_skid_held_last <= fetched1_last;
      out_skid_held_bad <= fetched1_bad;
      out_skid_held_randomize <= fetched1_randomize;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_randomize <= out_skid_randomize;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [1:0] decisions0 [0:2399];

  always @(posedge clk) begin
    if (bank0_valid) decisions0[bank0_address] <= bank0_decision;
  end

  always @(posedge clk) begin
    if (unloading_ready) decisions0_read <= decisions0[decisions0_read_address];
  end
endmodule

// verilator lint_restore
