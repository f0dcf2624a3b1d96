// Module harqgen_conversion_tx: The transmitter's end of the conversion loop
//
// Generated; do not edit. To make it again:
//   harqgen generate conversion-tx -o .
//
// The transmitter's end of the [conversion loop](../conversion.md#the-loop-in-hardware): conversion-planner and
// bit-converter as one core. A packet is the coded bits of one pilot frame, and protect marks those that must not
// be lost with 1. report, entries and list are the planner's. Chain pilot-framer and qam-mapper behind it.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   labelling  Which bits go with which point: 3gpp, ring. Default: 3gpp.
//   symbols    Data symbols after each pilot: 2 to 127. Default: 8.
//
// Settings
//   setting  default                meaning
//   report   1 if list has entries  1 if a list takes effect with this frame: 0, 1.
//   entries  from the data          Entries in that list, or 0: 0 to 8.
//
// Ports
//   port                direction  bits  meaning
//   clk                 in         1     the clock; everything happens on its rising edge
//   rst                 in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid   in         1     a frame's settings are offered
//   s_axis_cfg_tready   out        1     the core takes the beat
//   s_axis_cfg_tdata    in         8     see the bit layout; other bits are ignored
//   s_axis_tvalid       in         1     a beat is offered
//   s_axis_tready       out        1     the core takes the beat
//   s_axis_tdata        in         8     see the bit layout; other bits are ignored
//   s_axis_tlast        in         1     the frame's last beat
//   s_axis_list_tvalid  in         1     a beat is offered
//   s_axis_list_tready  out        1     the core takes the beat
//   s_axis_list_tdata   in         16    see the bit layout; other bits are ignored
//   s_axis_list_tlast   in         1     the frame's last beat
//   m_axis_tvalid       out        1     a beat is offered
//   m_axis_tready       in         1     the sink takes the beat
//   m_axis_tdata        out        8     see the bit layout; other bits are 0
//   m_axis_tlast        out        1     the frame's last beat
//   m_axis_tuser        out        4     see the bit layout
//   error               out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port               bits   holds
//   s_axis_cfg_tdata   [0]    report: 0, 1
//   s_axis_cfg_tdata   [4:1]  entries: 0 to 8
//   s_axis_tdata       [3:0]  in: 4 bits, the earliest lowest
//   s_axis_tdata       [7:4]  protect: 4 bits, the earliest lowest
//   s_axis_list_tdata  [9:0]  list: 10 bits, the earliest lowest; only for entries above 0
//   m_axis_tdata       [3:0]  out: 4 bits, the earliest lowest
//   m_axis_tuser       [0]    1 on the last beat of a refused frame
//   m_axis_tuser       [3:1]  the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each symbol; at least 8, and 4 more than entries. This is for equal frames back to back,
//            with no gaps or stalls.
//   latency  a frame, its list and 14 clocks. This is from the first input beat to the first output beat, in an
//            idle core that is offered settings and data together, with no gaps. Back to back, a frame also waits
//            for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ConversionTxCore.java, Variant.java, BitConverter.java, Modes.java, PlannerSettings.java.
module harqgen_conversion_tx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [7:0]  s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  input  wire        s_axis_list_tvalid,
  output wire        s_axis_list_tready,
  input  wire [15:0] s_axis_list_tdata,
  input  wire        s_axis_list_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [3:0]  m_axis_tuser,
  output wire        error
);

  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [7:0]  in_held_data;
  reg         in_held_last;
  wire [7:0]  in_data;
  wire        in_last;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [2:0]  place_next;
  reg  [2:0]  place_index;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         cfg_valid;
  wire        cfg_ready;
  reg         cfg_report;
  reg  [3:0]  cfg_entries;
  wire        cfg_illegal;
  reg         in_list_empty;
  wire        in_list_valid;
  wire        in_list_ready;
  reg  [9:0]  in_list_held_data;
  reg         in_list_held_last;
  wire [9:0]  in_list_data;
  wire        in_list_last;
  wire        reader_whole;
  wire [2:0]  reader_mode_of1;
  wire [2:0]  reader_mode_of2;
  wire [2:0]  reader_mode_of3;
  wire [2:0]  reader_mode_of4;
  wire [2:0]  reader_mode_of5;
  wire [2:0]  reader_mode_of6;
  wire [2:0]  reader_mode_of7;
  wire [2:0]  reader_mode_of8;
  wire        reader_refused;
  wire        reader_waiting_valid;
  wire        reader_waiting_report;
  wire        reader_waiting_bad;
  wire        reader_waiting_has_list;
  wire        reader_served_ready;
  wire        planner_known_valid;
  wire        planner_known_ready;
  wire [10:0] planner_known_data;
  wire        planner_known_last;
  wire        planner_known_bad;
  wire        planner_known_has_pilot;
  wire [2:0]  planner_known_pilot_index;
  wire [2:0]  planner_symbols_before;
  reg         symbol_valid;
  wire        symbol_ready;
  reg  [7:0]  symbol_data;
  reg         symbol_last;
  reg         symbol_bad;
  reg  [2:0]  symbol_mode;
  reg  [3:0]  previous;
  reg  [3:0]  lost;
  reg         planned_valid;
  reg  [3:0]  planned_data;
  reg         planned_last;
  reg         planned_bad;
  reg  [3:0]  planned_lost;
  reg         planned_skipped;
  reg  [3:0]  planned_replacement;
  wire [3:0]  replaced;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [3:0]  out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire [3:0]  out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  reg         out_valid;
  wire        out_ready;
  reg  [3:0]  out_data;
  reg         out_last;
  reg         out_bad;
  reg         refused;
  wire [3:0]  out_skid_held_data_term;

  harqgen_conversion_tx_reader reader (
    .clk              (clk),
    .rst              (rst),
    .cfg_valid        (cfg_valid),
    .cfg_ready        (cfg_ready),
    .cfg_report       (cfg_report),
    .cfg_entries      (cfg_entries),
    .cfg_illegal      (cfg_illegal),
    .in_list_valid    (in_list_valid),
    .in_list_ready    (in_list_ready),
    .in_list_data     (in_list_data),
    .in_list_last     (in_list_last),
    .waiting_valid    (reader_waiting_valid),
    .waiting_report   (reader_waiting_report),
    .waiting_bad      (reader_waiting_bad),
    .waiting_has_list (reader_waiting_has_list),
    .served_ready     (reader_served_ready),
    .whole            (reader_whole),
    .mode_of1         (reader_mode_of1),
    .mode_of2         (reader_mode_of2),
    .mode_of3         (reader_mode_of3),
    .mode_of4         (reader_mode_of4),
    .mode_of5         (reader_mode_of5),
    .mode_of6         (reader_mode_of6),
    .mode_of7         (reader_mode_of7),
    .mode_of8         (reader_mode_of8),
    .refused          (reader_refused)
  );

  harqgen_conversion_tx_planner planner (
    .clk                     (clk),
    .rst                     (rst),
    .in_valid                (in_valid),
    .in_data                 (in_data),
    .in_last                 (in_last),
    .place_busy              (place_busy),
    .place_done              (place_done),
    .place_index             (place_index),
    .arriving_ready          (arriving_ready),
    .arriving_uneven         (arriving_uneven),
    .reader_waiting_valid    (reader_waiting_valid),
    .reader_waiting_report   (reader_waiting_report),
    .reader_waiting_bad      (reader_waiting_bad),
    .reader_waiting_has_list (reader_waiting_has_list),
    .reader_served_ready     (reader_served_ready),
    .known_valid             (planner_known_valid),
    .known_ready             (planner_known_ready),
    .known_data              (planner_known_data),
    .known_last              (planner_known_last),
    .known_bad               (planner_known_bad),
    .known_has_pilot         (planner_known_has_pilot),
    .known_pilot_index       (planner_known_pilot_index),
    .reader_whole            (reader_whole),
    .reader_mode_of1         (reader_mode_of1),
    .reader_mode_of2         (reader_mode_of2),
    .reader_mode_of3         (reader_mode_of3),
    .reader_mode_of4         (reader_mode_of4),
    .reader_mode_of5         (reader_mode_of5),
    .reader_mode_of6         (reader_mode_of6),
    .reader_mode_of7         (reader_mode_of7),
    .reader_mode_of8         (reader_mode_of8),
    .reader_refused          (reader_refused),
    .symbols_before          (planner_symbols_before)
  );

  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign place_moves = place_ready || !place_busy;
  assign in_ready = arriving_ready && place_busy && (!in_last || place_done);
  assign place_ready = arriving_ready && in_valid && (!place_done || in_last);
  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = cfg_entries >= 4'd9;
  assign s_axis_list_tready = in_list_empty;
  assign in_list_valid = s_axis_list_tvalid || !in_list_empty;
  assign in_list_data = in_list_empty ? s_axis_list_tdata[9:0] : in_list_held_data;
  assign in_list_last = in_list_empty ? s_axis_list_tlast : in_list_held_last;
  assign planner_known_ready = symbol_ready || !symbol_valid;

  always @(*) begin
    case (symbol_mode)
      3'd1: lost = 4'd8;
      3'd2: lost = 4'd12;
      3'd3: lost = 4'd14;
      3'd4: lost = 4'd15;
      3'd5: lost = 4'd15;
      3'd6: lost = 4'd15;
      default: lost = 4'd0;
    endcase
  end

  assign replaced = !planned_skipped ? planned_lost : 4'd0;
  assign symbol_ready = out_skid_empty;
  assign out_skid_valid = planned_valid || !out_skid_empty;
  assign out_skid_held_data_term = (planned_data & ~replaced) | (planned_replacement & replaced);
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? planned_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (planned_bad && planned_last) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {4'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {3'd4, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      in_empty <= 1'b1;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      arriving_uneven <= 1'b0;
      cfg_valid <= 1'b0;
      in_list_empty <= 1'b1;
      symbol_valid <= 1'b0;
      planned_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      in_empty <= in_ready || !in_valid;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= 1'b1;
          place_done <= 1'b0;
        end else begin
          place_done <= place_next == 3'd7;
        end
      end
      if (in_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && place_done) && (arriving_uneven || (in_last ^ place_done));
      end
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_list_empty <= in_list_ready || !in_list_valid;
      if (planner_known_ready) symbol_valid <= planner_known_valid;
      if (symbol_ready) planned_valid <= symbol_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (place_moves) begin
      if (place_done) begin
        place_next <= 3'd1;
        place_index <= 3'd0;
      end else begin
        place_next <= place_next + 3'd1;
        place_index <= place_next;
      end
    end
    if (!cfg_valid) begin
      cfg_report <= s_axis_cfg_tdata[0];
      cfg_entries <= s_axis_cfg_tdata[4:1];
    end
    if (in_list_empty) begin
      in_list_held_data <= s_axis_list_tdata[9:0];
      in_list_held_last <= s_axis_list_tlast;
    end
    if (planner_known_ready) begin
      symbol_data <= planner_known_data[10:3];
      symbol_last <= planner_known_last;
      symbol_bad <= planner_known_bad;
      symbol_mode <= (planner_known_has_pilot && (planner_symbols_before == planner_known_pilot_index)) ? 3'd4 :
          planner_known_data[2:0];
    end
    if (symbol_valid && symbol_ready) previous <= symbol_data[3:0];
    if (symbol_ready) begin
      planned_data <= symbol_data[3:0];
      planned_last <= symbol_last;
      planned_bad <= symbol_bad;
      planned_lost <= lost;
      planned_skipped <= (lost & symbol_data[7:4]) != 4'd0;
      planned_replacement <= ((symbol_mode == 3'd5) || (symbol_mode == 3'd6)) ?
          (previous ^ ((symbol_mode == 3'd5) ? 4'd6 : 4'd15)) : 4'd15;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= out_skid_held_data_term;
      out_skid_held_last <= planned_last;
      out_skid_held_bad <= planned_bad && planned_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  wire [8:0] unused_padding = {s_axis_list_tdata[15:10], s_axis_cfg_tdata[7:5]};
endmodule

// Checks a list, and makes a table of it.
// Described in ReportReader.java, Modes.java.
module harqgen_conversion_tx_reader (
  input  wire       clk,
  input  wire       rst,
  // cfg_*
  input  wire       cfg_valid,
  output wire       cfg_ready,
  input  wire       cfg_report,
  input  wire [3:0] cfg_entries,
  input  wire       cfg_illegal,
  // in_list_*
  input  wire       in_list_valid,
  output wire       in_list_ready,
  input  wire [9:0] in_list_data,
  input  wire       in_list_last,
  // waiting_*
  output reg        waiting_valid,
  output reg        waiting_report,
  output reg        waiting_bad,
  output reg        waiting_has_list,
  // served_*
  input  wire       served_ready,
  // single signals
  output reg        whole,
  output reg  [2:0] mode_of1,
  output reg  [2:0] mode_of2,
  output reg  [2:0] mode_of3,
  output reg  [2:0] mode_of4,
  output reg  [2:0] mode_of5,
  output reg  [2:0] mode_of6,
  output reg  [2:0] mode_of7,
  output reg  [2:0] mode_of8,
  output reg        refused
);

  reg        list_job_taken;
  wire       list_job_ready;
  reg        frame_job_taken;
  wire       frame_job_ready;
  reg        length_valid;
  wire       length_ready;
  reg  [3:0] length_entries;
  reg        counted_first;
  wire       counted_ready;
  reg        counted_valid;
  reg  [9:0] counted_data;
  reg        counted_last;
  reg  [3:0] counted_cfg_entries;
  reg        length_overdue;
  wire [6:0] number;
  wire [2:0] mode;
  reg  [7:0] least_number;
  reg        unusable;
  reg        compared_valid;
  reg        compared_last;
  reg        compared_bad;
  reg  [6:0] compared_number;
  reg  [2:0] compared_mode;
  reg        compared_unusable;
  reg        compared_too_early;
  reg        compared_no_partner;
  reg        first_entry;
  reg        was_illegal;
  wire       waiting_ready;

  assign cfg_ready = (list_job_taken || list_job_ready) && (frame_job_taken || frame_job_ready);
  assign list_job_ready = !length_valid;
  assign in_list_ready = counted_ready && (!counted_first || length_valid);
  assign length_ready = counted_ready && counted_first && in_list_valid;
  assign number = {counted_data[0], counted_data[1], counted_data[2], counted_data[3], counted_data[4], counted_data[5],
      counted_data[6]};
  assign mode = {counted_data[7], counted_data[8], counted_data[9]};

  always @(*) begin
    case (mode)
      3'd2: unusable = 1'b0;
      3'd3: unusable = 1'b0;
      3'd4: unusable = 1'b0;
      3'd5: unusable = 1'b0;
      3'd6: unusable = 1'b0;
      default: unusable = 1'b1;
    endcase
  end

  assign counted_ready = !whole;
  assign frame_job_ready = !waiting_valid;
  assign waiting_ready = served_ready && (whole || !waiting_has_list);

  always @(posedge clk) begin
    if (rst) begin
      list_job_taken <= 1'b0;
      frame_job_taken <= 1'b0;
      length_valid <= 1'b0;
      counted_first <= 1'b1;
      counted_valid <= 1'b0;
      length_overdue <= 1'b0;
      least_number <= 8'd1;
      compared_valid <= 1'b0;
      first_entry <= 1'b1;
      was_illegal <= 1'b0;
      waiting_valid <= 1'b0;
      whole <= 1'b0;
    end else begin
      list_job_taken <= cfg_valid && (list_job_taken || list_job_ready) && !cfg_ready;
      frame_job_taken <= cfg_valid && (frame_job_taken || frame_job_ready) && !cfg_ready;
      length_valid <= length_valid ? !length_ready : (cfg_valid && !list_job_taken && (cfg_entries != 4'd0));
      if (in_list_valid && (!counted_first || length_valid) && counted_ready) counted_first <= in_list_last;
      if (counted_ready) counted_valid <= in_list_valid && (!counted_first || length_valid);
      if (counted_valid && counted_ready) begin
        length_overdue <= !counted_last && (length_overdue || (counted_cfg_entries == 4'd1));
      end
      if (counted_valid && counted_ready) least_number <= counted_last ? 8'd1 : ({1'b0, number} + 8'd1);
      if (counted_ready) compared_valid <= counted_valid;
      if (compared_valid && counted_ready) first_entry <= compared_last;
      if (compared_valid && counted_ready) begin
        was_illegal <= !compared_last && (was_illegal || compared_unusable || compared_too_early ||
            compared_no_partner);
      end
      waiting_valid <= waiting_valid ? !waiting_ready : (cfg_valid && !frame_job_taken);
      whole <= whole ? !(waiting_valid && (whole || !waiting_has_list) && served_ready && waiting_has_list) :
          (compared_valid && compared_last);
    end
  end

  always @(posedge clk) begin
    if (!length_valid) length_entries <= cfg_entries;
    if (counted_ready) begin
      counted_data <= in_list_data;
      counted_last <= in_list_last;
    end
    if (counted_ready) begin
      if (counted_first) begin
        counted_cfg_entries <= length_entries;
      end else if (in_list_valid) begin
        counted_cfg_entries <= counted_cfg_entries - 4'd1;
      end
    end
    if (counted_ready) begin
      compared_last <= counted_last;
      compared_bad <= (counted_cfg_entries != 4'd1) || length_overdue;
      compared_number <= number;
      compared_mode <= mode;
      compared_unusable <= !((number[6:4] == 3'd0) && (number[3:0] < 4'd9)) || unusable;
      compared_too_early <= {1'b0, number} < least_number;
      compared_no_partner <= ((mode == 3'd5) || (mode == 3'd6)) && ({1'b0, number} == least_number);
    end
    if (compared_valid && counted_ready && (first_entry || (compared_number == 7'd1))) begin
      mode_of1 <= (compared_number == 7'd1) ? compared_mode : 3'd0;
    end
    if (compared_valid && counted_ready && (first_entry || (compared_number == 7'd2))) begin
      mode_of2 <= (compared_number == 7'd2) ? compared_mode : 3'd0;
    end
    if (compared_valid && counted_ready && (first_entry || (compared_number == 7'd3))) begin
      mode_of3 <= (compared_number == 7'd3) ? compared_mode : 3'd0;
    end
    if (compared_valid && counted_ready && (first_entry || (compared_number == 7'd4))) begin
      mode_of4 <= (compared_number == 7'd4) ? compared_mode : 3'd0;
    end
    if (compared_valid && counted_ready && (first_entry || (compared_number == 7'd5))) begin
      mode_of5 <= (compared_number == 7'd5) ? compared_mode : 3'd0;
    end
    if (compared_valid && counted_ready && (first_entry || (compared_number == 7'd6))) begin
      mode_of6 <= (compared_number == 7'd6) ? compared_mode : 3'd0;
    end
    if (compared_valid && counted_ready && (first_entry || (compared_number == 7'd7))) begin
      mode_of7 <= (compared_number == 7'd7) ? compared_mode : 3'd0;
    end
    if (compared_valid && counted_ready && (first_entry || (compared_number == 7'd8))) begin
      mode_of8 <= (compared_number == 7'd8) ? compared_mode : 3'd0;
    end
    if (counted_ready) begin
      refused <= compared_bad || compared_unusable || compared_too_early || compared_no_partner || was_illegal;
    end
    if (!waiting_valid) begin
      waiting_report <= cfg_report;
      waiting_bad <= cfg_illegal || (!cfg_report && (cfg_entries != 4'd0));
      waiting_has_list <= cfg_entries != 4'd0;
    end
  end
endmodule

// Gives each symbol its mode.
// Described in Planner.java, PlannerSettings.java, Modes.java.
module harqgen_conversion_tx_planner (
  input  wire        clk,
  input  wire        rst,
  // in_*
  input  wire        in_valid,
  input  wire [7:0]  in_data,
  input  wire        in_last,
  // place_*
  input  wire        place_busy,
  input  wire        place_done,
  input  wire [2:0]  place_index,
  // arriving_*
  output wire        arriving_ready,
  input  wire        arriving_uneven,
  // reader_waiting_*
  input  wire        reader_waiting_valid,
  input  wire        reader_waiting_report,
  input  wire        reader_waiting_bad,
  input  wire        reader_waiting_has_list,
  // reader_served_*
  output wire        reader_served_ready,
  // known_*
  output reg         known_valid,
  input  wire        known_ready,
  output reg  [10:0] known_data,
  output reg         known_last,
  output reg         known_bad,
  output reg         known_has_pilot,
  output reg  [2:0]  known_pilot_index,
  // single signals
  input  wire        reader_whole,
  input  wire [2:0]  reader_mode_of1,
  input  wire [2:0]  reader_mode_of2,
  input  wire [2:0]  reader_mode_of3,
  input  wire [2:0]  reader_mode_of4,
  input  wire [2:0]  reader_mode_of5,
  input  wire [2:0]  reader_mode_of6,
  input  wire [2:0]  reader_mode_of7,
  input  wire [2:0]  reader_mode_of8,
  input  wire        reader_refused,
  output reg  [2:0]  symbols_before
);

  reg         exact_skid_empty;
  wire        exact_skid_valid;
  wire        exact_skid_ready;
  reg  [7:0]  exact_skid_held_data;
  reg         exact_skid_held_last;
  reg  [2:0]  exact_skid_held_index;
  reg         exact_skid_held_bad;
  wire [7:0]  exact_skid_data;
  wire        exact_skid_last;
  wire [2:0]  exact_skid_index;
  wire        exact_skid_bad;
  reg         exact_valid;
  wire        exact_ready;
  reg  [7:0]  exact_data;
  reg         exact_last;
  reg  [2:0]  exact_index;
  reg         exact_bad;
  reg         framed_first;
  wire        framed_ready;
  reg         framed_valid;
  reg  [7:0]  framed_data;
  reg         framed_last;
  reg  [2:0]  framed_index;
  reg         framed_bad;
  reg         framed_cfg_report;
  reg         framed_cfg_bad;
  reg  [23:0] framed_cfg_table;
  wire        accepted;
  reg  [23:0] kept_table;
  reg         reported;
  wire [23:0] table_in_force;
  reg         listed_skid_empty;
  wire        listed_skid_valid;
  wire        listed_skid_ready;
  reg  [7:0]  listed_skid_held_data;
  reg         listed_skid_held_last;
  reg  [2:0]  listed_skid_held_index;
  reg         listed_skid_held_bad;
  reg  [2:0]  listed_skid_held_mode;
  reg         listed_skid_held_blind;
  wire [7:0]  listed_skid_data;
  wire        listed_skid_last;
  wire [2:0]  listed_skid_index;
  wire        listed_skid_bad;
  wire [2:0]  listed_skid_mode;
  wire        listed_skid_blind;
  reg         listed_valid;
  wire        listed_ready;
  reg  [7:0]  listed_data;
  reg         listed_last;
  reg  [2:0]  listed_index;
  reg         listed_bad;
  reg  [2:0]  listed_mode;
  reg         listed_blind;
  reg  [3:0]  lost;
  wire        takes_pilot;
  reg  [2:0]  latest_free;
  reg         had_free;
  reg         marked_valid;
  wire        marked_ready;
  reg  [10:0] marked_data;
  reg         marked_last;
  reg         marked_bad;
  reg         marked_has_pilot;
  reg  [2:0]  marked_pilot_index;
  reg  [3:0]  queue_head;
  reg  [3:0]  queue_tail;
  reg  [3:0]  queue_used;
  reg         queue_crowded;
  wire        queue_end_ready;
  reg         queue_stored_valid;
  wire        queue_stored_ready;
  reg         queue_stored_bad;
  reg         queue_stored_has_pilot;
  reg  [2:0]  queue_stored_pilot_index;
  reg  [3:0]  queue_stored_end;
  reg         queue_read_busy;
  reg         queue_read_done;
  wire        queue_read_ready;
  wire        queue_read_moves;
  reg         queue_read_job_bad;
  reg         queue_read_job_has_pilot;
  reg  [2:0]  queue_read_job_pilot_index;
  reg  [3:0]  queue_read_job_end;
  reg  [3:0]  queue_ahead;
  reg         queue_out_valid;
  reg         queue_out_last;
  reg         queue_out_bad;
  reg         queue_out_has_pilot;
  reg  [2:0]  queue_out_pilot_index;
  reg  [10:0] queue_word;
  reg         known_skid_empty;
  wire        known_skid_valid;
  wire        known_skid_ready;
  reg  [10:0] known_skid_held_data;
  reg         known_skid_held_last;
  reg         known_skid_held_bad;
  reg         known_skid_held_has_pilot;
  reg  [2:0]  known_skid_held_pilot_index;
  wire [10:0] known_skid_data;
  wire        known_skid_last;
  wire        known_skid_bad;
  wire        known_skid_has_pilot;
  wire [2:0]  known_skid_pilot_index;
  wire        exact_ready_term;
  reg  [2:0]  listed_skid_held_mode_choice;
  wire        queue_ram_write_enable;

  assign arriving_ready = exact_skid_empty;
  assign exact_skid_valid = (in_valid && place_busy && (!place_done || in_last)) || !exact_skid_empty;
  assign exact_skid_data = exact_skid_empty ? in_data : exact_skid_held_data;
  assign exact_skid_last = exact_skid_empty ? (in_last && place_done) : exact_skid_held_last;
  assign exact_skid_index = exact_skid_empty ? place_index : exact_skid_held_index;
  assign exact_skid_bad = exact_skid_empty ? arriving_uneven : exact_skid_held_bad;
  assign exact_skid_ready = exact_ready || !exact_valid;
  assign exact_ready_term = !framed_first || (reader_waiting_valid && (reader_whole || !reader_waiting_has_list));
  assign exact_ready = framed_ready && exact_ready_term;
  assign reader_served_ready = framed_ready && framed_first && exact_valid;
  assign accepted = framed_valid && framed_ready && framed_last && framed_cfg_report && !(framed_cfg_bad || framed_bad);
  assign table_in_force = framed_cfg_report ? framed_cfg_table : kept_table;
  assign framed_ready = listed_skid_empty;
  assign listed_skid_valid = framed_valid || !listed_skid_empty;

  always @(*) begin
    case (framed_index)
      3'd0: listed_skid_held_mode_choice = table_in_force[2:0];
      3'd1: listed_skid_held_mode_choice = table_in_force[5:3];
      3'd2: listed_skid_held_mode_choice = table_in_force[8:6];
      3'd3: listed_skid_held_mode_choice = table_in_force[11:9];
      3'd4: listed_skid_held_mode_choice = table_in_force[14:12];
      3'd5: listed_skid_held_mode_choice = table_in_force[17:15];
      3'd6: listed_skid_held_mode_choice = table_in_force[20:18];
      default: listed_skid_held_mode_choice = table_in_force[23:21];
    endcase
  end

  assign listed_skid_data = listed_skid_empty ? framed_data : listed_skid_held_data;
  assign listed_skid_last = listed_skid_empty ? framed_last : listed_skid_held_last;
  assign listed_skid_index = listed_skid_empty ? framed_index : listed_skid_held_index;
  assign listed_skid_bad = listed_skid_empty ? (framed_cfg_bad || framed_bad) : listed_skid_held_bad;
  assign listed_skid_mode = listed_skid_empty ? listed_skid_held_mode_choice : listed_skid_held_mode;
  assign listed_skid_blind = listed_skid_empty ? !(framed_cfg_report || reported) : listed_skid_held_blind;
  assign listed_skid_ready = listed_ready || !listed_valid;

  always @(*) begin
    case (listed_mode)
      3'd1: lost = 4'd8;
      3'd2: lost = 4'd12;
      3'd3: lost = 4'd14;
      3'd4: lost = 4'd15;
      3'd5: lost = 4'd15;
      3'd6: lost = 4'd15;
      default: lost = 4'd0;
    endcase
  end

  assign takes_pilot = listed_blind && (listed_data[7:4] == 4'd0);
  assign listed_ready = marked_ready || !marked_valid;
  assign marked_ready = !queue_crowded && (!marked_last || queue_end_ready);
  assign queue_ram_write_enable = marked_valid && marked_ready;
  assign queue_end_ready = !queue_stored_valid;
  assign queue_read_moves = queue_read_ready || !queue_read_busy;
  assign queue_stored_ready = queue_read_moves && queue_read_done;
  assign queue_read_ready = known_skid_empty;
  assign known_skid_valid = queue_out_valid || !known_skid_empty;
  assign known_skid_data = known_skid_empty ? queue_word : known_skid_held_data;
  assign known_skid_last = known_skid_empty ? queue_out_last : known_skid_held_last;
  assign known_skid_bad = known_skid_empty ? queue_out_bad : known_skid_held_bad;
  assign known_skid_has_pilot = known_skid_empty ? queue_out_has_pilot : known_skid_held_has_pilot;
  assign known_skid_pilot_index = known_skid_empty ? queue_out_pilot_index : known_skid_held_pilot_index;
  assign known_skid_ready = known_ready || !known_valid;

  always @(posedge clk) begin
    if (rst) begin
      exact_skid_empty <= 1'b1;
      exact_valid <= 1'b0;
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      kept_table <= 24'h0;
      reported <= 1'b0;
      listed_skid_empty <= 1'b1;
      listed_valid <= 1'b0;
      latest_free <= 3'd0;
      had_free <= 1'b0;
      marked_valid <= 1'b0;
      queue_used <= 4'd0;
      queue_crowded <= 1'b0;
      queue_tail <= 4'd0;
      queue_stored_valid <= 1'b0;
      queue_read_busy <= 1'b0;
      queue_read_done <= 1'b1;
      queue_head <= 4'd0;
      queue_ahead <= 4'd1;
      queue_out_valid <= 1'b0;
      known_skid_empty <= 1'b1;
      known_valid <= 1'b0;
      symbols_before <= 3'd0;
    end else begin
      exact_skid_empty <= exact_skid_ready || !exact_skid_valid;
      if (exact_skid_ready) exact_valid <= exact_skid_valid;
      if (exact_valid && exact_ready_term && framed_ready) framed_first <= exact_last;
      if (framed_ready) framed_valid <= exact_valid && exact_ready_term;
      if (accepted) kept_table <= framed_cfg_table;
      reported <= reported || accepted;
      listed_skid_empty <= listed_skid_ready || !listed_skid_valid;
      if (listed_skid_ready) listed_valid <= listed_skid_valid;
      if (listed_valid && listed_ready && takes_pilot) latest_free <= listed_index;
      if (listed_valid && listed_ready) had_free <= !listed_last && (had_free || takes_pilot);
      if (listed_ready) marked_valid <= listed_valid;
      queue_used <= queue_tail - queue_head;
      queue_crowded <= queue_used[3:2] >= 2'd3;
      if (marked_valid && marked_ready) queue_tail <= queue_tail + 4'd1;
      queue_stored_valid <= queue_stored_valid ? !queue_stored_ready : (marked_valid && marked_last && !queue_crowded);
      if (queue_read_moves) begin
        if (queue_read_done) begin
          queue_read_busy <= queue_stored_valid;
          queue_read_done <= !queue_stored_valid;
        end else begin
          queue_read_done <= queue_ahead == queue_read_job_end;
        end
      end
      if (queue_read_busy && queue_read_ready) begin
        queue_head <= queue_ahead;
        queue_ahead <= queue_ahead + 4'd1;
      end
      if (queue_read_ready) queue_out_valid <= queue_read_busy;
      known_skid_empty <= known_skid_ready || !known_skid_valid;
      if (known_skid_ready) known_valid <= known_skid_valid;
      if (known_valid && known_ready) symbols_before <= !known_last ? (symbols_before + 3'd1) : 3'd0;
    end
  end

  always @(posedge clk) begin
    if (exact_skid_empty) begin
      exact_skid_held_data <= in_data;
      exact_skid_held_last <= in_last && place_done;
      exact_skid_held_index <= place_index;
      exact_skid_held_bad <= arriving_uneven;
    end
    if (exact_skid_ready) begin
      exact_data <= exact_skid_data;
      exact_last <= exact_skid_last;
      exact_index <= exact_skid_index;
      exact_bad <= exact_skid_bad;
    end
    if (framed_ready) begin
      framed_data <= exact_data;
      framed_last <= exact_last;
      framed_index <= exact_index;
      framed_bad <= exact_bad;
    end
    if (framed_ready) begin
      if (framed_first) begin
        framed_cfg_report <= reader_waiting_report;
        framed_cfg_bad <= reader_waiting_bad || (reader_refused && reader_waiting_has_list);
        framed_cfg_table <= reader_waiting_has_list ?
            {reader_mode_of8, reader_mode_of7, reader_mode_of6, reader_mode_of5, reader_mode_of4, reader_mode_of3,
            reader_mode_of2, reader_mode_of1} : 24'h0;
      end
    end
    if (listed_skid_empty) begin
      listed_skid_held_data <= framed_data;
      listed_skid_held_last <= framed_last;
      listed_skid_held_index <= framed_index;
      listed_skid_held_bad <= framed_cfg_bad || framed_bad;
      listed_skid_held_mode <= listed_skid_held_mode_choice;
      listed_skid_held_blind <= !(framed_cfg_report || reported);
    end
    if (listed_skid_ready) begin
      listed_data <= listed_skid_data;
      listed_last <= listed_skid_last;
      listed_index <= listed_skid_index;
      listed_bad <= listed_skid_bad;
      listed_mode <= listed_skid_mode;
      listed_blind <= listed_skid_blind;
    end
    if (listed_ready) begin
      marked_data <= {listed_data, (((lost & listed_data[7:4]) == 4'd0) ? listed_mode : 3'd0)};
      marked_last <= listed_last;
      marked_bad <= listed_bad;
      marked_has_pilot <= takes_pilot || had_free;
      marked_pilot_index <= takes_pilot ? listed_index : latest_free;
    end
    if (!queue_stored_valid) begin
      queue_stored_bad <= marked_bad;
      queue_stored_has_pilot <= marked_has_pilot;
      queue_stored_pilot_index <= marked_pilot_index;
      queue_stored_end <= queue_tail;
    end
    if (queue_stored_ready) begin
      queue_read_job_bad <= queue_stored_bad;
      queue_read_job_has_pilot <= queue_stored_has_pilot;
      queue_read_job_pilot_index <= queue_stored_pilot_index;
      queue_read_job_end <= queue_stored_end;
    end
    if (queue_read_ready) begin
      queue_out_last <= queue_read_done;
      queue_out_bad <= queue_read_job_bad;
      queue_out_has_pilot <= queue_read_job_has_pilot;
      queue_out_pilot_index <= queue_read_job_pilot_index;
    end
    if (known_skid_empty) begin
      known_skid_held_data <= queue_word;
      known_skid_held_last <= queue_out_last;
      known_skid_held_bad <= queue_out_bad;
      known_skid_held_has_pilot <= queue_out_has_pilot;
      known_skid_held_pilot_index <= queue_out_pilot_index;
    end
    if (known_skid_ready) begin
      known_data <= known_skid_data;
      known_last <= known_skid_last;
      known_bad <= known_skid_bad;
      known_has_pilot <= known_skid_has_pilot;
      known_pilot_index <= known_skid_pilot_index;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [10:0] queue_ram [0:15];

  always @(posedge clk) begin
    if (queue_ram_write_enable) queue_ram[queue_tail] <= marked_data;
  end

  always @(posedge clk) begin
    if (queue_read_ready) queue_word <= queue_ram[queue_head];
  end

  wire [1:0] unused_bits = queue_used[1:0];
endmodule

// verilator lint_restore
