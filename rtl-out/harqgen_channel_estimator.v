// Module harqgen_channel_estimator: Estimates the channel from a pilot and converted symbols
//
// Generated; do not edit. To make it again:
//   harqgen generate channel-estimator -o .
//
// Estimates the channel over a frame from its pilot and its converted symbols, and corrects the symbols for
// qam-demapper. The input is the pilot, which is sent as (-3, -3), and then symbols 16QAM symbols; at a channel of
// 1 the points lie at 64 times the odd integers. modes are the conversions that were made: a converted symbol is
// one that bit-converter has made easy to decide, so that it can serve as a pilot.
//
// With max-mod the symbols may also be 64QAM or 256QAM, in modes 0, 2, 3 and 4. The pilot is then that
// constellation's corner of all ones, and the points lie at 32 or 16 times the odd integers, so the power is about
// the same. The noise must then be given.
//
// Our choices, all in integers: each converted symbol is decided against the pilot. The pilot and each decided
// symbol or pair give an anchor, a point at which the channel is measured. It is what was received times the
// 14-bit reciprocal of what was sent, with 1.0 as 1024 and clamped to 14 bits. A pair's anchor lies between its
// two symbols. The channel is a straight line between anchors, and stays put after the last. Shifts round down.
//
// | output | is |
// | --- | --- |
// | i, q | the symbol over the channel, with the points at 8 times the odd integers, rounded and clamped to +-127 |
// | gain | the channel's power in sixteenths, at most 255 |
// | erased | the bits whose LLRs must be set to 0, the first lowest |
// | sinr | the signal over noise plus what the channel's drift since the pilot adds, in dB |
// | channel-i, channel-q | the estimate |
// | variation | what the channel's change over a frame adds to a symbol, over noise, in dB |
//
// Figures in dB are 0 to 63, at 3 dB an octave and to about 1 dB. With follows=1 the change is that from pilot to
// pilot, averaged over frames with a weight of 1/8, so it is known even if no symbol is converted. Otherwise it is
// that from the pilot to the last symbol. A refused frame changes no state.
//
// With noise-from=symbols the core measures the noise, and noise is an output beside variation and no setting. A
// frame's figure is the mean of |received - estimate * nearest point|^2 over its symbols of mode 0, so it includes
// the estimate's own error. Figures are averaged over frames with a weight of 1/8. Our choices: each coordinate of
// the difference is clamped to 10 bits; the first figure starts the average, which is 400 until then; a frame with
// no symbol of mode 0 leaves it alone; and a frame is rated with the average that includes it, so its results come
// a frame later.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   labelling   Which bits go with which point: 3gpp, ring. Default: 3gpp.
//   symbols     Data symbols after each pilot: 2 to 127. Default: 8.
//   noise-from  Whether the noise power is given with each frame, or measured on its symbols: setting, symbols.
//               Default: setting.
//   max-mod     The largest modulation; above 16qam it adds the setting mod: 16qam, 64qam, 256qam. Default: 16qam.
//   dsp         1 leaves each multiplier whole, which is smaller where there are DSP blocks and slower where there
//               are none: 0, 1. Default: 0.
//
// Settings
//   setting  default  meaning
//   noise    400      A symbol's noise power, in squared input steps: 1 to 1048575.
//   follows  0        1 if the frame comes directly after the one before: 0, 1.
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
//   s_axis_tdata          in         32    see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   s_axis_modes_tvalid   in         1     a beat is offered
//   s_axis_modes_tready   out        1     the core takes the beat
//   s_axis_modes_tdata    in         8     see the bit layout; other bits are ignored
//   s_axis_modes_tlast    in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        72    see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        1     see the bit layout
//   m_axis_report_tvalid  out        1     a beat is offered
//   m_axis_report_tready  in         1     the sink takes the beat
//   m_axis_report_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_report_tlast   out        1     the frame's last beat
//   m_axis_report_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits     holds
//   s_axis_cfg_tdata     [19:0]   noise: 1 to 1048575
//   s_axis_cfg_tdata     [20]     follows: 0, 1
//   s_axis_tdata         [11:0]   rx-i: one 12-bit two's complement word
//   s_axis_tdata         [27:16]  rx-q: one 12-bit two's complement word
//   s_axis_modes_tdata   [2:0]    modes: 0=0, 1=1, 2=2, 3=3, 4=4, 5=b, 6=q
//   m_axis_tdata         [7:0]    i: one 8-bit two's complement word
//   m_axis_tdata         [15:8]   q: one 8-bit two's complement word
//   m_axis_tdata         [23:16]  gain: one 8-bit word
//   m_axis_tdata         [27:24]  erased: one 4-bit word
//   m_axis_tdata         [37:32]  sinr: one 6-bit word
//   m_axis_tdata         [55:40]  channel-i: one 16-bit two's complement word
//   m_axis_tdata         [71:56]  channel-q: one 16-bit two's complement word
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_report_tdata  [5:0]    variation: one 6-bit word
//   m_axis_report_tuser  [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     4 clocks for the pilot and for each symbol. This is for equal frames back to back, with no gaps or
//            stalls.
//   latency  a frame and 66 clocks. This is from the first input beat to the first beat of m_axis, in an idle core
//            that is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ChannelEstimatorCore.java, Estimator.java, Variant.java, Modes.java.
module harqgen_channel_estimator (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [23:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [31:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  input  wire        s_axis_modes_tvalid,
  output wire        s_axis_modes_tready,
  input  wire [7:0]  s_axis_modes_tdata,
  input  wire        s_axis_modes_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [71:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        m_axis_report_tvalid,
  input  wire        m_axis_report_tready,
  output wire [7:0]  m_axis_report_tdata,
  output wire        m_axis_report_tlast,
  output wire        m_axis_report_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [19:0] cfg_noise;
  reg         cfg_follows;
  wire        cfg_illegal;
  reg         waiting_valid;
  wire        waiting_ready;
  reg  [19:0] waiting_noise;
  reg         waiting_follows;
  reg         waiting_bad;
  reg         in_modes_empty;
  wire        in_modes_valid;
  wire        in_modes_ready;
  reg  [2:0]  in_modes_held_data;
  reg         in_modes_held_last;
  wire [2:0]  in_modes_data;
  wire        in_modes_last;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [23:0] in_held_data;
  reg         in_held_last;
  wire [23:0] in_data;
  wire        in_last;
  reg         mode_place_busy;
  reg         mode_place_done;
  wire        mode_place_ready;
  wire        mode_place_moves;
  reg  [2:0]  mode_place_next;
  reg  [2:0]  mode_place_index;
  wire        modes_ready;
  reg         modes_uneven;
  reg         counted_valid;
  wire        counted_ready;
  reg  [2:0]  counted_data;
  reg         counted_last;
  reg  [2:0]  counted_index;
  reg         counted_bad;
  reg         after_plain;
  reg         unsuited;
  wire        illegal;
  reg         was_illegal;
  reg         after_pilot;
  wire        after_pilot_is_final;
  wire        after_pilot_ready;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [3:0]  place_next;
  reg  [3:0]  place_index;
  wire        received_ready;
  reg         received_uneven;
  reg         exact_valid;
  wire        exact_ready;
  reg  [23:0] exact_data;
  reg         exact_last;
  reg  [3:0]  exact_index;
  reg         exact_bad;
  wire        moded_ready;
  reg         framed_valid;
  wire        framed_ready;
  reg         framed_last;
  reg  [3:0]  framed_index;
  reg         framed_bad;
  reg  [2:0]  framed_mode;
  reg  [11:0] framed_received_i;
  reg  [11:0] framed_received_q;
  wire        anchors_interpolated_valid;
  wire        anchors_interpolated_ready;
  wire [11:0] anchors_interpolated_received_i;
  wire [11:0] anchors_interpolated_received_q;
  wire [2:0]  anchors_interpolated_mode;
  wire        anchors_interpolated_is_pilot;
  wire        anchors_interpolated_last;
  wire        anchors_interpolated_bad;
  wire [14:0] anchors_interpolated_channel_i;
  wire [14:0] anchors_interpolated_channel_q;
  wire [11:0] correction_ratios_word;
  wire        correction_ratios_out_valid;
  wire [42:0] correction_kept_word;
  wire        correction_kept_out_valid;
  wire        correction_corrected_valid;
  wire [15:0] correction_corrected_words;
  wire        correction_both_ready;
  reg         symbol_taken;
  wire        symbol_ready;
  reg         frame_taken;
  wire        frame_ready;
  reg  [3:0]  erased;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [65:0] out_skid_held_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [65:0] out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_last;
  reg         out_bad;
  reg  [65:0] out_data;
  reg         refused;
  reg         out_report_skid_empty;
  wire        out_report_skid_valid;
  wire        out_report_skid_ready;
  reg         out_report_skid_held_last;
  reg         out_report_skid_held_bad;
  reg  [5:0]  out_report_skid_held_data;
  wire        out_report_skid_last;
  wire        out_report_skid_bad;
  wire [5:0]  out_report_skid_data;
  reg         out_report_valid;
  wire        out_report_ready;
  reg         out_report_last;
  reg         out_report_bad;
  reg  [5:0]  out_report_data;
  wire [65:0] out_skid_held_data_term;

  harqgen_channel_estimator_anchors anchors (
    .clk                     (clk),
    .rst                     (rst),
    .framed_valid            (framed_valid),
    .framed_ready            (framed_ready),
    .framed_last             (framed_last),
    .framed_index            (framed_index),
    .framed_bad              (framed_bad),
    .framed_mode             (framed_mode),
    .framed_received_i       (framed_received_i),
    .framed_received_q       (framed_received_q),
    .interpolated_valid      (anchors_interpolated_valid),
    .interpolated_ready      (anchors_interpolated_ready),
    .interpolated_received_i (anchors_interpolated_received_i),
    .interpolated_received_q (anchors_interpolated_received_q),
    .interpolated_mode       (anchors_interpolated_mode),
    .interpolated_is_pilot   (anchors_interpolated_is_pilot),
    .interpolated_last       (anchors_interpolated_last),
    .interpolated_bad        (anchors_interpolated_bad),
    .interpolated_channel_i  (anchors_interpolated_channel_i),
    .interpolated_channel_q  (anchors_interpolated_channel_q)
  );

  harqgen_channel_estimator_correction correction (
    .clk                             (clk),
    .rst                             (rst),
    .waiting_valid                   (waiting_valid),
    .waiting_ready                   (waiting_ready),
    .waiting_noise                   (waiting_noise),
    .waiting_follows                 (waiting_follows),
    .waiting_bad                     (waiting_bad),
    .anchors_interpolated_valid      (anchors_interpolated_valid),
    .anchors_interpolated_ready      (anchors_interpolated_ready),
    .anchors_interpolated_received_i (anchors_interpolated_received_i),
    .anchors_interpolated_received_q (anchors_interpolated_received_q),
    .anchors_interpolated_mode       (anchors_interpolated_mode),
    .anchors_interpolated_is_pilot   (anchors_interpolated_is_pilot),
    .anchors_interpolated_last       (anchors_interpolated_last),
    .anchors_interpolated_bad        (anchors_interpolated_bad),
    .anchors_interpolated_channel_i  (anchors_interpolated_channel_i),
    .anchors_interpolated_channel_q  (anchors_interpolated_channel_q),
    .ratios_out_valid                (correction_ratios_out_valid),
    .kept_out_valid                  (correction_kept_out_valid),
    .corrected_valid                 (correction_corrected_valid),
    .corrected_words                 (correction_corrected_words),
    .both_ready                      (correction_both_ready),
    .ratios_word                     (correction_ratios_word),
    .kept_word                       (correction_kept_word)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = cfg_noise == 20'd0;
  assign cfg_ready = waiting_ready || !waiting_valid;
  assign s_axis_modes_tready = in_modes_empty;
  assign in_modes_valid = s_axis_modes_tvalid || !in_modes_empty;
  assign in_modes_data = in_modes_empty ? s_axis_modes_tdata[2:0] : in_modes_held_data;
  assign in_modes_last = in_modes_empty ? s_axis_modes_tlast : in_modes_held_last;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? {s_axis_tdata[27:16], s_axis_tdata[11:0]} : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign mode_place_moves = mode_place_ready || !mode_place_busy;
  assign in_modes_ready = modes_ready && mode_place_busy && (!in_modes_last || mode_place_done);
  assign mode_place_ready = modes_ready && in_modes_valid && (!mode_place_done || in_modes_last);
  assign modes_ready = !counted_valid;

  always @(*) begin
    case (counted_data)
      3'd0: unsuited = 1'b0;
      3'd2: unsuited = 1'b0;
      3'd3: unsuited = 1'b0;
      3'd4: unsuited = 1'b0;
      3'd5: unsuited = 1'b0;
      3'd6: unsuited = 1'b0;
      default: unsuited = 1'b1;
    endcase
  end

  assign illegal = unsuited || (((counted_data == 3'd5) || (counted_data == 3'd6)) && !after_plain);
  assign after_pilot_is_final = after_pilot == (counted_index == 3'd0);
  assign counted_ready = after_pilot_ready && after_pilot_is_final;
  assign place_moves = place_ready || !place_busy;
  assign in_ready = received_ready && place_busy && (!in_last || place_done);
  assign place_ready = received_ready && in_valid && (!place_done || in_last);
  assign received_ready = !exact_valid;
  assign exact_ready = moded_ready && counted_valid;
  assign after_pilot_ready = moded_ready && exact_valid;
  assign moded_ready = !framed_valid;
  assign correction_both_ready = (symbol_taken || symbol_ready) && (frame_taken || frame_ready);

  always @(*) begin
    case (correction_kept_word[2:0])
      3'd1: erased = 4'd8;
      3'd2: erased = 4'd12;
      3'd3: erased = 4'd14;
      3'd4: erased = 4'd15;
      3'd5: erased = 4'd15;
      3'd6: erased = 4'd15;
      default: erased = 4'd0;
    endcase
  end

  assign symbol_ready = out_skid_empty;
  assign out_skid_valid = (correction_kept_out_valid && correction_ratios_out_valid && correction_corrected_valid &&
      !symbol_taken) || !out_skid_empty;
  assign out_skid_held_data_term = {correction_kept_word[32], correction_kept_word[32:17], correction_kept_word[17:3],
      correction_ratios_word[5:0], erased, correction_kept_word[42:35], correction_corrected_words};
  assign out_skid_last = out_skid_empty ? correction_kept_word[33] : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (correction_kept_word[34] && correction_kept_word[33]) : out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {out_data[65:34], 2'd0, out_data[33:28], 4'd0, out_data[27:0]};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;
  assign frame_ready = out_report_skid_empty;
  assign out_report_skid_valid = (correction_kept_out_valid && correction_ratios_out_valid &&
      correction_corrected_valid && !frame_taken && correction_kept_word[33]) || !out_report_skid_empty;
  assign out_report_skid_last = out_report_skid_empty ? correction_kept_word[33] : out_report_skid_held_last;
  assign out_report_skid_bad = out_report_skid_empty ? (correction_kept_word[34] && correction_kept_word[33]) :
      out_report_skid_held_bad;
  assign out_report_skid_data = out_report_skid_empty ? correction_ratios_word[11:6] : out_report_skid_held_data;
  assign out_report_skid_ready = out_report_ready || !out_report_valid;
  assign m_axis_report_tvalid = out_report_valid;
  assign out_report_ready = m_axis_report_tready;
  assign m_axis_report_tdata = {2'd0, out_report_data};
  assign m_axis_report_tlast = out_report_last;
  assign m_axis_report_tuser = out_report_bad;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      waiting_valid <= 1'b0;
      in_modes_empty <= 1'b1;
      in_empty <= 1'b1;
      mode_place_busy <= 1'b0;
      mode_place_done <= 1'b1;
      modes_uneven <= 1'b0;
      counted_valid <= 1'b0;
      after_plain <= 1'b0;
      was_illegal <= 1'b0;
      after_pilot <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      received_uneven <= 1'b0;
      exact_valid <= 1'b0;
      framed_valid <= 1'b0;
      symbol_taken <= 1'b0;
      frame_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      out_report_skid_empty <= 1'b1;
      out_report_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      if (cfg_ready) waiting_valid <= cfg_valid;
      in_modes_empty <= in_modes_ready || !in_modes_valid;
      in_empty <= in_ready || !in_valid;
      if (mode_place_moves) begin
        if (mode_place_done) begin
          mode_place_busy <= 1'b1;
          mode_place_done <= 1'b0;
        end else begin
          mode_place_done <= mode_place_next == 3'd7;
        end
      end
      if (in_modes_valid && mode_place_busy && modes_ready) begin
        modes_uneven <= !(in_modes_last && mode_place_done) && (modes_uneven || (in_modes_last ^ mode_place_done));
      end
      counted_valid <= counted_valid ? !counted_ready :
          (in_modes_valid && mode_place_busy && (!mode_place_done || in_modes_last));
      if (counted_valid && counted_ready) after_plain <= (counted_data == 3'd0) && !counted_last;
      if (counted_valid && counted_ready) was_illegal <= !counted_last && (was_illegal || illegal);
      if (counted_valid && after_pilot_ready) after_pilot <= !after_pilot_is_final && !after_pilot;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= 1'b1;
          place_done <= 1'b0;
        end else begin
          place_done <= place_next == 4'd8;
        end
      end
      if (in_valid && place_busy && received_ready) begin
        received_uneven <= !(in_last && place_done) && (received_uneven || (in_last ^ place_done));
      end
      exact_valid <= exact_valid ? !exact_ready : (in_valid && place_busy && (!place_done || in_last));
      framed_valid <= framed_valid ? !framed_ready : (exact_valid && counted_valid);
      symbol_taken <= correction_kept_out_valid && correction_ratios_out_valid && correction_corrected_valid &&
          (symbol_taken || symbol_ready) && !correction_both_ready;
      frame_taken <= correction_kept_out_valid && correction_ratios_out_valid && correction_corrected_valid &&
          (frame_taken || frame_ready) && !correction_both_ready;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      out_report_skid_empty <= out_report_skid_ready || !out_report_skid_valid;
      if (out_report_skid_ready) out_report_valid <= out_report_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_noise <= s_axis_cfg_tdata[19:0];
      cfg_follows <= s_axis_cfg_tdata[20];
    end
    if (cfg_ready) begin
      waiting_noise <= cfg_noise;
      waiting_follows <= cfg_follows;
      waiting_bad <= cfg_illegal;
    end
    if (in_modes_empty) begin
      in_modes_held_data <= s_axis_modes_tdata[2:0];
      in_modes_held_last <= s_axis_modes_tlast;
    end
    if (in_empty) begin
      in_held_data <= {s_axis_tdata[27:16], s_axis_tdata[11:0]};
      in_held_last <= s_axis_tlast;
    end
    if (mode_place_moves) begin
      if (mode_place_done) begin
        mode_place_next <= 3'd1;
        mode_place_index <= 3'd0;
      end else begin
        mode_place_next <= mode_place_next + 3'd1;
        mode_place_index <= mode_place_next;
      end
    end
    if (!counted_valid) begin
      counted_data <= in_modes_data;
      counted_last <= in_modes_last && mode_place_done;
      counted_index <= mode_place_index;
      counted_bad <= modes_uneven;
    end
    if (place_moves) begin
      if (place_done) begin
        place_next <= 4'd1;
        place_index <= 4'd0;
      end else begin
        place_next <= place_next + 4'd1;
        place_index <= place_next;
      end
    end
    if (!exact_valid) begin
      exact_data <= in_data;
      exact_last <= in_last && place_done;
      exact_index <= place_index;
      exact_bad <= received_uneven;
    end
    if (!framed_valid) begin
      framed_last <= exact_last;
      framed_index <= exact_index;
      framed_bad <= exact_bad || counted_bad || illegal || was_illegal;
      framed_mode <= ((counted_index == 3'd0) && !after_pilot) ? 3'd4 : counted_data;
      framed_received_i <= exact_data[11:0];
      framed_received_q <= exact_data[23:12];
    end
    if (out_skid_empty) begin
      out_skid_held_last <= correction_kept_word[33];
      out_skid_held_bad <= correction_kept_word[34] && correction_kept_word[33];
      out_skid_held_data <= out_skid_held_data_term;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
    end
    if (out_report_skid_empty) begin
      out_report_skid_held_last <= correction_kept_word[33];
      out_report_skid_held_bad <= correction_kept_word[34] && correction_kept_word[33];
      out_report_skid_held_data <= correction_ratios_word[11:6];
    end
    if (out_report_skid_ready) begin
      out_report_last <= out_report_skid_last;
      out_report_bad <= out_report_skid_bad;
      out_report_data <= out_report_skid_data;
    end
  end

  wire [15:0] unused_padding = {s_axis_modes_tdata[7:3], s_axis_tdata[31:28], s_axis_tdata[15:12],
      s_axis_cfg_tdata[23:21]};
endmodule

// Decides the converted symbols, and draws the channel through them.
// Described in ChannelInterpolator.java, EstimatorShape.java, Phasor.java.
module harqgen_channel_estimator_anchors (
  input  wire        clk,
  input  wire        rst,
  // framed_*
  input  wire        framed_valid,
  output wire        framed_ready,
  input  wire        framed_last,
  input  wire [3:0]  framed_index,
  input  wire        framed_bad,
  input  wire [2:0]  framed_mode,
  input  wire [11:0] framed_received_i,
  input  wire [11:0] framed_received_q,
  // interpolated_*
  output reg         interpolated_valid,
  input  wire        interpolated_ready,
  output reg  [11:0] interpolated_received_i,
  output reg  [11:0] interpolated_received_q,
  output reg  [2:0]  interpolated_mode,
  output reg         interpolated_is_pilot,
  output reg         interpolated_last,
  output reg         interpolated_bad,
  output reg  [14:0] interpolated_channel_i,
  output reg  [14:0] interpolated_channel_q
);

  wire        is_anchor;
  wire [4:0]  anchor_time;
  reg  [4:0]  latest_time;
  reg         symbol_taken;
  wire        symbol_ready;
  reg         decision_taken;
  wire        decision_ready;
  reg  [5:0]  symbols_head;
  reg  [5:0]  symbols_tail;
  wire        symbols_read_ready;
  reg  [35:0] symbols_word;
  reg         symbols_out_valid;
  wire        symbols_out_ready;
  reg  [12:0] previous_i;
  reg  [12:0] previous_q;
  reg  [13:0] reference_i;
  reg  [13:0] reference_q;
  reg         observed_valid;
  wire        observed_ready;
  reg  [2:0]  observed_mode;
  reg         observed_is_anchor;
  reg         observed_closes;
  reg         observed_is_pilot;
  reg  [4:0]  observed_span;
  reg  [12:0] observed_observed_i;
  reg  [12:0] observed_observed_q;
  reg  [13:0] observed_reference_i;
  reg  [13:0] observed_reference_q;
  reg  [1:0]  turn_turn;
  wire        turn_turn_is_final;
  wire        turn_turn_ready;
  reg         turn_operands_valid;
  reg  [1:0]  turn_operands_turn;
  reg  [13:0] turn_operands_a0;
  reg  [13:0] turn_operands_b0;
  reg         turn_products_valid;
  reg  [1:0]  turn_products_turn;
  reg  [18:0] turn_products_product0_0;
  reg  [23:0] turn_products_product0_1;
  reg  [27:0] turn_products_product0_2;
  reg         turn_summed_valid;
  wire        turn_summed_ready;
  reg  [2:0]  turn_held_mode;
  reg         turn_held_is_anchor;
  reg         turn_held_closes;
  reg         turn_held_is_pilot;
  reg  [4:0]  turn_held_span;
  reg  [12:0] turn_held_observed_i;
  reg  [12:0] turn_held_observed_q;
  reg  [27:0] turn_sum0;
  reg  [27:0] turn_first_sum0;
  reg         sized_valid;
  wire        sized_ready;
  reg  [2:0]  sized_mode;
  reg         sized_is_anchor;
  reg         sized_closes;
  reg         sized_is_pilot;
  reg  [4:0]  sized_span;
  reg  [12:0] sized_observed_i;
  reg  [12:0] sized_observed_q;
  reg  [26:0] sized_turn_i;
  reg  [26:0] sized_turn_q;
  reg  [1:0]  sized_direction;
  reg         judged_valid;
  wire        judged_ready;
  reg  [2:0]  judged_mode;
  reg         judged_is_anchor;
  reg         judged_closes;
  reg         judged_is_pilot;
  reg  [4:0]  judged_span;
  reg  [12:0] judged_observed_i;
  reg  [12:0] judged_observed_q;
  reg  [2:0]  judged_direction;
  reg  [13:0] inverse_i_16qam;
  reg  [13:0] inverse_q_16qam;
  reg         inverted_valid;
  wire        inverted_ready;
  reg         inverted_is_anchor;
  reg         inverted_closes;
  reg         inverted_is_pilot;
  reg  [4:0]  inverted_span;
  reg  [12:0] inverted_observed_i;
  reg  [12:0] inverted_observed_q;
  reg  [13:0] inverted_inverse_i;
  reg  [13:0] inverted_inverse_q;
  reg  [1:0]  ratio_turn;
  wire        ratio_turn_is_final;
  wire        ratio_turn_ready;
  reg         ratio_operands_valid;
  reg  [1:0]  ratio_operands_turn;
  reg  [13:0] ratio_operands_a0;
  reg  [13:0] ratio_operands_b0;
  reg         ratio_products_valid;
  reg  [1:0]  ratio_products_turn;
  reg  [18:0] ratio_products_product0_0;
  reg  [23:0] ratio_products_product0_1;
  reg  [27:0] ratio_products_product0_2;
  reg         ratio_summed_valid;
  wire        ratio_summed_ready;
  reg         ratio_held_is_anchor;
  reg         ratio_held_closes;
  reg         ratio_held_is_pilot;
  reg  [4:0]  ratio_held_span;
  reg  [27:0] ratio_sum0;
  reg  [27:0] ratio_first_sum0;
  reg         anchored_valid;
  wire        anchored_ready;
  reg         anchored_is_anchor;
  reg         anchored_closes;
  reg         anchored_is_pilot;
  reg  [4:0]  anchored_span;
  reg  [13:0] anchored_anchor_i;
  reg  [13:0] anchored_anchor_q;
  reg  [13:0] latest_i;
  reg  [13:0] latest_q;
  reg  [5:0]  lines_head;
  reg  [5:0]  lines_tail;
  wire        lines_read_ready;
  reg  [62:0] lines_word;
  reg         lines_out_valid;
  wire        lines_out_ready;
  wire        on_line_ready;
  reg  [14:0] per_half;
  reg         timed_valid;
  wire        timed_ready;
  reg  [13:0] timed_from_i;
  reg  [13:0] timed_from_q;
  reg  [14:0] timed_rise_i;
  reg  [14:0] timed_rise_q;
  reg  [11:0] timed_received_i;
  reg  [11:0] timed_received_q;
  reg  [2:0]  timed_mode;
  reg         timed_is_pilot;
  reg  [4:0]  timed_elapsed;
  reg         timed_last;
  reg         timed_bad;
  reg  [14:0] timed_per_half;
  reg         weighed_valid;
  wire        weighed_ready;
  reg  [13:0] weighed_from_i;
  reg  [13:0] weighed_from_q;
  reg  [14:0] weighed_rise_i;
  reg  [14:0] weighed_rise_q;
  reg  [11:0] weighed_received_i;
  reg  [11:0] weighed_received_q;
  reg  [2:0]  weighed_mode;
  reg         weighed_is_pilot;
  reg         weighed_last;
  reg         weighed_bad;
  reg  [15:0] weighed_fraction;
  reg  [1:0]  part_turn;
  wire        part_turn_is_final;
  wire        part_turn_ready;
  reg         part_operands_valid;
  reg  [1:0]  part_operands_turn;
  reg  [14:0] part_operands_a0;
  reg  [15:0] part_operands_b0;
  reg         part_products_valid;
  reg  [1:0]  part_products_turn;
  reg  [19:0] part_products_product0_0;
  reg  [24:0] part_products_product0_1;
  reg  [30:0] part_products_product0_2;
  reg         part_summed_valid;
  wire        part_summed_ready;
  reg  [13:0] part_held_from_i;
  reg  [13:0] part_held_from_q;
  reg  [11:0] part_held_received_i;
  reg  [11:0] part_held_received_q;
  reg  [2:0]  part_held_mode;
  reg         part_held_is_pilot;
  reg         part_held_last;
  reg         part_held_bad;
  reg  [31:0] part_sum0;
  reg  [31:0] part_first_sum0;
  wire        symbols_ram_write_enable;
  wire [4:0]  symbols_ram_write_address;
  wire [35:0] symbols_ram_write_data;
  wire [4:0]  symbols_word_address;
  wire        reference_i_term;
  wire [17:0] turn_products_product0_2_product;
  wire [17:0] ratio_products_product0_2_product;
  wire        lines_ram_write_enable;
  wire [4:0]  lines_ram_write_address;
  wire [62:0] lines_ram_write_data;
  wire [4:0]  lines_word_address;
  wire [19:0] weighed_fraction_product;
  wire [20:0] part_products_product0_2_product;

  assign is_anchor = framed_mode != 3'd0;
  assign anchor_time = {framed_index, 1'b0} - {4'd0, ((framed_mode == 3'd5) || (framed_mode == 3'd6))};
  assign framed_ready = (symbol_taken || symbol_ready) && (decision_taken || decision_ready);
  assign symbol_ready = symbols_tail != (symbols_head ^ 6'd32);
  assign symbols_ram_write_enable = framed_valid && !symbol_taken && symbol_ready;
  assign symbols_ram_write_address = symbols_tail[4:0];
  assign symbols_ram_write_data = {framed_bad, framed_last, (is_anchor || framed_last),
      ({framed_index, 1'b0} - latest_time), (framed_index == 4'd0), framed_mode, framed_received_q, framed_received_i};
  assign symbols_word_address = symbols_head[4:0];
  assign symbols_read_ready = symbols_out_ready || !symbols_out_valid;
  assign reference_i_term = framed_valid && !decision_taken && decision_ready && (framed_index == 4'd0);
  assign decision_ready = observed_ready || !observed_valid;
  assign turn_turn_is_final = turn_turn == 2'd3;
  assign observed_ready = turn_turn_ready && turn_turn_is_final;
  assign turn_products_product0_2_product = $signed(turn_operands_a0) * $signed(turn_operands_b0[13:10]);
  assign turn_turn_ready = turn_summed_ready || !turn_summed_valid;
  assign turn_summed_ready = !sized_valid;
  assign sized_ready = !judged_valid;

  always @(*) begin
    case ({judged_mode, judged_direction})
      6'd8: inverse_i_16qam = 14'd4915;
      6'd9: inverse_i_16qam = 14'd11469;
      6'd10: inverse_i_16qam = 14'd4915;
      6'd11: inverse_i_16qam = 14'd11469;
      6'd12: inverse_i_16qam = 14'd1638;
      6'd13: inverse_i_16qam = 14'd14746;
      6'd14: inverse_i_16qam = 14'd1638;
      6'd15: inverse_i_16qam = 14'd14746;
      6'd16: inverse_i_16qam = 14'd2731;
      6'd18: inverse_i_16qam = 14'd2731;
      6'd20: inverse_i_16qam = 14'd2731;
      6'd22: inverse_i_16qam = 14'd2731;
      6'd24: inverse_i_16qam = 14'd2731;
      6'd26: inverse_i_16qam = 14'd2731;
      6'd28: inverse_i_16qam = 14'd2731;
      6'd30: inverse_i_16qam = 14'd2731;
      6'd40: inverse_i_16qam = 14'd4096;
      6'd41: inverse_i_16qam = 14'd12288;
      6'd42: inverse_i_16qam = 14'd4096;
      6'd43: inverse_i_16qam = 14'd12288;
      6'd44: inverse_i_16qam = 14'd4096;
      6'd45: inverse_i_16qam = 14'd12288;
      6'd46: inverse_i_16qam = 14'd4096;
      6'd47: inverse_i_16qam = 14'd12288;
      6'd48: inverse_i_16qam = 14'd4096;
      6'd49: inverse_i_16qam = 14'd12288;
      6'd50: inverse_i_16qam = 14'd4096;
      6'd51: inverse_i_16qam = 14'd12288;
      6'd52: inverse_i_16qam = 14'd4096;
      6'd53: inverse_i_16qam = 14'd12288;
      6'd54: inverse_i_16qam = 14'd4096;
      6'd55: inverse_i_16qam = 14'd12288;
      default: inverse_i_16qam = 14'd13653;
    endcase
  end

  always @(*) begin
    case ({judged_mode, judged_direction})
      6'd8: inverse_q_16qam = 14'd14746;
      6'd9: inverse_q_16qam = 14'd14746;
      6'd10: inverse_q_16qam = 14'd1638;
      6'd11: inverse_q_16qam = 14'd1638;
      6'd12: inverse_q_16qam = 14'd11469;
      6'd13: inverse_q_16qam = 14'd11469;
      6'd14: inverse_q_16qam = 14'd4915;
      6'd15: inverse_q_16qam = 14'd4915;
      6'd16: inverse_q_16qam = 14'd13653;
      6'd17: inverse_q_16qam = 14'd13653;
      6'd20: inverse_q_16qam = 14'd13653;
      6'd21: inverse_q_16qam = 14'd13653;
      6'd40: inverse_q_16qam = 14'd0;
      6'd41: inverse_q_16qam = 14'd0;
      6'd42: inverse_q_16qam = 14'd0;
      6'd43: inverse_q_16qam = 14'd0;
      6'd44: inverse_q_16qam = 14'd0;
      6'd45: inverse_q_16qam = 14'd0;
      6'd46: inverse_q_16qam = 14'd0;
      6'd47: inverse_q_16qam = 14'd0;
      6'd48: inverse_q_16qam = 14'd12288;
      6'd49: inverse_q_16qam = 14'd12288;
      6'd50: inverse_q_16qam = 14'd4096;
      6'd51: inverse_q_16qam = 14'd4096;
      6'd52: inverse_q_16qam = 14'd12288;
      6'd53: inverse_q_16qam = 14'd12288;
      6'd54: inverse_q_16qam = 14'd4096;
      6'd55: inverse_q_16qam = 14'd4096;
      default: inverse_q_16qam = 14'd2731;
    endcase
  end

  assign judged_ready = inverted_ready || !inverted_valid;
  assign ratio_turn_is_final = ratio_turn == 2'd3;
  assign inverted_ready = ratio_turn_ready && ratio_turn_is_final;
  assign ratio_products_product0_2_product = $signed(ratio_operands_a0) * $signed(ratio_operands_b0[13:10]);
  assign ratio_turn_ready = ratio_summed_ready || !ratio_summed_valid;
  assign ratio_summed_ready = !anchored_valid;
  assign anchored_ready = lines_tail != (lines_head ^ 6'd32);
  assign lines_ram_write_enable = anchored_valid && anchored_closes && anchored_ready;
  assign lines_ram_write_address = lines_tail[4:0];
  assign lines_ram_write_data = {((anchored_is_anchor && !anchored_is_pilot) ?
      ({anchored_anchor_q[13], anchored_anchor_q} - {latest_q[13], latest_q}) : 15'd0),
      ((anchored_is_anchor && !anchored_is_pilot) ?
      ({anchored_anchor_i[13], anchored_anchor_i} - {latest_i[13], latest_i}) : 15'd0),
      (anchored_is_pilot ? anchored_anchor_q : latest_q), (anchored_is_pilot ? anchored_anchor_i : latest_i),
      anchored_span};
  assign lines_word_address = lines_head[4:0];
  assign lines_read_ready = lines_out_ready || !lines_out_valid;
  assign symbols_out_ready = on_line_ready && lines_out_valid;
  assign lines_out_ready = symbols_out_valid && lines_out_valid && on_line_ready && symbols_word[33];

  always @(*) begin
    case (lines_word[4:0])
      5'd0: per_half = 15'd16384;
      5'd1: per_half = 15'd16384;
      5'd2: per_half = 15'd8192;
      5'd3: per_half = 15'd5461;
      5'd4: per_half = 15'd4096;
      5'd5: per_half = 15'd3277;
      5'd6: per_half = 15'd2731;
      5'd7: per_half = 15'd2341;
      5'd8: per_half = 15'd2048;
      5'd9: per_half = 15'd1820;
      5'd10: per_half = 15'd1638;
      5'd11: per_half = 15'd1489;
      5'd12: per_half = 15'd1365;
      5'd13: per_half = 15'd1260;
      5'd14: per_half = 15'd1170;
      5'd15: per_half = 15'd1092;
      5'd16: per_half = 15'd1024;
      5'd17: per_half = 15'd964;
      5'd18: per_half = 15'd910;
      5'd19: per_half = 15'd862;
      5'd20: per_half = 15'd819;
      5'd21: per_half = 15'd780;
      5'd22: per_half = 15'd745;
      5'd23: per_half = 15'd712;
      5'd24: per_half = 15'd683;
      5'd25: per_half = 15'd655;
      5'd26: per_half = 15'd630;
      5'd27: per_half = 15'd607;
      5'd28: per_half = 15'd585;
      5'd29: per_half = 15'd565;
      5'd30: per_half = 15'd546;
      default: per_half = 15'd529;
    endcase
  end

  assign on_line_ready = !timed_valid;
  assign timed_ready = weighed_ready || !weighed_valid;
  assign weighed_fraction_product = timed_elapsed * timed_per_half;
  assign part_turn_is_final = part_turn == 2'd3;
  assign weighed_ready = part_turn_ready && part_turn_is_final;
  assign part_products_product0_2_product = $signed(part_operands_a0) * $signed(part_operands_b0[15:10]);
  assign part_turn_ready = part_summed_ready || !part_summed_valid;
  assign part_summed_ready = !interpolated_valid;

  always @(posedge clk) begin
    if (rst) begin
      latest_time <= 5'd0;
      symbol_taken <= 1'b0;
      decision_taken <= 1'b0;
      symbols_tail <= 6'd0;
      symbols_head <= 6'd0;
      symbols_out_valid <= 1'b0;
      previous_i <= 13'd0;
      previous_q <= 13'd0;
      reference_i <= 14'd0;
      reference_q <= 14'd0;
      observed_valid <= 1'b0;
      turn_turn <= 2'd0;
      turn_operands_valid <= 1'b0;
      turn_products_valid <= 1'b0;
      turn_summed_valid <= 1'b0;
      sized_valid <= 1'b0;
      judged_valid <= 1'b0;
      inverted_valid <= 1'b0;
      ratio_turn <= 2'd0;
      ratio_operands_valid <= 1'b0;
      ratio_products_valid <= 1'b0;
      ratio_summed_valid <= 1'b0;
      anchored_valid <= 1'b0;
      latest_i <= 14'd0;
      latest_q <= 14'd0;
      lines_tail <= 6'd0;
      lines_head <= 6'd0;
      lines_out_valid <= 1'b0;
      timed_valid <= 1'b0;
      weighed_valid <= 1'b0;
      part_turn <= 2'd0;
      part_operands_valid <= 1'b0;
      part_products_valid <= 1'b0;
      part_summed_valid <= 1'b0;
      interpolated_valid <= 1'b0;
    end else begin
      if (framed_valid && framed_ready && is_anchor) latest_time <= anchor_time;
      symbol_taken <= framed_valid && (symbol_taken || symbol_ready) && !framed_ready;
      decision_taken <= framed_valid && (decision_taken || decision_ready) && !framed_ready;
      if (framed_valid && !symbol_taken && symbol_ready) symbols_tail <= symbols_tail + 6'd1;
      if ((symbols_head != symbols_tail) && symbols_read_ready) symbols_head <= symbols_head + 6'd1;
      if (symbols_read_ready) symbols_out_valid <= symbols_head != symbols_tail;
      if (framed_valid && !decision_taken && decision_ready) previous_i <= {framed_received_i[11], framed_received_i};
      if (framed_valid && !decision_taken && decision_ready) previous_q <= {framed_received_q[11], framed_received_q};
      if (reference_i_term) begin
        reference_i <= 14'd0 - ({{2{framed_received_i[11]}}, framed_received_i} +
            {{2{framed_received_q[11]}}, framed_received_q});
      end
      if (reference_i_term) begin
        reference_q <= {{2{framed_received_i[11]}}, framed_received_i} -
            {{2{framed_received_q[11]}}, framed_received_q};
      end
      if (decision_ready) observed_valid <= framed_valid && !decision_taken;
      if (observed_valid && turn_turn_ready) turn_turn <= !turn_turn_is_final ? (turn_turn + 2'd1) : 2'd0;
      if (turn_turn_ready) turn_operands_valid <= observed_valid;
      if (turn_turn_ready) turn_products_valid <= turn_operands_valid;
      if (turn_turn_ready) turn_summed_valid <= turn_products_valid && (turn_products_turn == 2'd3);
      sized_valid <= sized_valid ? !sized_ready : turn_summed_valid;
      judged_valid <= judged_valid ? !judged_ready : sized_valid;
      if (judged_ready) inverted_valid <= judged_valid;
      if (inverted_valid && ratio_turn_ready) ratio_turn <= !ratio_turn_is_final ? (ratio_turn + 2'd1) : 2'd0;
      if (ratio_turn_ready) ratio_operands_valid <= inverted_valid;
      if (ratio_turn_ready) ratio_products_valid <= ratio_operands_valid;
      if (ratio_turn_ready) ratio_summed_valid <= ratio_products_valid && (ratio_products_turn == 2'd3);
      anchored_valid <= anchored_valid ? !anchored_ready : ratio_summed_valid;
      if (anchored_valid && anchored_ready && anchored_is_anchor) latest_i <= anchored_anchor_i;
      if (anchored_valid && anchored_ready && anchored_is_anchor) latest_q <= anchored_anchor_q;
      if (anchored_valid && anchored_closes && anchored_ready) lines_tail <= lines_tail + 6'd1;
      if ((lines_head != lines_tail) && lines_read_ready) lines_head <= lines_head + 6'd1;
      if (lines_read_ready) lines_out_valid <= lines_head != lines_tail;
      timed_valid <= timed_valid ? !timed_ready : (symbols_out_valid && lines_out_valid);
      if (timed_ready) weighed_valid <= timed_valid;
      if (weighed_valid && part_turn_ready) part_turn <= !part_turn_is_final ? (part_turn + 2'd1) : 2'd0;
      if (part_turn_ready) part_operands_valid <= weighed_valid;
      if (part_turn_ready) part_products_valid <= part_operands_valid;
      if (part_turn_ready) part_summed_valid <= part_products_valid && (part_products_turn == 2'd3);
      interpolated_valid <= interpolated_valid ? !interpolated_ready : part_summed_valid;
    end
  end

  always @(posedge clk) begin
    if (decision_ready) begin
      observed_mode <= framed_mode;
      observed_is_anchor <= is_anchor;
      observed_closes <= is_anchor || framed_last;
      observed_is_pilot <= framed_index == 4'd0;
      observed_span <= anchor_time - latest_time;
      observed_observed_i <= {framed_received_i[11], framed_received_i} +
          (((framed_mode == 3'd5) || (framed_mode == 3'd6)) ? previous_i : 13'd0);
      observed_observed_q <= {framed_received_q[11], framed_received_q} +
          (((framed_mode == 3'd5) || (framed_mode == 3'd6)) ? previous_q : 13'd0);
      observed_reference_i <= reference_i;
      observed_reference_q <= reference_q;
    end
    if (turn_turn_ready) begin
      turn_operands_turn <= turn_turn;
      case (turn_turn)
        2'd0: turn_operands_a0 <= {observed_observed_i[12], observed_observed_i};
        2'd1: turn_operands_a0 <= {observed_observed_q[12], observed_observed_q};
        2'd2: turn_operands_a0 <= {observed_observed_q[12], observed_observed_q};
        default: turn_operands_a0 <= 14'd0 - {observed_observed_i[12], observed_observed_i};
      endcase
      case (turn_turn)
        2'd0: turn_operands_b0 <= observed_reference_i;
        2'd2: turn_operands_b0 <= observed_reference_i;
        default: turn_operands_b0 <= observed_reference_q;
      endcase
    end
    if (turn_turn_ready) begin
      turn_products_turn <= turn_operands_turn;
      turn_products_product0_0 <= (turn_operands_b0[0] ? {{5{turn_operands_a0[13]}}, turn_operands_a0} : 19'd0) +
          (turn_operands_b0[1] ? {{4{turn_operands_a0[13]}}, turn_operands_a0, 1'b0} : 19'd0) +
          (turn_operands_b0[2] ? {{3{turn_operands_a0[13]}}, turn_operands_a0, 2'd0} : 19'd0) +
          ((turn_operands_b0[3] ? {{2{turn_operands_a0[13]}}, turn_operands_a0, 3'd0} : 19'd0) +
          (turn_operands_b0[4] ? {turn_operands_a0[13], turn_operands_a0, 4'd0} : 19'd0));
      turn_products_product0_1 <= {((turn_operands_b0[5] ? {{5{turn_operands_a0[13]}}, turn_operands_a0} : 19'd0) +
          (turn_operands_b0[6] ? {{4{turn_operands_a0[13]}}, turn_operands_a0, 1'b0} : 19'd0) +
          (turn_operands_b0[7] ? {{3{turn_operands_a0[13]}}, turn_operands_a0, 2'd0} : 19'd0) +
          ((turn_operands_b0[8] ? {{2{turn_operands_a0[13]}}, turn_operands_a0, 3'd0} : 19'd0) +
          (turn_operands_b0[9] ? {turn_operands_a0[13], turn_operands_a0, 4'd0} : 19'd0))), 5'd0};
      turn_products_product0_2 <= {turn_products_product0_2_product, 10'd0};
    end
    if (observed_valid && observed_ready) begin
      turn_held_mode <= observed_mode;
      turn_held_is_anchor <= observed_is_anchor;
      turn_held_closes <= observed_closes;
      turn_held_is_pilot <= observed_is_pilot;
      turn_held_span <= observed_span;
      turn_held_observed_i <= observed_observed_i;
      turn_held_observed_q <= observed_observed_q;
    end
    if (turn_products_valid && turn_turn_ready) begin
      turn_sum0 <= (turn_products_turn[0] ? turn_sum0 : 28'h0) +
          {{9{turn_products_product0_0[18]}}, turn_products_product0_0} +
          {{4{turn_products_product0_1[23]}}, turn_products_product0_1} + turn_products_product0_2;
    end
    if (turn_products_valid && turn_turn_ready && (turn_products_turn == 2'd2)) turn_first_sum0 <= turn_sum0;
    if (!sized_valid) begin
      sized_mode <= turn_held_mode;
      sized_is_anchor <= turn_held_is_anchor;
      sized_closes <= turn_held_closes;
      sized_is_pilot <= turn_held_is_pilot;
      sized_span <= turn_held_span;
      sized_observed_i <= turn_held_observed_i;
      sized_observed_q <= turn_held_observed_q;
      sized_turn_i <= (turn_first_sum0[26:0] ^ {27{turn_first_sum0[26]}}) + {26'h0, turn_first_sum0[26]};
      sized_turn_q <= (turn_sum0[26:0] ^ {27{turn_sum0[26]}}) + {26'h0, turn_sum0[26]};
      sized_direction <= {turn_sum0[26], turn_first_sum0[26]};
    end
    if (!judged_valid) begin
      judged_mode <= sized_mode;
      judged_is_anchor <= sized_is_anchor;
      judged_closes <= sized_closes;
      judged_is_pilot <= sized_is_pilot;
      judged_span <= sized_span;
      judged_observed_i <= sized_observed_i;
      judged_observed_q <= sized_observed_q;
      judged_direction <= {(sized_turn_i < sized_turn_q), sized_direction};
    end
    if (judged_ready) begin
      inverted_is_anchor <= judged_is_anchor;
      inverted_closes <= judged_closes;
      inverted_is_pilot <= judged_is_pilot;
      inverted_span <= judged_span;
      inverted_observed_i <= judged_observed_i;
      inverted_observed_q <= judged_observed_q;
      inverted_inverse_i <= inverse_i_16qam;
      inverted_inverse_q <= inverse_q_16qam;
    end
    if (ratio_turn_ready) begin
      ratio_operands_turn <= ratio_turn;
      case (ratio_turn)
        2'd0: ratio_operands_a0 <= {inverted_observed_i[12], inverted_observed_i};
        2'd1: ratio_operands_a0 <= 14'd0 - {inverted_observed_q[12], inverted_observed_q};
        2'd2: ratio_operands_a0 <= {inverted_observed_q[12], inverted_observed_q};
        default: ratio_operands_a0 <= {inverted_observed_i[12], inverted_observed_i};
      endcase
      case (ratio_turn)
        2'd0: ratio_operands_b0 <= inverted_inverse_i;
        2'd2: ratio_operands_b0 <= inverted_inverse_i;
        default: ratio_operands_b0 <= inverted_inverse_q;
      endcase
    end
    if (ratio_turn_ready) begin
      ratio_products_turn <= ratio_operands_turn;
      ratio_products_product0_0 <= (ratio_operands_b0[0] ? {{5{ratio_operands_a0[13]}}, ratio_operands_a0} : 19'd0) +
          (ratio_operands_b0[1] ? {{4{ratio_operands_a0[13]}}, ratio_operands_a0, 1'b0} : 19'd0) +
          (ratio_operands_b0[2] ? {{3{ratio_operands_a0[13]}}, ratio_operands_a0, 2'd0} : 19'd0) +
          ((ratio_operands_b0[3] ? {{2{ratio_operands_a0[13]}}, ratio_operands_a0, 3'd0} : 19'd0) +
          (ratio_operands_b0[4] ? {ratio_operands_a0[13], ratio_operands_a0, 4'd0} : 19'd0));
      ratio_products_product0_1 <= {((ratio_operands_b0[5] ? {{5{ratio_operands_a0[13]}}, ratio_operands_a0} : 19'd0) +
          (ratio_operands_b0[6] ? {{4{ratio_operands_a0[13]}}, ratio_operands_a0, 1'b0} : 19'd0) +
          (ratio_operands_b0[7] ? {{3{ratio_operands_a0[13]}}, ratio_operands_a0, 2'd0} : 19'd0) +
          ((ratio_operands_b0[8] ? {{2{ratio_operands_a0[13]}}, ratio_operands_a0, 3'd0} : 19'd0) +
          (ratio_operands_b0[9] ? {ratio_operands_a0[13], ratio_operands_a0, 4'd0} : 19'd0))), 5'd0};
      ratio_products_product0_2 <= {ratio_products_product0_2_product, 10'd0};
    end
    if (inverted_valid && inverted_ready) begin
      ratio_held_is_anchor <= inverted_is_anchor;
      ratio_held_closes <= inverted_closes;
      ratio_held_is_pilot <= inverted_is_pilot;
      ratio_held_span <= inverted_span;
    end
    if (ratio_products_valid && ratio_turn_ready) begin
      ratio_sum0 <= (ratio_products_turn[0] ? ratio_sum0 : 28'h0) +
          {{9{ratio_products_product0_0[18]}}, ratio_products_product0_0} +
          {{4{ratio_products_product0_1[23]}}, ratio_products_product0_1} + ratio_products_product0_2;
    end
    if (ratio_products_valid && ratio_turn_ready && (ratio_products_turn == 2'd2)) ratio_first_sum0 <= ratio_sum0;
    if (!anchored_valid) begin
      anchored_is_anchor <= ratio_held_is_anchor;
      anchored_closes <= ratio_held_closes;
      anchored_is_pilot <= ratio_held_is_pilot;
      anchored_span <= ratio_held_span;
      anchored_anchor_i <= ((ratio_first_sum0[27:23] == 5'd0) || (~ratio_first_sum0[27:23] == 5'd0)) ?
          ratio_first_sum0[23:10] : {ratio_first_sum0[27], {13{!ratio_first_sum0[27]}}};
      anchored_anchor_q <= ((ratio_sum0[27:23] == 5'd0) || (~ratio_sum0[27:23] == 5'd0)) ? ratio_sum0[23:10] :
          {ratio_sum0[27], {13{!ratio_sum0[27]}}};
    end
    if (!timed_valid) begin
      timed_from_i <= lines_word[18:5];
      timed_from_q <= lines_word[32:19];
      timed_rise_i <= lines_word[47:33];
      timed_rise_q <= lines_word[62:48];
      timed_received_i <= symbols_word[11:0];
      timed_received_q <= symbols_word[23:12];
      timed_mode <= symbols_word[26:24];
      timed_is_pilot <= symbols_word[27];
      timed_elapsed <= (symbols_word[32:28] < lines_word[4:0]) ? symbols_word[32:28] : lines_word[4:0];
      timed_last <= symbols_word[34];
      timed_bad <= symbols_word[35];
      timed_per_half <= per_half;
    end
    if (timed_ready) begin
      weighed_from_i <= timed_from_i;
      weighed_from_q <= timed_from_q;
      weighed_rise_i <= timed_rise_i;
      weighed_rise_q <= timed_rise_q;
      weighed_received_i <= timed_received_i;
      weighed_received_q <= timed_received_q;
      weighed_mode <= timed_mode;
      weighed_is_pilot <= timed_is_pilot;
      weighed_last <= timed_last;
      weighed_bad <= timed_bad;
      weighed_fraction <= {1'b0, weighed_fraction_product[14:0]};
    end
    if (part_turn_ready) begin
      part_operands_turn <= part_turn;
      case (part_turn)
        2'd0: part_operands_a0 <= weighed_rise_i;
        2'd2: part_operands_a0 <= weighed_rise_q;
        default: part_operands_a0 <= 15'd0;
      endcase
      part_operands_b0 <= weighed_fraction;
    end
    if (part_turn_ready) begin
      part_products_turn <= part_operands_turn;
      part_products_product0_0 <= (part_operands_b0[0] ? {{5{part_operands_a0[14]}}, part_operands_a0} : 20'd0) +
          (part_operands_b0[1] ? {{4{part_operands_a0[14]}}, part_operands_a0, 1'b0} : 20'd0) +
          (part_operands_b0[2] ? {{3{part_operands_a0[14]}}, part_operands_a0, 2'd0} : 20'd0) +
          ((part_operands_b0[3] ? {{2{part_operands_a0[14]}}, part_operands_a0, 3'd0} : 20'd0) +
          (part_operands_b0[4] ? {part_operands_a0[14], part_operands_a0, 4'd0} : 20'd0));
      part_products_product0_1 <= {((part_operands_b0[5] ? {{5{part_operands_a0[14]}}, part_operands_a0} : 20'd0) +
          (part_operands_b0[6] ? {{4{part_operands_a0[14]}}, part_operands_a0, 1'b0} : 20'd0) +
          (part_operands_b0[7] ? {{3{part_operands_a0[14]}}, part_operands_a0, 2'd0} : 20'd0) +
          ((part_operands_b0[8] ? {{2{part_operands_a0[14]}}, part_operands_a0, 3'd0} : 20'd0) +
          (part_operands_b0[9] ? {part_operands_a0[14], part_operands_a0, 4'd0} : 20'd0))), 5'd0};
      part_products_product0_2 <= {part_products_product0_2_product, 10'd0};
    end
    if (weighed_valid && weighed_ready) begin
      part_held_from_i <= weighed_from_i;
      part_held_from_q <= weighed_from_q;
      part_held_received_i <= weighed_received_i;
      part_held_received_q <= weighed_received_q;
      part_held_mode <= weighed_mode;
      part_held_is_pilot <= weighed_is_pilot;
      part_held_last <= weighed_last;
      part_held_bad <= weighed_bad;
    end
    if (part_products_valid && part_turn_ready) begin
      part_sum0 <= (part_products_turn[0] ? part_sum0 : 32'h0) +
          {{12{part_products_product0_0[19]}}, part_products_product0_0} +
          {{7{part_products_product0_1[24]}}, part_products_product0_1} +
          {part_products_product0_2[30], part_products_product0_2};
    end
    if (part_products_valid && part_turn_ready && (part_products_turn == 2'd2)) part_first_sum0 <= part_sum0;
    if (!interpolated_valid) begin
      interpolated_received_i <= part_held_received_i;
      interpolated_received_q <= part_held_received_q;
      interpolated_mode <= part_held_mode;
      interpolated_is_pilot <= part_held_is_pilot;
      interpolated_last <= part_held_last;
      interpolated_bad <= part_held_bad;
      interpolated_channel_i <= part_first_sum0[28:14] + {part_held_from_i[13], part_held_from_i};
      interpolated_channel_q <= part_sum0[28:14] + {part_held_from_q[13], part_held_from_q};
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [35:0] symbols_ram [0:31];

  always @(posedge clk) begin
    if (symbols_ram_write_enable) symbols_ram[symbols_ram_write_address] <= symbols_ram_write_data;
  end

  always @(posedge clk) begin
    if (symbols_read_ready) symbols_word <= symbols_ram[symbols_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [62:0] lines_ram [0:31];

  always @(posedge clk) begin
    if (lines_ram_write_enable) lines_ram[lines_ram_write_address] <= lines_ram_write_data;
  end

  always @(posedge clk) begin
    if (lines_read_ready) lines_word <= lines_ram[lines_word_address];
  end

  wire [32:0] unused_bits = {weighed_fraction_product[19:15], part_first_sum0[31:29], part_first_sum0[13:0],
      ratio_first_sum0[9:0], turn_first_sum0[27]};
endmodule

// Corrects and measures each symbol.
// Described in Equalizer.java, EstimatorShape.java, Phasor.java, Estimator.java.
module harqgen_channel_estimator_correction (
  input  wire        clk,
  input  wire        rst,
  // waiting_*
  input  wire        waiting_valid,
  output wire        waiting_ready,
  input  wire [19:0] waiting_noise,
  input  wire        waiting_follows,
  input  wire        waiting_bad,
  // anchors_interpolated_*
  input  wire        anchors_interpolated_valid,
  output wire        anchors_interpolated_ready,
  input  wire [11:0] anchors_interpolated_received_i,
  input  wire [11:0] anchors_interpolated_received_q,
  input  wire [2:0]  anchors_interpolated_mode,
  input  wire        anchors_interpolated_is_pilot,
  input  wire        anchors_interpolated_last,
  input  wire        anchors_interpolated_bad,
  input  wire [14:0] anchors_interpolated_channel_i,
  input  wire [14:0] anchors_interpolated_channel_q,
  // ratios_out_*
  output reg         ratios_out_valid,
  // kept_out_*
  output reg         kept_out_valid,
  // corrected_*
  output reg         corrected_valid,
  output reg  [15:0] corrected_words,
  // both_*
  input  wire        both_ready,
  // single signals
  output reg  [11:0] ratios_word,
  output reg  [42:0] kept_word
);

  wire        framed_ready;
  reg  [14:0] pilot_i;
  reg  [14:0] pilot_q;
  reg  [14:0] pilot_before_i;
  reg  [14:0] pilot_before_q;
  reg         moved_valid;
  wire        moved_ready;
  reg  [19:0] moved_noise;
  reg         moved_follows;
  reg         moved_bad;
  reg  [11:0] moved_received_i;
  reg  [11:0] moved_received_q;
  reg  [2:0]  moved_mode;
  reg         moved_is_pilot;
  reg         moved_last;
  reg  [14:0] moved_channel_i;
  reg  [14:0] moved_channel_q;
  reg  [15:0] moved_moved_i;
  reg  [15:0] moved_moved_q;
  reg  [1:0]  term_turn;
  wire        term_turn_is_final;
  wire        term_turn_ready;
  reg         term_operands_valid;
  reg  [1:0]  term_operands_turn;
  reg  [12:0] term_operands_a0;
  reg  [14:0] term_operands_b0;
  reg  [15:0] term_operands_a1;
  reg  [15:0] term_operands_b1;
  reg         term_products_valid;
  reg  [1:0]  term_products_turn;
  reg  [17:0] term_products_product0_0;
  reg  [22:0] term_products_product0_1;
  reg  [27:0] term_products_product0_2;
  reg  [20:0] term_products_product1_0;
  reg  [25:0] term_products_product1_1;
  reg  [31:0] term_products_product1_2;
  reg         term_summed_valid;
  wire        term_summed_ready;
  reg  [19:0] term_held_noise;
  reg         term_held_follows;
  reg         term_held_bad;
  reg  [2:0]  term_held_mode;
  reg         term_held_is_pilot;
  reg         term_held_last;
  reg  [14:0] term_held_channel_i;
  reg  [14:0] term_held_channel_q;
  reg  [27:0] term_sum0;
  reg  [27:0] term_first_sum0;
  reg  [32:0] term_sum1;
  reg  [32:0] term_first_sum1;
  reg  [20:0] mean_variation;
  reg  [20:0] pull;
  wire [20:0] next_variation;
  reg         data_valid;
  wire        data_ready;
  reg  [19:0] data_noise;
  reg         data_bad;
  reg  [2:0]  data_mode;
  reg         data_last;
  reg  [14:0] data_channel_i;
  reg  [14:0] data_channel_q;
  reg  [26:0] data_matched_i;
  reg  [26:0] data_matched_q;
  reg  [19:0] data_power;
  reg  [20:0] data_drift;
  reg  [20:0] data_mean_variation;
  reg         to_divide_taken;
  wire        to_divide_ready;
  reg         to_weigh_taken;
  wire        to_weigh_ready;
  reg         to_keep_taken;
  wire        to_keep_ready;
  reg         powers_valid;
  wire        powers_ready;
  reg  [24:0] powers_noise;
  reg  [24:0] powers_signal;
  reg  [24:0] powers_interference;
  reg  [24:0] powers_change;
  reg  [1:0]  log_turn;
  wire        log_turn_is_final;
  wire        log_turn_ready;
  reg         log_chosen_valid;
  reg  [24:0] log_chosen_value;
  reg         log_found_valid;
  reg  [24:0] log_found_value;
  reg  [4:0]  log_found_octave;
  wire [27:0] log_shifted;
  reg         logs_valid;
  wire        logs_ready;
  reg  [1:0]  logs_turn;
  reg  [31:0] logs_words;
  reg         octaves_valid;
  wire        octaves_ready;
  reg  [10:0] octaves_sinr;
  reg  [10:0] octaves_variation;
  wire [10:0] sinr_eighths;
  wire [10:0] variation_eighths;
  reg  [4:0]  ratios_head;
  reg  [4:0]  ratios_tail;
  wire        ratios_read_ready;
  wire        ratios_out_ready;
  reg  [4:0]  kept_head;
  reg  [4:0]  kept_tail;
  wire        kept_read_ready;
  wire        kept_out_ready;
  wire        rated_ready;
  reg         axis;
  wire        axis_is_final;
  wire        axis_ready;
  reg         chosen_valid;
  reg  [19:0] chosen_power;
  reg  [26:0] chosen_matched;
  reg         sized_valid;
  reg  [19:0] sized_power;
  reg  [26:0] sized_size;
  reg         sized_negative;
  wire [20:0] division0_trial;
  reg         division0_valid;
  reg  [19:0] division0_power;
  reg         division0_negative;
  reg         division0_too_large;
  reg  [7:0]  division0_quotient;
  reg  [19:0] division0_remainder;
  wire [20:0] division1_trial;
  reg         division1_valid;
  reg  [19:0] division1_power;
  reg         division1_negative;
  reg         division1_too_large;
  reg  [7:0]  division1_quotient;
  reg  [19:0] division1_remainder;
  wire [20:0] division2_trial;
  reg         division2_valid;
  reg  [19:0] division2_power;
  reg         division2_negative;
  reg         division2_too_large;
  reg  [7:0]  division2_quotient;
  reg  [19:0] division2_remainder;
  wire [20:0] division3_trial;
  reg         division3_valid;
  reg  [19:0] division3_power;
  reg         division3_negative;
  reg         division3_too_large;
  reg  [7:0]  division3_quotient;
  reg  [19:0] division3_remainder;
  wire [20:0] division4_trial;
  reg         division4_valid;
  reg  [19:0] division4_power;
  reg         division4_negative;
  reg         division4_too_large;
  reg  [7:0]  division4_quotient;
  reg  [19:0] division4_remainder;
  wire [20:0] division5_trial;
  reg         division5_valid;
  reg  [19:0] division5_power;
  reg         division5_negative;
  reg         division5_too_large;
  reg  [7:0]  division5_quotient;
  reg  [19:0] division5_remainder;
  wire [20:0] division6_trial;
  reg         division6_valid;
  reg  [19:0] division6_power;
  reg         division6_negative;
  reg         division6_too_large;
  reg  [7:0]  division6_quotient;
  reg  [19:0] division6_remainder;
  wire [20:0] division7_trial;
  reg         division7_valid;
  reg         division7_negative;
  reg         division7_too_large;
  reg  [7:0]  division7_quotient;
  reg         limited_valid;
  reg         limited_negative;
  reg  [7:0]  limited_magnitude;
  wire        corrected_ready;
  reg         corrected_turn;
  wire        pilot_before_i_term;
  wire [17:0] term_products_product0_2_product;
  wire [21:0] term_products_product1_2_product;
  wire [21:0] pull_difference;
  wire        ratios_ram_write_enable;
  wire [3:0]  ratios_ram_write_address;
  wire [11:0] ratios_ram_write_data;
  wire [3:0]  ratios_word_address;
  wire        kept_ram_write_enable;
  wire [3:0]  kept_ram_write_address;
  wire [42:0] kept_ram_write_data;
  wire [3:0]  kept_word_address;
  wire [8:0]  limited_magnitude_sum;

  assign anchors_interpolated_ready = framed_ready && waiting_valid;
  assign waiting_ready = anchors_interpolated_valid && waiting_valid && framed_ready && anchors_interpolated_last;
  assign pilot_before_i_term = anchors_interpolated_valid && waiting_valid && framed_ready &&
      anchors_interpolated_last && !(anchors_interpolated_bad || waiting_bad);
  assign framed_ready = moved_ready || !moved_valid;
  assign term_turn_is_final = term_turn == 2'd3;
  assign moved_ready = term_turn_ready && term_turn_is_final;
  assign term_products_product0_2_product = $signed(term_operands_a0) * $signed(term_operands_b0[14:10]);
  assign term_products_product1_2_product = $signed(term_operands_a1) * $signed(term_operands_b1[15:10]);
  assign term_turn_ready = term_summed_ready || !term_summed_valid;
  assign pull_difference = {1'b0, term_sum1[28:8]} - {1'b0, mean_variation};
  assign next_variation = term_held_follows ? (mean_variation + pull) : term_sum1[28:8];
  assign term_summed_ready = !data_valid;
  assign data_ready = (to_divide_taken || to_divide_ready) && (to_weigh_taken || to_weigh_ready) &&
      (to_keep_taken || to_keep_ready);
  assign to_weigh_ready = powers_ready || !powers_valid;
  assign log_turn_is_final = log_turn == 2'd3;
  assign powers_ready = log_turn_ready && log_turn_is_final;
  assign log_shifted = {log_found_value, 3'd0} >> log_found_octave;
  assign log_turn_ready = logs_ready || !logs_valid;
  assign logs_ready = !octaves_valid;
  assign sinr_eighths = octaves_sinr + {octaves_sinr[9:0], 1'b0} + 11'd4;
  assign variation_eighths = octaves_variation + {octaves_variation[9:0], 1'b0} + 11'd4;
  assign octaves_ready = ratios_tail != (ratios_head ^ 5'd16);
  assign ratios_ram_write_enable = octaves_valid && octaves_ready;
  assign ratios_ram_write_address = ratios_tail[3:0];
  assign ratios_ram_write_data = {(!variation_eighths[10] ? (variation_eighths[8:3] | {6{variation_eighths[9]}}) :
      6'd0), (!sinr_eighths[10] ? (sinr_eighths[8:3] | {6{sinr_eighths[9]}}) : 6'd0)};
  assign ratios_word_address = ratios_head[3:0];
  assign ratios_read_ready = ratios_out_ready || !ratios_out_valid;
  assign to_keep_ready = kept_tail != (kept_head ^ 5'd16);
  assign kept_ram_write_enable = data_valid && !to_keep_taken && to_keep_ready;
  assign kept_ram_write_address = kept_tail[3:0];
  assign kept_ram_write_data = {(data_power[15:8] | {8{data_power[19:16] != 4'd0}}), data_bad, data_last,
      data_channel_q, data_channel_i, data_mode};
  assign kept_word_address = kept_head[3:0];
  assign kept_read_ready = kept_out_ready || !kept_out_valid;
  assign kept_out_ready = rated_ready && ratios_out_valid;
  assign ratios_out_ready = rated_ready && kept_out_valid;
  assign axis_is_final = axis;
  assign to_divide_ready = axis_ready && axis_is_final;
  assign division0_trial = {1'b0, sized_size[26:7]} - {1'b0, sized_power};
  assign division1_trial = {division0_remainder, division0_quotient[7]} - {1'b0, division0_power};
  assign division2_trial = {division1_remainder, division1_quotient[7]} - {1'b0, division1_power};
  assign division3_trial = {division2_remainder, division2_quotient[7]} - {1'b0, division2_power};
  assign division4_trial = {division3_remainder, division3_quotient[7]} - {1'b0, division3_power};
  assign division5_trial = {division4_remainder, division4_quotient[7]} - {1'b0, division4_power};
  assign division6_trial = {division5_remainder, division5_quotient[7]} - {1'b0, division5_power};
  assign division7_trial = {division6_remainder, division6_quotient[7]} - {1'b0, division6_power};
  assign limited_magnitude_sum = {1'b0, division7_quotient} + 9'd1;
  assign axis_ready = corrected_ready || !corrected_valid;
  assign rated_ready = both_ready && corrected_valid;
  assign corrected_ready = both_ready && kept_out_valid && ratios_out_valid;

  always @(posedge clk) begin
    if (rst) begin
      pilot_i <= 15'd0;
      pilot_q <= 15'd0;
      pilot_before_i <= 15'd0;
      pilot_before_q <= 15'd0;
      moved_valid <= 1'b0;
      term_turn <= 2'd0;
      term_operands_valid <= 1'b0;
      term_products_valid <= 1'b0;
      term_summed_valid <= 1'b0;
      mean_variation <= 21'h0;
      data_valid <= 1'b0;
      to_divide_taken <= 1'b0;
      to_weigh_taken <= 1'b0;
      to_keep_taken <= 1'b0;
      powers_valid <= 1'b0;
      log_turn <= 2'd0;
      log_chosen_valid <= 1'b0;
      log_found_valid <= 1'b0;
      logs_turn <= 2'd0;
      logs_valid <= 1'b0;
      octaves_valid <= 1'b0;
      ratios_tail <= 5'd0;
      ratios_head <= 5'd0;
      ratios_out_valid <= 1'b0;
      kept_tail <= 5'd0;
      kept_head <= 5'd0;
      kept_out_valid <= 1'b0;
      axis <= 1'b0;
      chosen_valid <= 1'b0;
      sized_valid <= 1'b0;
      division0_valid <= 1'b0;
      division1_valid <= 1'b0;
      division2_valid <= 1'b0;
      division3_valid <= 1'b0;
      division4_valid <= 1'b0;
      division5_valid <= 1'b0;
      division6_valid <= 1'b0;
      division7_valid <= 1'b0;
      limited_valid <= 1'b0;
      corrected_turn <= 1'b0;
      corrected_valid <= 1'b0;
    end else begin
      if (anchors_interpolated_valid && waiting_valid && framed_ready && anchors_interpolated_is_pilot) begin
        pilot_i <= anchors_interpolated_channel_i;
      end
      if (anchors_interpolated_valid && waiting_valid && framed_ready && anchors_interpolated_is_pilot) begin
        pilot_q <= anchors_interpolated_channel_q;
      end
      if (pilot_before_i_term) pilot_before_i <= pilot_i;
      if (pilot_before_i_term) pilot_before_q <= pilot_q;
      if (framed_ready) moved_valid <= anchors_interpolated_valid && waiting_valid;
      if (moved_valid && term_turn_ready) term_turn <= !term_turn_is_final ? (term_turn + 2'd1) : 2'd0;
      if (term_turn_ready) term_operands_valid <= moved_valid;
      if (term_turn_ready) term_products_valid <= term_operands_valid;
      if (term_turn_ready) term_summed_valid <= term_products_valid && (term_products_turn == 2'd3);
      if (term_summed_valid && term_summed_ready && term_held_last && !term_held_bad) mean_variation <= next_variation;
      data_valid <= data_valid ? !data_ready : (term_summed_valid && !term_held_is_pilot);
      to_divide_taken <= data_valid && (to_divide_taken || to_divide_ready) && !data_ready;
      to_weigh_taken <= data_valid && (to_weigh_taken || to_weigh_ready) && !data_ready;
      to_keep_taken <= data_valid && (to_keep_taken || to_keep_ready) && !data_ready;
      if (to_weigh_ready) powers_valid <= data_valid && !to_weigh_taken;
      if (powers_valid && log_turn_ready) log_turn <= !log_turn_is_final ? (log_turn + 2'd1) : 2'd0;
      if (log_turn_ready) log_chosen_valid <= powers_valid;
      if (log_turn_ready) log_found_valid <= log_chosen_valid;
      if (log_found_valid && log_turn_ready) logs_turn <= logs_turn + 2'd1;
      if (log_turn_ready) logs_valid <= log_found_valid && (logs_turn == 2'd3);
      octaves_valid <= octaves_valid ? !octaves_ready : logs_valid;
      if (octaves_valid && octaves_ready) ratios_tail <= ratios_tail + 5'd1;
      if ((ratios_head != ratios_tail) && ratios_read_ready) ratios_head <= ratios_head + 5'd1;
      if (ratios_read_ready) ratios_out_valid <= ratios_head != ratios_tail;
      if (data_valid && !to_keep_taken && to_keep_ready) kept_tail <= kept_tail + 5'd1;
      if ((kept_head != kept_tail) && kept_read_ready) kept_head <= kept_head + 5'd1;
      if (kept_read_ready) kept_out_valid <= kept_head != kept_tail;
      if (data_valid && !to_divide_taken && axis_ready) axis <= !axis_is_final && !axis;
      if (axis_ready) chosen_valid <= data_valid && !to_divide_taken;
      if (axis_ready) sized_valid <= chosen_valid;
      if (axis_ready) division0_valid <= sized_valid;
      if (axis_ready) division1_valid <= division0_valid;
      if (axis_ready) division2_valid <= division1_valid;
      if (axis_ready) division3_valid <= division2_valid;
      if (axis_ready) division4_valid <= division3_valid;
      if (axis_ready) division5_valid <= division4_valid;
      if (axis_ready) division6_valid <= division5_valid;
      if (axis_ready) division7_valid <= division6_valid;
      if (axis_ready) limited_valid <= division7_valid;
      if (limited_valid && axis_ready) corrected_turn <= !corrected_turn;
      if (axis_ready) corrected_valid <= limited_valid && corrected_turn;
    end
  end

  always @(posedge clk) begin
    if (framed_ready) begin
      moved_noise <= waiting_noise;
      moved_follows <= waiting_follows;
      moved_bad <= anchors_interpolated_bad || waiting_bad;
      moved_received_i <= anchors_interpolated_received_i;
      moved_received_q <= anchors_interpolated_received_q;
      moved_mode <= anchors_interpolated_mode;
      moved_is_pilot <= anchors_interpolated_is_pilot;
      moved_last <= anchors_interpolated_last;
      moved_channel_i <= anchors_interpolated_channel_i;
      moved_channel_q <= anchors_interpolated_channel_q;
      moved_moved_i <= {anchors_interpolated_channel_i[14], anchors_interpolated_channel_i} -
          {(anchors_interpolated_is_pilot ? pilot_before_i[14] : pilot_i[14]),
          (anchors_interpolated_is_pilot ? pilot_before_i : pilot_i)};
      moved_moved_q <= {anchors_interpolated_channel_q[14], anchors_interpolated_channel_q} -
          {(anchors_interpolated_is_pilot ? pilot_before_q[14] : pilot_q[14]),
          (anchors_interpolated_is_pilot ? pilot_before_q : pilot_q)};
    end
    if (term_turn_ready) begin
      term_operands_turn <= term_turn;
      case (term_turn)
        2'd0: term_operands_a0 <= {moved_received_i[11], moved_received_i};
        2'd1: term_operands_a0 <= {moved_received_q[11], moved_received_q};
        2'd2: term_operands_a0 <= {moved_received_q[11], moved_received_q};
        default: term_operands_a0 <= 13'd0 - {moved_received_i[11], moved_received_i};
      endcase
      case (term_turn)
        2'd0: term_operands_b0 <= moved_channel_i;
        2'd2: term_operands_b0 <= moved_channel_i;
        default: term_operands_b0 <= moved_channel_q;
      endcase
      case (term_turn)
        2'd0: term_operands_a1 <= {moved_channel_i[14], moved_channel_i};
        2'd1: term_operands_a1 <= {moved_channel_q[14], moved_channel_q};
        2'd2: term_operands_a1 <= moved_moved_i;
        default: term_operands_a1 <= moved_moved_q;
      endcase
      case (term_turn)
        2'd0: term_operands_b1 <= {moved_channel_i[14], moved_channel_i};
        2'd1: term_operands_b1 <= {moved_channel_q[14], moved_channel_q};
        2'd2: term_operands_b1 <= moved_moved_i;
        default: term_operands_b1 <= moved_moved_q;
      endcase
    end
    if (term_turn_ready) begin
      term_products_turn <= term_operands_turn;
      term_products_product0_0 <= (term_operands_b0[0] ? {{5{term_operands_a0[12]}}, term_operands_a0} : 18'd0) +
          (term_operands_b0[1] ? {{4{term_operands_a0[12]}}, term_operands_a0, 1'b0} : 18'd0) +
          (term_operands_b0[2] ? {{3{term_operands_a0[12]}}, term_operands_a0, 2'd0} : 18'd0) +
          ((term_operands_b0[3] ? {{2{term_operands_a0[12]}}, term_operands_a0, 3'd0} : 18'd0) +
          (term_operands_b0[4] ? {term_operands_a0[12], term_operands_a0, 4'd0} : 18'd0));
      term_products_product0_1 <= {((term_operands_b0[5] ? {{5{term_operands_a0[12]}}, term_operands_a0} : 18'd0) +
          (term_operands_b0[6] ? {{4{term_operands_a0[12]}}, term_operands_a0, 1'b0} : 18'd0) +
          (term_operands_b0[7] ? {{3{term_operands_a0[12]}}, term_operands_a0, 2'd0} : 18'd0) +
          ((term_operands_b0[8] ? {{2{term_operands_a0[12]}}, term_operands_a0, 3'd0} : 18'd0) +
          (term_operands_b0[9] ? {term_operands_a0[12], term_operands_a0, 4'd0} : 18'd0))), 5'd0};
      term_products_product0_2 <= {term_products_product0_2_product, 10'd0};
      term_products_product1_0 <= (term_operands_b1[0] ? {{5{term_operands_a1[15]}}, term_operands_a1} : 21'h0) +
          (term_operands_b1[1] ? {{4{term_operands_a1[15]}}, term_operands_a1, 1'b0} : 21'h0) +
          (term_operands_b1[2] ? {{3{term_operands_a1[15]}}, term_operands_a1, 2'd0} : 21'h0) +
          ((term_operands_b1[3] ? {{2{term_operands_a1[15]}}, term_operands_a1, 3'd0} : 21'h0) +
          (term_operands_b1[4] ? {term_operands_a1[15], term_operands_a1, 4'd0} : 21'h0));
      term_products_product1_1 <= {((term_operands_b1[5] ? {{5{term_operands_a1[15]}}, term_operands_a1} : 21'h0) +
          (term_operands_b1[6] ? {{4{term_operands_a1[15]}}, term_operands_a1, 1'b0} : 21'h0) +
          (term_operands_b1[7] ? {{3{term_operands_a1[15]}}, term_operands_a1, 2'd0} : 21'h0) +
          ((term_operands_b1[8] ? {{2{term_operands_a1[15]}}, term_operands_a1, 3'd0} : 21'h0) +
          (term_operands_b1[9] ? {term_operands_a1[15], term_operands_a1, 4'd0} : 21'h0))), 5'd0};
      term_products_product1_2 <= {term_products_product1_2_product, 10'd0};
    end
    if (moved_valid && moved_ready) begin
      term_held_noise <= moved_noise;
      term_held_follows <= moved_follows;
      term_held_bad <= moved_bad;
      term_held_mode <= moved_mode;
      term_held_is_pilot <= moved_is_pilot;
      term_held_last <= moved_last;
      term_held_channel_i <= moved_channel_i;
      term_held_channel_q <= moved_channel_q;
    end
    if (term_products_valid && term_turn_ready) begin
      term_sum0 <= (term_products_turn[0] ? term_sum0 : 28'h0) +
          {{10{term_products_product0_0[17]}}, term_products_product0_0} +
          {{5{term_products_product0_1[22]}}, term_products_product0_1} + term_products_product0_2;
    end
    if (term_products_valid && term_turn_ready && (term_products_turn == 2'd2)) term_first_sum0 <= term_sum0;
    if (term_products_valid && term_turn_ready) begin
      term_sum1 <= (term_products_turn[0] ? term_sum1 : 33'h0) +
          {{12{term_products_product1_0[20]}}, term_products_product1_0} +
          {{7{term_products_product1_1[25]}}, term_products_product1_1} +
          {term_products_product1_2[31], term_products_product1_2};
    end
    if (term_products_valid && term_turn_ready && (term_products_turn == 2'd2)) term_first_sum1 <= term_sum1;
    if (term_summed_valid && term_summed_ready && term_held_is_pilot) begin
      pull <= {{2{pull_difference[21]}}, pull_difference[21:3]};
    end
    if (!data_valid) begin
      data_noise <= term_held_noise;
      data_bad <= term_held_bad;
      data_mode <= term_held_mode;
      data_last <= term_held_last;
      data_channel_i <= term_held_channel_i;
      data_channel_q <= term_held_channel_q;
      data_matched_i <= term_first_sum0[26:0];
      data_matched_q <= term_sum0[26:0];
      data_power <= term_first_sum1[27:8];
      data_drift <= term_sum1[28:8];
      data_mean_variation <= next_variation;
    end
    if (to_weigh_ready) begin
      powers_noise <= {5'd0, data_noise};
      powers_signal <= {4'd0, data_power, 1'b0} + {2'd0, data_power, 3'd0};
      powers_interference <= {3'd0, data_drift, 1'b0} + {1'b0, data_drift, 3'd0} + {5'd0, data_noise};
      powers_change <= {3'd0, data_mean_variation, 1'b0} + {1'b0, data_mean_variation, 3'd0};
    end
    if (log_turn_ready) begin
      case (log_turn)
        2'd0: log_chosen_value <= powers_signal;
        2'd1: log_chosen_value <= powers_interference;
        2'd2: log_chosen_value <= powers_change;
        default: log_chosen_value <= powers_noise;
      endcase
    end
    if (log_turn_ready) begin
      log_found_value <= log_chosen_value;
      log_found_octave <= log_chosen_value[24] ? 5'd24 : log_chosen_value[23] ? 5'd23 : log_chosen_value[22] ? 5'd22 :
          log_chosen_value[21] ? 5'd21 : log_chosen_value[20] ? 5'd20 : log_chosen_value[19] ? 5'd19 :
          log_chosen_value[18] ? 5'd18 : log_chosen_value[17] ? 5'd17 : log_chosen_value[16] ? 5'd16 :
          log_chosen_value[15] ? 5'd15 : log_chosen_value[14] ? 5'd14 : log_chosen_value[13] ? 5'd13 :
          log_chosen_value[12] ? 5'd12 : log_chosen_value[11] ? 5'd11 : log_chosen_value[10] ? 5'd10 :
          log_chosen_value[9] ? 5'd9 : log_chosen_value[8] ? 5'd8 : log_chosen_value[7] ? 5'd7 : log_chosen_value[6] ?
          5'd6 : log_chosen_value[5] ? 5'd5 : log_chosen_value[4] ? 5'd4 : log_chosen_value[3] ? 5'd3 :
          log_chosen_value[2] ? 5'd2 : log_chosen_value[1] ? 5'd1 : 5'd0;
    end
    if (log_found_valid && log_turn_ready) logs_words <= {log_found_octave, log_shifted[2:0], logs_words[31:8]};
    if (!octaves_valid) begin
      octaves_sinr <= {3'd0, logs_words[7:0]} - {3'd0, logs_words[15:8]};
      octaves_variation <= {3'd0, logs_words[23:16]} - {3'd0, logs_words[31:24]};
    end
    if (axis_ready) begin
      chosen_power <= data_power;
      chosen_matched <= axis ? data_matched_q : data_matched_i;
    end
    if (axis_ready) begin
      sized_power <= chosen_power;
      sized_size <= (chosen_matched ^ {27{chosen_matched[26]}}) + {26'h0, chosen_matched[26]};
      sized_negative <= chosen_matched[26];
    end
    if (axis_ready) begin
      division0_power <= sized_power;
      division0_negative <= sized_negative;
      division0_too_large <= {2'd0, sized_size[26:8]} >= {1'b0, sized_power};
      division0_quotient <= {sized_size[6:0], !division0_trial[20]};
      division0_remainder <= division0_trial[20] ? sized_size[26:7] : division0_trial[19:0];
    end
    if (axis_ready) begin
      division1_power <= division0_power;
      division1_negative <= division0_negative;
      division1_too_large <= division0_too_large;
      division1_quotient <= {division0_quotient[6:0], !division1_trial[20]};
      division1_remainder <= division1_trial[20] ? {division0_remainder[18:0], division0_quotient[7]} :
          division1_trial[19:0];
    end
    if (axis_ready) begin
      division2_power <= division1_power;
      division2_negative <= division1_negative;
      division2_too_large <= division1_too_large;
      division2_quotient <= {division1_quotient[6:0], !division2_trial[20]};
      division2_remainder <= division2_trial[20] ? {division1_remainder[18:0], division1_quotient[7]} :
          division2_trial[19:0];
    end
    if (axis_ready) begin
      division3_power <= division2_power;
      division3_negative <= division2_negative;
      division3_too_large <= division2_too_large;
      division3_quotient <= {division2_quotient[6:0], !division3_trial[20]};
      division3_remainder <= division3_trial[20] ? {division2_remainder[18:0], division2_quotient[7]} :
          division3_trial[19:0];
    end
    if (axis_ready) begin
      division4_power <= division3_power;
      division4_negative <= division3_negative;
      division4_too_large <= division3_too_large;
      division4_quotient <= {division3_quotient[6:0], !division4_trial[20]};
      division4_remainder <= division4_trial[20] ? {division3_remainder[18:0], division3_quotient[7]} :
          division4_trial[19:0];
    end
    if (axis_ready) begin
      division5_power <= division4_power;
      division5_negative <= division4_negative;
      division5_too_large <= division4_too_large;
      division5_quotient <= {division4_quotient[6:0], !division5_trial[20]};
      division5_remainder <= division5_trial[20] ? {division4_remainder[18:0], division4_quotient[7]} :
          division5_trial[19:0];
    end
    if (axis_ready) begin
      division6_power <= division5_power;
      division6_negative <= division5_negative;
      division6_too_large <= division5_too_large;
      division6_quotient <= {division5_quotient[6:0], !division6_trial[20]};
      division6_remainder <= division6_trial[20] ? {division5_remainder[18:0], division5_quotient[7]} :
          division6_trial[19:0];
    end
    if (axis_ready) begin
      division7_negative <= division6_negative;
      division7_too_large <= division6_too_large;
      division7_quotient <= {division6_quotient[6:0], !division7_trial[20]};
    end
    if (axis_ready) begin
      limited_negative <= division7_negative;
      limited_magnitude <= {1'b0, (limited_magnitude_sum[7:1] |
          {7{{division7_too_large, limited_magnitude_sum[8]} != 2'd0}})};
    end
    if (limited_valid && axis_ready) begin
      corrected_words <= {((limited_magnitude ^ {8{limited_negative}}) + {7'd0, limited_negative}),
          corrected_words[15:8]};
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [11:0] ratios_ram [0:15];

  always @(posedge clk) begin
    if (ratios_ram_write_enable) ratios_ram[ratios_ram_write_address] <= ratios_ram_write_data;
  end

  always @(posedge clk) begin
    if (ratios_read_ready) ratios_word <= ratios_ram[ratios_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [42:0] kept_ram [0:15];

  always @(posedge clk) begin
    if (kept_ram_write_enable) kept_ram[kept_ram_write_address] <= kept_ram_write_data;
  end

  always @(posedge clk) begin
    if (kept_read_ready) kept_word <= kept_ram[kept_word_address];
  end

  wire [68:0] unused_bits = {limited_magnitude_sum[0], pull_difference[2:0], division7_trial[19:0],
      variation_eighths[2:0], sinr_eighths[2:0], log_shifted[27:3], term_first_sum1[32:28], term_first_sum1[7:0],
      term_first_sum0[27]};
endmodule

// verilator lint_restore
