// Module harqgen_conversion_rx: The receiver's end of the conversion loop
//
// Generated; do not edit. To make it again:
//   harqgen generate conversion-rx -o .
//
// The receiver's end of the [conversion loop](../conversion.md#the-loop-in-hardware): conversion-planner,
// channel-estimator, conversion-controller and conversion-report as one core. Their pages describe its parameters,
// settings and fields, and the estimator sets its clock rate.
//
// A packet is one pilot frame. Give it the protect, report and list that conversion-tx had for that frame; the
// planner then finds the modes that were really used. erased marks the bits that those overwrote, whose LLRs must
// be set to 0. feedback is the list to send back, one for each frame.
//
// Our choice: feedback keeps clear of the bits that this frame protects. If a later frame protects others, both
// ends skip the same conversions.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter     meaning
//   labelling     Which bits go with which point: 3gpp, ring. Default: 3gpp.
//   symbols       Data symbols after each pilot: 2 to 127. Default: 8.
//   noise-from    Whether the noise power is given with each frame, or measured on its symbols: setting, symbols.
//                 Default: symbols.
//   dsp           1 leaves each multiplier whole, which is smaller where there are DSP blocks and slower where
//                 there are none: 0, 1. Default: 1.
//   ladder        The modes to choose from, that for the best SINR first: 234, 1234, qb. Default: 234.
//   variation-db  One symbol is converted for each of these that the variation reaches: a comma list from 0 to 63.
//                 Default: 5,30.
//   sinr-db       One threshold fewer than the ladder has modes; a symbol goes a step along it for each that its
//                 SINR is below: a comma list from 0 to 63. Default: 24,30.
//   placement     Where the converted symbols go: even, away. Default: even.
//   settle        For this many frames, from a reset or from one with follows=0, at least one symbol is converted:
//                 0 to 15. Default: 0.
//
// Settings
//   setting  default                meaning
//   report   1 if list has entries  1 if a list takes effect with this frame: 0, 1.
//   entries  from the data          Entries in that list, or 0: 0 to 8.
//   follows  0                      1 if the frame comes directly after the one before: 0, 1.
//
// Ports
//   port                    direction  bits  meaning
//   clk                     in         1     the clock; everything happens on its rising edge
//   rst                     in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid       in         1     a frame's settings are offered
//   s_axis_cfg_tready       out        1     the core takes the beat
//   s_axis_cfg_tdata        in         8     see the bit layout; other bits are ignored
//   s_axis_tvalid           in         1     a beat is offered
//   s_axis_tready           out        1     the core takes the beat
//   s_axis_tdata            in         32    see the bit layout; other bits are ignored
//   s_axis_tlast            in         1     the frame's last beat
//   s_axis_protect_tvalid   in         1     a beat is offered
//   s_axis_protect_tready   out        1     the core takes the beat
//   s_axis_protect_tdata    in         8     see the bit layout; other bits are ignored
//   s_axis_protect_tlast    in         1     the frame's last beat
//   s_axis_list_tvalid      in         1     a beat is offered
//   s_axis_list_tready      out        1     the core takes the beat
//   s_axis_list_tdata       in         16    see the bit layout; other bits are ignored
//   s_axis_list_tlast       in         1     the frame's last beat
//   m_axis_tvalid           out        1     a beat is offered
//   m_axis_tready           in         1     the sink takes the beat
//   m_axis_tdata            out        72    see the bit layout; other bits are 0
//   m_axis_tlast            out        1     the frame's last beat
//   m_axis_tuser            out        1     see the bit layout
//   m_axis_feedback_tvalid  out        1     a beat is offered
//   m_axis_feedback_tready  in         1     the sink takes the beat
//   m_axis_feedback_tdata   out        16    see the bit layout; other bits are 0
//   m_axis_feedback_tlast   out        1     the frame's last beat
//   m_axis_feedback_tuser   out        5     see the bit layout
//   m_axis_report_tvalid    out        1     a beat is offered
//   m_axis_report_tready    in         1     the sink takes the beat
//   m_axis_report_tdata     out        32    see the bit layout; other bits are 0
//   m_axis_report_tlast     out        1     the frame's last beat
//   m_axis_report_tuser     out        1     see the bit layout
//   error                   out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                   bits     holds
//   s_axis_cfg_tdata       [0]      report: 0, 1
//   s_axis_cfg_tdata       [4:1]    entries: 0 to 8
//   s_axis_cfg_tdata       [5]      follows: 0, 1
//   s_axis_tdata           [11:0]   rx-i: one 12-bit two's complement word
//   s_axis_tdata           [27:16]  rx-q: one 12-bit two's complement word
//   s_axis_protect_tdata   [3:0]    protect: 4 bits, the earliest lowest
//   s_axis_list_tdata      [9:0]    list: 10 bits, the earliest lowest; only for entries above 0
//   m_axis_tdata           [7:0]    i: one 8-bit two's complement word
//   m_axis_tdata           [15:8]   q: one 8-bit two's complement word
//   m_axis_tdata           [23:16]  gain: one 8-bit word
//   m_axis_tdata           [27:24]  erased: one 4-bit word
//   m_axis_tdata           [37:32]  sinr: one 6-bit word
//   m_axis_tdata           [55:40]  channel-i: one 16-bit two's complement word
//   m_axis_tdata           [71:56]  channel-q: one 16-bit two's complement word
//   m_axis_tuser           [0]      1 on the last beat of a refused frame
//   m_axis_feedback_tdata  [9:0]    feedback: 10 bits, the earliest lowest
//   m_axis_feedback_tuser  [0]      1 on the last beat of a refused frame
//   m_axis_feedback_tuser  [4:1]    the number of items in this beat; unused lanes are 0
//   m_axis_report_tdata    [5:0]    variation: one 6-bit word
//   m_axis_report_tdata    [27:8]   noise: one 20-bit word
//   m_axis_report_tuser    [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     4 clocks for the pilot and for each symbol, and at least 24. This is for equal frames back to back,
//            with no gaps or stalls.
//   latency  3 frames and 116 clocks. This is from the first input beat to the first beat of m_axis, in an idle
//            core that is offered settings and data together, with no gaps. Back to back, a frame also waits for
//            those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ConversionRxCore.java, Variant.java, Modes.java, Estimator.java, PlannerSettings.java.
module harqgen_conversion_rx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [7:0]  s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [31:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  input  wire        s_axis_protect_tvalid,
  output wire        s_axis_protect_tready,
  input  wire [7:0]  s_axis_protect_tdata,
  input  wire        s_axis_protect_tlast,
  input  wire        s_axis_list_tvalid,
  output wire        s_axis_list_tready,
  input  wire [15:0] s_axis_list_tdata,
  input  wire        s_axis_list_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [71:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        m_axis_feedback_tvalid,
  input  wire        m_axis_feedback_tready,
  output wire [15:0] m_axis_feedback_tdata,
  output wire        m_axis_feedback_tlast,
  output wire [4:0]  m_axis_feedback_tuser,
  output wire        m_axis_report_tvalid,
  input  wire        m_axis_report_tready,
  output wire [31:0] m_axis_report_tdata,
  output wire        m_axis_report_tlast,
  output wire        m_axis_report_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg         cfg_report;
  reg  [3:0]  cfg_entries;
  reg         cfg_follows;
  wire        cfg_illegal;
  reg         planner_job_taken;
  wire        planner_job_ready;
  reg         estimator_job_taken;
  wire        estimator_job_ready;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [23:0] in_held_data;
  reg         in_held_last;
  wire [23:0] in_data;
  wire        in_last;
  reg         sample_place_busy;
  reg         sample_place_done;
  wire        sample_place_ready;
  wire        sample_place_moves;
  reg  [3:0]  sample_place_next;
  reg  [3:0]  sample_place_index;
  wire        sampled_ready;
  reg         sampled_uneven;
  reg         sample_valid;
  wire        sample_ready;
  reg  [23:0] sample_data;
  reg         sample_last;
  reg  [3:0]  sample_index;
  reg         sample_bad;
  reg         to_count_taken;
  wire        to_count_ready;
  reg         to_estimate_taken;
  wire        to_estimate_ready;
  reg         in_protect_empty;
  wire        in_protect_valid;
  wire        in_protect_ready;
  reg  [3:0]  in_protect_held_data;
  reg         in_protect_held_last;
  wire [3:0]  in_protect_data;
  wire        in_protect_last;
  reg         data_sample_valid;
  wire        data_sample_ready;
  reg         data_sample_bad;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [2:0]  place_next;
  reg  [2:0]  place_index;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         exact_marks_valid;
  wire        exact_marks_ready;
  reg  [3:0]  exact_marks_data;
  reg         exact_marks_last;
  reg  [2:0]  exact_marks_index;
  reg         exact_marks_bad;
  wire        counted_ready;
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
  wire [6:0]  planner_known_data;
  wire        planner_known_last;
  wire        planner_known_bad;
  wire        planner_known_has_pilot;
  wire [2:0]  planner_known_pilot_index;
  wire [2:0]  planner_symbols_before;
  reg         planned_valid;
  wire        planned_ready;
  reg  [3:0]  planned_data;
  reg         planned_last;
  reg         planned_bad;
  reg  [2:0]  planned_mode;
  reg         mode_taken;
  wire        mode_ready;
  reg         marks_taken;
  wire        marks_ready;
  reg  [5:0]  samples_head;
  reg  [5:0]  samples_tail;
  wire        samples_read_ready;
  reg  [24:0] samples_word;
  reg         samples_out_valid;
  wire        samples_out_ready;
  reg  [4:0]  estimator_modes_head;
  reg  [4:0]  estimator_modes_tail;
  wire        estimator_modes_read_ready;
  reg  [4:0]  estimator_modes_word;
  reg         estimator_modes_out_valid;
  wire        estimator_modes_out_ready;
  reg  [5:0]  estimator_jobs_head;
  reg  [5:0]  estimator_jobs_tail;
  wire        estimator_jobs_read_ready;
  reg         estimator_jobs_word;
  reg         estimator_jobs_out_valid;
  wire        estimator_jobs_out_ready;
  reg         estimator_mode_place_busy;
  reg         estimator_mode_place_done;
  wire        estimator_mode_place_ready;
  wire        estimator_mode_place_moves;
  reg  [2:0]  estimator_mode_place_next;
  reg  [2:0]  estimator_mode_place_index;
  wire        estimator_modes_ready;
  reg         estimator_modes_uneven;
  reg         estimator_counted_valid;
  wire        estimator_counted_ready;
  reg  [2:0]  estimator_counted_data;
  reg         estimator_counted_last;
  reg         estimator_counted_bad;
  reg  [2:0]  estimator_counted_index;
  reg         estimator_after_plain;
  reg         estimator_unsuited;
  wire        estimator_illegal;
  reg         estimator_was_illegal;
  reg         estimator_after_pilot;
  wire        estimator_after_pilot_is_final;
  wire        estimator_after_pilot_ready;
  reg         estimator_place_busy;
  reg         estimator_place_done;
  wire        estimator_place_ready;
  wire        estimator_place_moves;
  reg  [3:0]  estimator_place_next;
  reg  [3:0]  estimator_place_index;
  wire        estimator_received_ready;
  reg         estimator_received_uneven;
  reg         estimator_exact_valid;
  wire        estimator_exact_ready;
  reg  [23:0] estimator_exact_data;
  reg         estimator_exact_last;
  reg  [3:0]  estimator_exact_index;
  reg         estimator_exact_bad;
  wire        estimator_moded_ready;
  reg         estimator_framed_valid;
  wire        estimator_framed_ready;
  reg         estimator_framed_last;
  reg  [3:0]  estimator_framed_index;
  reg         estimator_framed_bad;
  reg  [2:0]  estimator_framed_mode;
  reg  [11:0] estimator_framed_received_i;
  reg  [11:0] estimator_framed_received_q;
  wire        estimator_anchors_interpolated_valid;
  wire        estimator_anchors_interpolated_ready;
  wire [11:0] estimator_anchors_interpolated_received_i;
  wire [11:0] estimator_anchors_interpolated_received_q;
  wire [2:0]  estimator_anchors_interpolated_mode;
  wire        estimator_anchors_interpolated_is_pilot;
  wire        estimator_anchors_interpolated_last;
  wire        estimator_anchors_interpolated_bad;
  wire [14:0] estimator_anchors_interpolated_channel_i;
  wire [14:0] estimator_anchors_interpolated_channel_q;
  wire [11:0] estimator_correction_ratios_word;
  wire        estimator_correction_ratios_out_valid;
  wire [42:0] estimator_correction_kept_word;
  wire        estimator_correction_kept_out_valid;
  wire [15:0] estimator_correction_quotients_word;
  wire        estimator_correction_quotients_out_valid;
  wire        estimator_correction_reported_noise_valid;
  wire [19:0] estimator_correction_reported_noise_noise;
  wire        estimator_correction_reported_ready;
  reg         symbol_taken;
  wire        symbol_ready;
  reg         frame_taken;
  wire        frame_ready;
  reg         to_rate_taken;
  wire        to_rate_ready;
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
  reg  [25:0] out_report_skid_held_data;
  wire        out_report_skid_last;
  wire        out_report_skid_bad;
  wire [25:0] out_report_skid_data;
  reg         out_report_valid;
  wire        out_report_ready;
  reg         out_report_last;
  reg         out_report_bad;
  reg  [25:0] out_report_data;
  wire        controller_known_ready;
  wire        controller_earning_valid;
  wire        controller_earning_last;
  wire        controller_earning_bad;
  wire [3:0]  controller_earning_data;
  wire        controller_chosen;
  wire        writer_arrives;
  wire        writer_waits;
  wire        writer_ended;
  wire        writer_entry_ready;
  wire [9:0]  writer_waiting_entry;
  wire        writer_was_bad;
  reg         out_feedback_skid_empty;
  wire        out_feedback_skid_valid;
  wire        out_feedback_skid_ready;
  reg  [9:0]  out_feedback_skid_held_data;
  reg  [3:0]  out_feedback_skid_held_count;
  reg         out_feedback_skid_held_last;
  reg         out_feedback_skid_held_bad;
  wire [9:0]  out_feedback_skid_data;
  wire [3:0]  out_feedback_skid_count;
  wire        out_feedback_skid_last;
  wire        out_feedback_skid_bad;
  reg         out_feedback_valid;
  wire        out_feedback_ready;
  reg  [9:0]  out_feedback_data;
  reg  [3:0]  out_feedback_count;
  reg         out_feedback_last;
  reg         out_feedback_bad;
  wire        samples_ram_write_enable;
  wire [4:0]  samples_ram_write_address;
  wire [24:0] samples_ram_write_data;
  wire [4:0]  samples_word_address;
  wire        estimator_modes_ram_write_enable;
  wire [3:0]  estimator_modes_ram_write_address;
  wire [4:0]  estimator_modes_ram_write_data;
  wire [3:0]  estimator_modes_word_address;
  wire        estimator_jobs_ram_write_enable;
  wire [4:0]  estimator_jobs_ram_write_address;
  wire [4:0]  estimator_jobs_word_address;
  wire [65:0] out_skid_held_data_term;

  harqgen_conversion_rx_reader reader (
    .clk               (clk),
    .rst               (rst),
    .cfg_valid         (cfg_valid),
    .cfg_report        (cfg_report),
    .cfg_entries       (cfg_entries),
    .cfg_illegal       (cfg_illegal),
    .planner_job_taken (planner_job_taken),
    .planner_job_ready (planner_job_ready),
    .in_list_valid     (in_list_valid),
    .in_list_ready     (in_list_ready),
    .in_list_data      (in_list_data),
    .in_list_last      (in_list_last),
    .waiting_valid     (reader_waiting_valid),
    .waiting_report    (reader_waiting_report),
    .waiting_bad       (reader_waiting_bad),
    .waiting_has_list  (reader_waiting_has_list),
    .served_ready      (reader_served_ready),
    .whole             (reader_whole),
    .mode_of1          (reader_mode_of1),
    .mode_of2          (reader_mode_of2),
    .mode_of3          (reader_mode_of3),
    .mode_of4          (reader_mode_of4),
    .mode_of5          (reader_mode_of5),
    .mode_of6          (reader_mode_of6),
    .mode_of7          (reader_mode_of7),
    .mode_of8          (reader_mode_of8),
    .refused           (reader_refused)
  );

  harqgen_conversion_rx_planner planner (
    .clk                     (clk),
    .rst                     (rst),
    .data_sample_valid       (data_sample_valid),
    .data_sample_bad         (data_sample_bad),
    .exact_marks_valid       (exact_marks_valid),
    .exact_marks_data        (exact_marks_data),
    .exact_marks_last        (exact_marks_last),
    .exact_marks_index       (exact_marks_index),
    .exact_marks_bad         (exact_marks_bad),
    .counted_ready           (counted_ready),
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

  harqgen_conversion_rx_estimator_anchors estimator_anchors (
    .clk                         (clk),
    .rst                         (rst),
    .estimator_framed_valid      (estimator_framed_valid),
    .estimator_framed_ready      (estimator_framed_ready),
    .estimator_framed_last       (estimator_framed_last),
    .estimator_framed_index      (estimator_framed_index),
    .estimator_framed_bad        (estimator_framed_bad),
    .estimator_framed_mode       (estimator_framed_mode),
    .estimator_framed_received_i (estimator_framed_received_i),
    .estimator_framed_received_q (estimator_framed_received_q),
    .interpolated_valid          (estimator_anchors_interpolated_valid),
    .interpolated_ready          (estimator_anchors_interpolated_ready),
    .interpolated_received_i     (estimator_anchors_interpolated_received_i),
    .interpolated_received_q     (estimator_anchors_interpolated_received_q),
    .interpolated_mode           (estimator_anchors_interpolated_mode),
    .interpolated_is_pilot       (estimator_anchors_interpolated_is_pilot),
    .interpolated_last           (estimator_anchors_interpolated_last),
    .interpolated_bad            (estimator_anchors_interpolated_bad),
    .interpolated_channel_i      (estimator_anchors_interpolated_channel_i),
    .interpolated_channel_q      (estimator_anchors_interpolated_channel_q)
  );

  harqgen_conversion_rx_estimator_correction estimator_correction (
    .clk                                       (clk),
    .rst                                       (rst),
    .estimator_jobs_out_valid                  (estimator_jobs_out_valid),
    .estimator_jobs_out_ready                  (estimator_jobs_out_ready),
    .estimator_anchors_interpolated_valid      (estimator_anchors_interpolated_valid),
    .estimator_anchors_interpolated_ready      (estimator_anchors_interpolated_ready),
    .estimator_anchors_interpolated_received_i (estimator_anchors_interpolated_received_i),
    .estimator_anchors_interpolated_received_q (estimator_anchors_interpolated_received_q),
    .estimator_anchors_interpolated_mode       (estimator_anchors_interpolated_mode),
    .estimator_anchors_interpolated_is_pilot   (estimator_anchors_interpolated_is_pilot),
    .estimator_anchors_interpolated_last       (estimator_anchors_interpolated_last),
    .estimator_anchors_interpolated_bad        (estimator_anchors_interpolated_bad),
    .estimator_anchors_interpolated_channel_i  (estimator_anchors_interpolated_channel_i),
    .estimator_anchors_interpolated_channel_q  (estimator_anchors_interpolated_channel_q),
    .ratios_out_valid                          (estimator_correction_ratios_out_valid),
    .kept_out_valid                            (estimator_correction_kept_out_valid),
    .quotients_out_valid                       (estimator_correction_quotients_out_valid),
    .reported_noise_valid                      (estimator_correction_reported_noise_valid),
    .reported_noise_noise                      (estimator_correction_reported_noise_noise),
    .reported_ready                            (estimator_correction_reported_ready),
    .estimator_jobs_word                       (estimator_jobs_word),
    .ratios_word                               (estimator_correction_ratios_word),
    .kept_word                                 (estimator_correction_kept_word),
    .quotients_word                            (estimator_correction_quotients_word)
  );

  harqgen_conversion_rx_controller controller (
    .clk                                       (clk),
    .rst                                       (rst),
    .planned_valid                             (planned_valid),
    .planned_data                              (planned_data),
    .marks_taken                               (marks_taken),
    .marks_ready                               (marks_ready),
    .estimator_correction_ratios_out_valid     (estimator_correction_ratios_out_valid),
    .estimator_correction_kept_out_valid       (estimator_correction_kept_out_valid),
    .estimator_correction_quotients_out_valid  (estimator_correction_quotients_out_valid),
    .estimator_correction_reported_noise_valid (estimator_correction_reported_noise_valid),
    .to_rate_taken                             (to_rate_taken),
    .to_rate_ready                             (to_rate_ready),
    .known_ready                               (controller_known_ready),
    .earning_valid                             (controller_earning_valid),
    .earning_last                              (controller_earning_last),
    .earning_bad                               (controller_earning_bad),
    .earning_data                              (controller_earning_data),
    .estimator_correction_ratios_word          (estimator_correction_ratios_word),
    .estimator_correction_kept_word            (estimator_correction_kept_word),
    .chosen                                    (controller_chosen)
  );

  harqgen_conversion_rx_writer writer (
    .clk                      (clk),
    .rst                      (rst),
    .controller_known_ready   (controller_known_ready),
    .controller_earning_valid (controller_earning_valid),
    .controller_earning_last  (controller_earning_last),
    .controller_earning_bad   (controller_earning_bad),
    .controller_earning_data  (controller_earning_data),
    .entry_ready              (writer_entry_ready),
    .controller_chosen        (controller_chosen),
    .arrives                  (writer_arrives),
    .waits                    (writer_waits),
    .ended                    (writer_ended),
    .waiting_entry            (writer_waiting_entry),
    .was_bad                  (writer_was_bad)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = cfg_entries >= 4'd9;
  assign cfg_ready = (planner_job_taken || planner_job_ready) && (estimator_job_taken || estimator_job_ready);
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? {s_axis_tdata[27:16], s_axis_tdata[11:0]} : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign sample_place_moves = sample_place_ready || !sample_place_busy;
  assign in_ready = sampled_ready && sample_place_busy && (!in_last || sample_place_done);
  assign sample_place_ready = sampled_ready && in_valid && (!sample_place_done || in_last);
  assign sampled_ready = !sample_valid;
  assign sample_ready = (to_count_taken || to_count_ready) && (to_estimate_taken || to_estimate_ready);
  assign s_axis_protect_tready = in_protect_empty;
  assign in_protect_valid = s_axis_protect_tvalid || !in_protect_empty;
  assign in_protect_data = in_protect_empty ? s_axis_protect_tdata[3:0] : in_protect_held_data;
  assign in_protect_last = in_protect_empty ? s_axis_protect_tlast : in_protect_held_last;
  assign to_count_ready = data_sample_ready || !data_sample_valid;
  assign place_moves = place_ready || !place_busy;
  assign in_protect_ready = arriving_ready && place_busy && (!in_protect_last || place_done);
  assign place_ready = arriving_ready && in_protect_valid && (!place_done || in_protect_last);
  assign arriving_ready = !exact_marks_valid;
  assign exact_marks_ready = counted_ready && data_sample_valid;
  assign data_sample_ready = counted_ready && exact_marks_valid;
  assign s_axis_list_tready = in_list_empty;
  assign in_list_valid = s_axis_list_tvalid || !in_list_empty;
  assign in_list_data = in_list_empty ? s_axis_list_tdata[9:0] : in_list_held_data;
  assign in_list_last = in_list_empty ? s_axis_list_tlast : in_list_held_last;
  assign planner_known_ready = planned_ready || !planned_valid;
  assign planned_ready = (mode_taken || mode_ready) && (marks_taken || marks_ready);
  assign to_estimate_ready = samples_tail != (samples_head ^ 6'd32);
  assign samples_ram_write_enable = sample_valid && !to_estimate_taken && to_estimate_ready;
  assign samples_ram_write_address = samples_tail[4:0];
  assign samples_ram_write_data = {sample_last, sample_data};
  assign samples_word_address = samples_head[4:0];
  assign samples_read_ready = samples_out_ready || !samples_out_valid;
  assign mode_ready = estimator_modes_tail != (estimator_modes_head ^ 5'd16);
  assign estimator_modes_ram_write_enable = planned_valid && !mode_taken && mode_ready;
  assign estimator_modes_ram_write_address = estimator_modes_tail[3:0];
  assign estimator_modes_ram_write_data = {planned_bad, planned_last, planned_mode};
  assign estimator_modes_word_address = estimator_modes_head[3:0];
  assign estimator_modes_read_ready = estimator_modes_out_ready || !estimator_modes_out_valid;
  assign estimator_job_ready = estimator_jobs_tail != (estimator_jobs_head ^ 6'd32);
  assign estimator_jobs_ram_write_enable = cfg_valid && !estimator_job_taken && estimator_job_ready;
  assign estimator_jobs_ram_write_address = estimator_jobs_tail[4:0];
  assign estimator_jobs_word_address = estimator_jobs_head[4:0];
  assign estimator_jobs_read_ready = estimator_jobs_out_ready || !estimator_jobs_out_valid;
  assign estimator_mode_place_moves = estimator_mode_place_ready || !estimator_mode_place_busy;
  assign estimator_modes_out_ready = estimator_modes_ready && estimator_mode_place_busy &&
      (!estimator_modes_word[3] || estimator_mode_place_done);
  assign estimator_mode_place_ready = estimator_modes_ready && estimator_modes_out_valid &&
      (!estimator_mode_place_done || estimator_modes_word[3]);
  assign estimator_modes_ready = !estimator_counted_valid;

  always @(*) begin
    case (estimator_counted_data)
      3'd0: estimator_unsuited = 1'b0;
      3'd2: estimator_unsuited = 1'b0;
      3'd3: estimator_unsuited = 1'b0;
      3'd4: estimator_unsuited = 1'b0;
      3'd5: estimator_unsuited = 1'b0;
      3'd6: estimator_unsuited = 1'b0;
      default: estimator_unsuited = 1'b1;
    endcase
  end

  assign estimator_illegal = estimator_unsuited ||
      (((estimator_counted_data == 3'd5) || (estimator_counted_data == 3'd6)) && !estimator_after_plain);
  assign estimator_after_pilot_is_final = estimator_after_pilot == (estimator_counted_index == 3'd0);
  assign estimator_counted_ready = estimator_after_pilot_ready && estimator_after_pilot_is_final;
  assign estimator_place_moves = estimator_place_ready || !estimator_place_busy;
  assign samples_out_ready = estimator_received_ready && estimator_place_busy &&
      (!samples_word[24] || estimator_place_done);
  assign estimator_place_ready = estimator_received_ready && samples_out_valid &&
      (!estimator_place_done || samples_word[24]);
  assign estimator_received_ready = !estimator_exact_valid;
  assign estimator_exact_ready = estimator_moded_ready && estimator_counted_valid;
  assign estimator_after_pilot_ready = estimator_moded_ready && estimator_exact_valid;
  assign estimator_moded_ready = !estimator_framed_valid;
  assign estimator_correction_reported_ready = (symbol_taken || symbol_ready) && (frame_taken || frame_ready) &&
      (to_rate_taken || to_rate_ready);

  always @(*) begin
    case (estimator_correction_kept_word[2:0])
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
  assign out_skid_valid = (estimator_correction_kept_out_valid && estimator_correction_ratios_out_valid &&
      estimator_correction_quotients_out_valid && estimator_correction_reported_noise_valid && !symbol_taken) ||
      !out_skid_empty;
  assign out_skid_held_data_term = {estimator_correction_kept_word[32], estimator_correction_kept_word[32:17],
      estimator_correction_kept_word[17:3], estimator_correction_ratios_word[5:0], erased,
      estimator_correction_kept_word[42:35], estimator_correction_quotients_word};
  assign out_skid_last = out_skid_empty ? estimator_correction_kept_word[33] : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (estimator_correction_kept_word[34] && estimator_correction_kept_word[33]) :
      out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {out_data[65:34], 2'd0, out_data[33:28], 4'd0, out_data[27:0]};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;
  assign frame_ready = out_report_skid_empty;
  assign out_report_skid_valid = (estimator_correction_kept_out_valid && estimator_correction_ratios_out_valid &&
      estimator_correction_quotients_out_valid && estimator_correction_reported_noise_valid && !frame_taken &&
      estimator_correction_kept_word[33]) || !out_report_skid_empty;
  assign out_report_skid_last = out_report_skid_empty ? estimator_correction_kept_word[33] : out_report_skid_held_last;
  assign out_report_skid_bad = out_report_skid_empty ?
      (estimator_correction_kept_word[34] && estimator_correction_kept_word[33]) : out_report_skid_held_bad;
  assign out_report_skid_data = out_report_skid_empty ?
      {estimator_correction_reported_noise_noise, estimator_correction_ratios_word[11:6]} : out_report_skid_held_data;
  assign out_report_skid_ready = out_report_ready || !out_report_valid;
  assign m_axis_report_tvalid = out_report_valid;
  assign out_report_ready = m_axis_report_tready;
  assign m_axis_report_tdata = {4'd0, out_report_data[25:6], 2'd0, out_report_data[5:0]};
  assign m_axis_report_tlast = out_report_last;
  assign m_axis_report_tuser = out_report_bad;
  assign writer_entry_ready = out_feedback_skid_empty;
  assign out_feedback_skid_valid = writer_ended || (writer_waits && writer_arrives) || !out_feedback_skid_empty;
  assign out_feedback_skid_data = out_feedback_skid_empty ? (writer_waits ? writer_waiting_entry : 10'd0) :
      out_feedback_skid_held_data;
  assign out_feedback_skid_count = out_feedback_skid_empty ? (writer_waits ? 4'd10 : 4'd0) :
      out_feedback_skid_held_count;
  assign out_feedback_skid_last = out_feedback_skid_empty ? writer_ended : out_feedback_skid_held_last;
  assign out_feedback_skid_bad = out_feedback_skid_empty ? (writer_was_bad && writer_ended && writer_ended) :
      out_feedback_skid_held_bad;
  assign out_feedback_skid_ready = out_feedback_ready || !out_feedback_valid;
  assign m_axis_feedback_tvalid = out_feedback_valid;
  assign out_feedback_ready = m_axis_feedback_tready;
  assign m_axis_feedback_tdata = {6'd0, out_feedback_data};
  assign m_axis_feedback_tlast = out_feedback_last;
  assign m_axis_feedback_tuser = {out_feedback_count, out_feedback_bad};

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      planner_job_taken <= 1'b0;
      estimator_job_taken <= 1'b0;
      in_empty <= 1'b1;
      sample_place_busy <= 1'b0;
      sample_place_done <= 1'b1;
      sampled_uneven <= 1'b0;
      sample_valid <= 1'b0;
      to_count_taken <= 1'b0;
      to_estimate_taken <= 1'b0;
      in_protect_empty <= 1'b1;
      data_sample_valid <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      arriving_uneven <= 1'b0;
      exact_marks_valid <= 1'b0;
      in_list_empty <= 1'b1;
      planned_valid <= 1'b0;
      mode_taken <= 1'b0;
      marks_taken <= 1'b0;
      samples_tail <= 6'd0;
      samples_head <= 6'd0;
      samples_out_valid <= 1'b0;
      estimator_modes_tail <= 5'd0;
      estimator_modes_head <= 5'd0;
      estimator_modes_out_valid <= 1'b0;
      estimator_jobs_tail <= 6'd0;
      estimator_jobs_head <= 6'd0;
      estimator_jobs_out_valid <= 1'b0;
      estimator_mode_place_busy <= 1'b0;
      estimator_mode_place_done <= 1'b1;
      estimator_modes_uneven <= 1'b0;
      estimator_counted_valid <= 1'b0;
      estimator_after_plain <= 1'b0;
      estimator_was_illegal <= 1'b0;
      estimator_after_pilot <= 1'b0;
      estimator_place_busy <= 1'b0;
      estimator_place_done <= 1'b1;
      estimator_received_uneven <= 1'b0;
      estimator_exact_valid <= 1'b0;
      estimator_framed_valid <= 1'b0;
      symbol_taken <= 1'b0;
      frame_taken <= 1'b0;
      to_rate_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      out_report_skid_empty <= 1'b1;
      out_report_valid <= 1'b0;
      out_feedback_skid_empty <= 1'b1;
      out_feedback_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      planner_job_taken <= cfg_valid && (planner_job_taken || planner_job_ready) && !cfg_ready;
      estimator_job_taken <= cfg_valid && (estimator_job_taken || estimator_job_ready) && !cfg_ready;
      in_empty <= in_ready || !in_valid;
      if (sample_place_moves) begin
        if (sample_place_done) begin
          sample_place_busy <= 1'b1;
          sample_place_done <= 1'b0;
        end else begin
          sample_place_done <= sample_place_next == 4'd8;
        end
      end
      if (in_valid && sample_place_busy && sampled_ready) begin
        sampled_uneven <= !(in_last && sample_place_done) && (sampled_uneven || (in_last ^ sample_place_done));
      end
      sample_valid <= sample_valid ? !sample_ready : (in_valid && sample_place_busy && (!sample_place_done || in_last));
      to_count_taken <= sample_valid && (to_count_taken || to_count_ready) && !sample_ready;
      to_estimate_taken <= sample_valid && (to_estimate_taken || to_estimate_ready) && !sample_ready;
      in_protect_empty <= in_protect_ready || !in_protect_valid;
      if (to_count_ready) data_sample_valid <= sample_valid && !to_count_taken && (sample_index != 4'd0);
      if (place_moves) begin
        if (place_done) begin
          place_busy <= 1'b1;
          place_done <= 1'b0;
        end else begin
          place_done <= place_next == 3'd7;
        end
      end
      if (in_protect_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_protect_last && place_done) && (arriving_uneven || (in_protect_last ^ place_done));
      end
      exact_marks_valid <= exact_marks_valid ? !exact_marks_ready :
          (in_protect_valid && place_busy && (!place_done || in_protect_last));
      in_list_empty <= in_list_ready || !in_list_valid;
      if (planner_known_ready) planned_valid <= planner_known_valid;
      mode_taken <= planned_valid && (mode_taken || mode_ready) && !planned_ready;
      marks_taken <= planned_valid && (marks_taken || marks_ready) && !planned_ready;
      if (sample_valid && !to_estimate_taken && to_estimate_ready) samples_tail <= samples_tail + 6'd1;
      if ((samples_head != samples_tail) && samples_read_ready) samples_head <= samples_head + 6'd1;
      if (samples_read_ready) samples_out_valid <= samples_head != samples_tail;
      if (planned_valid && !mode_taken && mode_ready) estimator_modes_tail <= estimator_modes_tail + 5'd1;
      if ((estimator_modes_head != estimator_modes_tail) && estimator_modes_read_ready) begin
        estimator_modes_head <= estimator_modes_head + 5'd1;
      end
      if (estimator_modes_read_ready) estimator_modes_out_valid <= estimator_modes_head != estimator_modes_tail;
      if (cfg_valid && !estimator_job_taken && estimator_job_ready) estimator_jobs_tail <= estimator_jobs_tail + 6'd1;
      if ((estimator_jobs_head != estimator_jobs_tail) && estimator_jobs_read_ready) begin
        estimator_jobs_head <= estimator_jobs_head + 6'd1;
      end
      if (estimator_jobs_read_ready) estimator_jobs_out_valid <= estimator_jobs_head != estimator_jobs_tail;
      if (estimator_mode_place_moves) begin
        if (estimator_mode_place_done) begin
          estimator_mode_place_busy <= 1'b1;
          estimator_mode_place_done <= 1'b0;
        end else begin
          estimator_mode_place_done <= estimator_mode_place_next == 3'd7;
        end
      end
      if (estimator_modes_out_valid && estimator_mode_place_busy && estimator_modes_ready) begin
        estimator_modes_uneven <= !(estimator_modes_word[3] && estimator_mode_place_done) &&
            (estimator_modes_uneven || (estimator_modes_word[3] ^ estimator_mode_place_done));
      end
      estimator_counted_valid <= estimator_counted_valid ? !estimator_counted_ready :
          (estimator_modes_out_valid && estimator_mode_place_busy &&
          (!estimator_mode_place_done || estimator_modes_word[3]));
      if (estimator_counted_valid && estimator_counted_ready) begin
        estimator_after_plain <= (estimator_counted_data == 3'd0) && !estimator_counted_last;
      end
      if (estimator_counted_valid && estimator_counted_ready) begin
        estimator_was_illegal <= !estimator_counted_last && (estimator_was_illegal || estimator_illegal);
      end
      if (estimator_counted_valid && estimator_after_pilot_ready) begin
        estimator_after_pilot <= !estimator_after_pilot_is_final && !estimator_after_pilot;
      end
      if (estimator_place_moves) begin
        if (estimator_place_done) begin
          estimator_place_busy <= 1'b1;
          estimator_place_done <= 1'b0;
        end else begin
          estimator_place_done <= estimator_place_next == 4'd8;
        end
      end
      if (samples_out_valid && estimator_place_busy && estimator_received_ready) begin
        estimator_received_uneven <= !(samples_word[24] && estimator_place_done) &&
            (estimator_received_uneven || (samples_word[24] ^ estimator_place_done));
      end
      estimator_exact_valid <= estimator_exact_valid ? !estimator_exact_ready :
          (samples_out_valid && estimator_place_busy && (!estimator_place_done || samples_word[24]));
      estimator_framed_valid <= estimator_framed_valid ? !estimator_framed_ready :
          (estimator_exact_valid && estimator_counted_valid);
      symbol_taken <= estimator_correction_kept_out_valid && estimator_correction_ratios_out_valid &&
          estimator_correction_quotients_out_valid && estimator_correction_reported_noise_valid &&
          (symbol_taken || symbol_ready) && !estimator_correction_reported_ready;
      frame_taken <= estimator_correction_kept_out_valid && estimator_correction_ratios_out_valid &&
          estimator_correction_quotients_out_valid && estimator_correction_reported_noise_valid &&
          (frame_taken || frame_ready) && !estimator_correction_reported_ready;
      to_rate_taken <= estimator_correction_kept_out_valid && estimator_correction_ratios_out_valid &&
          estimator_correction_quotients_out_valid && estimator_correction_reported_noise_valid &&
          (to_rate_taken || to_rate_ready) && !estimator_correction_reported_ready;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      out_report_skid_empty <= out_report_skid_ready || !out_report_skid_valid;
      if (out_report_skid_ready) out_report_valid <= out_report_skid_valid;
      out_feedback_skid_empty <= out_feedback_skid_ready || !out_feedback_skid_valid;
      if (out_feedback_skid_ready) out_feedback_valid <= out_feedback_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_report <= s_axis_cfg_tdata[0];
      cfg_entries <= s_axis_cfg_tdata[4:1];
      cfg_follows <= s_axis_cfg_tdata[5];
    end
    if (in_empty) begin
      in_held_data <= {s_axis_tdata[27:16], s_axis_tdata[11:0]};
      in_held_last <= s_axis_tlast;
    end
    if (sample_place_moves) begin
      if (sample_place_done) begin
        sample_place_next <= 4'd1;
        sample_place_index <= 4'd0;
      end else begin
        sample_place_next <= sample_place_next + 4'd1;
        sample_place_index <= sample_place_next;
      end
    end
    if (!sample_valid) begin
      sample_data <= in_data;
      sample_last <= in_last && sample_place_done;
      sample_index <= sample_place_index;
      sample_bad <= sampled_uneven;
    end
    if (in_protect_empty) begin
      in_protect_held_data <= s_axis_protect_tdata[3:0];
      in_protect_held_last <= s_axis_protect_tlast;
    end
    if (to_count_ready) data_sample_bad <= sample_bad;
    if (place_moves) begin
      if (place_done) begin
        place_next <= 3'd1;
        place_index <= 3'd0;
      end else begin
        place_next <= place_next + 3'd1;
        place_index <= place_next;
      end
    end
    if (!exact_marks_valid) begin
      exact_marks_data <= in_protect_data;
      exact_marks_last <= in_protect_last && place_done;
      exact_marks_index <= place_index;
      exact_marks_bad <= arriving_uneven;
    end
    if (in_list_empty) begin
      in_list_held_data <= s_axis_list_tdata[9:0];
      in_list_held_last <= s_axis_list_tlast;
    end
    if (planner_known_ready) begin
      planned_data <= planner_known_data[6:3];
      planned_last <= planner_known_last;
      planned_bad <= planner_known_bad;
      planned_mode <= (planner_known_has_pilot && (planner_symbols_before == planner_known_pilot_index)) ? 3'd4 :
          planner_known_data[2:0];
    end
    if (estimator_mode_place_moves) begin
      if (estimator_mode_place_done) begin
        estimator_mode_place_next <= 3'd1;
        estimator_mode_place_index <= 3'd0;
      end else begin
        estimator_mode_place_next <= estimator_mode_place_next + 3'd1;
        estimator_mode_place_index <= estimator_mode_place_next;
      end
    end
    if (!estimator_counted_valid) begin
      estimator_counted_data <= estimator_modes_word[2:0];
      estimator_counted_last <= estimator_modes_word[3] && estimator_mode_place_done;
      estimator_counted_bad <= estimator_modes_word[4] || estimator_modes_uneven;
      estimator_counted_index <= estimator_mode_place_index;
    end
    if (estimator_place_moves) begin
      if (estimator_place_done) begin
        estimator_place_next <= 4'd1;
        estimator_place_index <= 4'd0;
      end else begin
        estimator_place_next <= estimator_place_next + 4'd1;
        estimator_place_index <= estimator_place_next;
      end
    end
    if (!estimator_exact_valid) begin
      estimator_exact_data <= samples_word[23:0];
      estimator_exact_last <= samples_word[24] && estimator_place_done;
      estimator_exact_index <= estimator_place_index;
      estimator_exact_bad <= estimator_received_uneven;
    end
    if (!estimator_framed_valid) begin
      estimator_framed_last <= estimator_exact_last;
      estimator_framed_index <= estimator_exact_index;
      estimator_framed_bad <= estimator_exact_bad || estimator_counted_bad || estimator_illegal ||
          estimator_was_illegal;
      estimator_framed_mode <= ((estimator_counted_index == 3'd0) && !estimator_after_pilot) ? 3'd4 :
          estimator_counted_data;
      estimator_framed_received_i <= estimator_exact_data[11:0];
      estimator_framed_received_q <= estimator_exact_data[23:12];
    end
    if (out_skid_empty) begin
      out_skid_held_last <= estimator_correction_kept_word[33];
      out_skid_held_bad <= estimator_correction_kept_word[34] && estimator_correction_kept_word[33];
      out_skid_held_data <= out_skid_held_data_term;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
    end
    if (out_report_skid_empty) begin
      out_report_skid_held_last <= estimator_correction_kept_word[33];
      out_report_skid_held_bad <= estimator_correction_kept_word[34] && estimator_correction_kept_word[33];
      out_report_skid_held_data <= {estimator_correction_reported_noise_noise, estimator_correction_ratios_word[11:6]};
    end
    if (out_report_skid_ready) begin
      out_report_last <= out_report_skid_last;
      out_report_bad <= out_report_skid_bad;
      out_report_data <= out_report_skid_data;
    end
    if (out_feedback_skid_empty) begin
      out_feedback_skid_held_data <= writer_waits ? writer_waiting_entry : 10'd0;
      out_feedback_skid_held_count <= writer_waits ? 4'd10 : 4'd0;
      out_feedback_skid_held_last <= writer_ended;
      out_feedback_skid_held_bad <= writer_was_bad && writer_ended && writer_ended;
    end
    if (out_feedback_skid_ready) begin
      out_feedback_data <= out_feedback_skid_data;
      out_feedback_count <= out_feedback_skid_count;
      out_feedback_last <= out_feedback_skid_last;
      out_feedback_bad <= out_feedback_skid_bad;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [24:0] samples_ram [0:31];

  always @(posedge clk) begin
    if (samples_ram_write_enable) samples_ram[samples_ram_write_address] <= samples_ram_write_data;
  end

  always @(posedge clk) begin
    if (samples_read_ready) samples_word <= samples_ram[samples_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [4:0] estimator_modes_ram [0:15];

  always @(posedge clk) begin
    if (estimator_modes_ram_write_enable) begin
      estimator_modes_ram[estimator_modes_ram_write_address] <= estimator_modes_ram_write_data;
    end
  end

  always @(posedge clk) begin
    if (estimator_modes_read_ready) estimator_modes_word <= estimator_modes_ram[estimator_modes_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] estimator_jobs_ram [0:31];

  always @(posedge clk) begin
    if (estimator_jobs_ram_write_enable) estimator_jobs_ram[estimator_jobs_ram_write_address] <= cfg_follows;
  end

  always @(posedge clk) begin
    if (estimator_jobs_read_ready) estimator_jobs_word <= estimator_jobs_ram[estimator_jobs_word_address];
  end

  wire [19:0] unused_padding = {s_axis_list_tdata[15:10], s_axis_protect_tdata[7:4], s_axis_tdata[31:28],
      s_axis_tdata[15:12], s_axis_cfg_tdata[7:6]};
endmodule

// Checks a list, and makes a table of it.
// Described in ReportReader.java, Modes.java.
module harqgen_conversion_rx_reader (
  input  wire       clk,
  input  wire       rst,
  // cfg_*
  input  wire       cfg_valid,
  input  wire       cfg_report,
  input  wire [3:0] cfg_entries,
  input  wire       cfg_illegal,
  // planner_job_*
  input  wire       planner_job_taken,
  output wire       planner_job_ready,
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

  assign planner_job_ready = (list_job_taken || list_job_ready) && (frame_job_taken || frame_job_ready);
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
      list_job_taken <= cfg_valid && !planner_job_taken && (list_job_taken || list_job_ready) && !planner_job_ready;
      frame_job_taken <= cfg_valid && !planner_job_taken && (frame_job_taken || frame_job_ready) && !planner_job_ready;
      length_valid <= length_valid ? !length_ready :
          (cfg_valid && !planner_job_taken && !list_job_taken && (cfg_entries != 4'd0));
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
      waiting_valid <= waiting_valid ? !waiting_ready : (cfg_valid && !planner_job_taken && !frame_job_taken);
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
module harqgen_conversion_rx_planner (
  input  wire       clk,
  input  wire       rst,
  // data_sample_*
  input  wire       data_sample_valid,
  input  wire       data_sample_bad,
  // exact_marks_*
  input  wire       exact_marks_valid,
  input  wire [3:0] exact_marks_data,
  input  wire       exact_marks_last,
  input  wire [2:0] exact_marks_index,
  input  wire       exact_marks_bad,
  // counted_*
  output wire       counted_ready,
  // reader_waiting_*
  input  wire       reader_waiting_valid,
  input  wire       reader_waiting_report,
  input  wire       reader_waiting_bad,
  input  wire       reader_waiting_has_list,
  // reader_served_*
  output wire       reader_served_ready,
  // known_*
  output reg        known_valid,
  input  wire       known_ready,
  output reg  [6:0] known_data,
  output reg        known_last,
  output reg        known_bad,
  output reg        known_has_pilot,
  output reg  [2:0] known_pilot_index,
  // single signals
  input  wire       reader_whole,
  input  wire [2:0] reader_mode_of1,
  input  wire [2:0] reader_mode_of2,
  input  wire [2:0] reader_mode_of3,
  input  wire [2:0] reader_mode_of4,
  input  wire [2:0] reader_mode_of5,
  input  wire [2:0] reader_mode_of6,
  input  wire [2:0] reader_mode_of7,
  input  wire [2:0] reader_mode_of8,
  input  wire       reader_refused,
  output reg  [2:0] symbols_before
);

  reg         exact_skid_empty;
  wire        exact_skid_valid;
  wire        exact_skid_ready;
  reg  [3:0]  exact_skid_held_data;
  reg         exact_skid_held_last;
  reg  [2:0]  exact_skid_held_index;
  reg         exact_skid_held_bad;
  wire [3:0]  exact_skid_data;
  wire        exact_skid_last;
  wire [2:0]  exact_skid_index;
  wire        exact_skid_bad;
  reg         exact_valid;
  wire        exact_ready;
  reg  [3:0]  exact_data;
  reg         exact_last;
  reg  [2:0]  exact_index;
  reg         exact_bad;
  reg         framed_first;
  wire        framed_ready;
  reg         framed_valid;
  reg  [3:0]  framed_data;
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
  reg  [3:0]  listed_skid_held_data;
  reg         listed_skid_held_last;
  reg  [2:0]  listed_skid_held_index;
  reg         listed_skid_held_bad;
  reg  [2:0]  listed_skid_held_mode;
  reg         listed_skid_held_blind;
  wire [3:0]  listed_skid_data;
  wire        listed_skid_last;
  wire [2:0]  listed_skid_index;
  wire        listed_skid_bad;
  wire [2:0]  listed_skid_mode;
  wire        listed_skid_blind;
  reg         listed_valid;
  wire        listed_ready;
  reg  [3:0]  listed_data;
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
  reg  [6:0]  marked_data;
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
  reg  [6:0]  queue_word;
  reg         known_skid_empty;
  wire        known_skid_valid;
  wire        known_skid_ready;
  reg  [6:0]  known_skid_held_data;
  reg         known_skid_held_last;
  reg         known_skid_held_bad;
  reg         known_skid_held_has_pilot;
  reg  [2:0]  known_skid_held_pilot_index;
  wire [6:0]  known_skid_data;
  wire        known_skid_last;
  wire        known_skid_bad;
  wire        known_skid_has_pilot;
  wire [2:0]  known_skid_pilot_index;
  wire        exact_ready_term;
  reg  [2:0]  listed_skid_held_mode_choice;
  wire        queue_ram_write_enable;

  assign counted_ready = exact_skid_empty;
  assign exact_skid_valid = (exact_marks_valid && data_sample_valid) || !exact_skid_empty;
  assign exact_skid_data = exact_skid_empty ? exact_marks_data : exact_skid_held_data;
  assign exact_skid_last = exact_skid_empty ? exact_marks_last : exact_skid_held_last;
  assign exact_skid_index = exact_skid_empty ? exact_marks_index : exact_skid_held_index;
  assign exact_skid_bad = exact_skid_empty ? (exact_marks_bad || data_sample_bad) : exact_skid_held_bad;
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

  assign takes_pilot = listed_blind && (listed_data == 4'd0);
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
      exact_skid_held_data <= exact_marks_data;
      exact_skid_held_last <= exact_marks_last;
      exact_skid_held_index <= exact_marks_index;
      exact_skid_held_bad <= exact_marks_bad || data_sample_bad;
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
      marked_data <= {listed_data, (((lost & listed_data) == 4'd0) ? listed_mode : 3'd0)};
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [6:0] queue_ram [0:15];

  always @(posedge clk) begin
    if (queue_ram_write_enable) queue_ram[queue_tail] <= marked_data;
  end

  always @(posedge clk) begin
    if (queue_read_ready) queue_word <= queue_ram[queue_head];
  end

  wire [1:0] unused_bits = queue_used[1:0];
endmodule

// Decides the converted symbols, and draws the channel through them.
// Described in ChannelInterpolator.java, EstimatorShape.java, Phasor.java.
module harqgen_conversion_rx_estimator_anchors (
  input  wire        clk,
  input  wire        rst,
  // estimator_framed_*
  input  wire        estimator_framed_valid,
  output wire        estimator_framed_ready,
  input  wire        estimator_framed_last,
  input  wire [3:0]  estimator_framed_index,
  input  wire        estimator_framed_bad,
  input  wire [2:0]  estimator_framed_mode,
  input  wire [11:0] estimator_framed_received_i,
  input  wire [11:0] estimator_framed_received_q,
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
  reg  [27:0] turn_products_product0_0;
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
  reg  [27:0] ratio_products_product0_0;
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
  reg  [30:0] part_products_product0_0;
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
  wire        lines_ram_write_enable;
  wire [4:0]  lines_ram_write_address;
  wire [62:0] lines_ram_write_data;
  wire [4:0]  lines_word_address;
  wire [19:0] weighed_fraction_product;

  assign is_anchor = estimator_framed_mode != 3'd0;
  assign anchor_time = {estimator_framed_index, 1'b0} -
      {4'd0, ((estimator_framed_mode == 3'd5) || (estimator_framed_mode == 3'd6))};
  assign estimator_framed_ready = (symbol_taken || symbol_ready) && (decision_taken || decision_ready);
  assign symbol_ready = symbols_tail != (symbols_head ^ 6'd32);
  assign symbols_ram_write_enable = estimator_framed_valid && !symbol_taken && symbol_ready;
  assign symbols_ram_write_address = symbols_tail[4:0];
  assign symbols_ram_write_data = {estimator_framed_bad, estimator_framed_last, (is_anchor || estimator_framed_last),
      ({estimator_framed_index, 1'b0} - latest_time), (estimator_framed_index == 4'd0), estimator_framed_mode,
      estimator_framed_received_q, estimator_framed_received_i};
  assign symbols_word_address = symbols_head[4:0];
  assign symbols_read_ready = symbols_out_ready || !symbols_out_valid;
  assign reference_i_term = estimator_framed_valid && !decision_taken && decision_ready &&
      (estimator_framed_index == 4'd0);
  assign decision_ready = observed_ready || !observed_valid;
  assign turn_turn_is_final = turn_turn == 2'd3;
  assign observed_ready = turn_turn_ready && turn_turn_is_final;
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
      if (estimator_framed_valid && estimator_framed_ready && is_anchor) latest_time <= anchor_time;
      symbol_taken <= estimator_framed_valid && (symbol_taken || symbol_ready) && !estimator_framed_ready;
      decision_taken <= estimator_framed_valid && (decision_taken || decision_ready) && !estimator_framed_ready;
      if (estimator_framed_valid && !symbol_taken && symbol_ready) symbols_tail <= symbols_tail + 6'd1;
      if ((symbols_head != symbols_tail) && symbols_read_ready) symbols_head <= symbols_head + 6'd1;
      if (symbols_read_ready) symbols_out_valid <= symbols_head != symbols_tail;
      if (estimator_framed_valid && !decision_taken && decision_ready) begin
        previous_i <= {estimator_framed_received_i[11], estimator_framed_received_i};
      end
      if (estimator_framed_valid && !decision_taken && decision_ready) begin
        previous_q <= {estimator_framed_received_q[11], estimator_framed_received_q};
      end
      if (reference_i_term) begin
        reference_i <= 14'd0 - ({{2{estimator_framed_received_i[11]}}, estimator_framed_received_i} +
            {{2{estimator_framed_received_q[11]}}, estimator_framed_received_q});
      end
      if (reference_i_term) begin
        reference_q <= {{2{estimator_framed_received_i[11]}}, estimator_framed_received_i} -
            {{2{estimator_framed_received_q[11]}}, estimator_framed_received_q};
      end
      if (decision_ready) observed_valid <= estimator_framed_valid && !decision_taken;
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
      observed_mode <= estimator_framed_mode;
      observed_is_anchor <= is_anchor;
      observed_closes <= is_anchor || estimator_framed_last;
      observed_is_pilot <= estimator_framed_index == 4'd0;
      observed_span <= anchor_time - latest_time;
      observed_observed_i <= {estimator_framed_received_i[11], estimator_framed_received_i} +
          (((estimator_framed_mode == 3'd5) || (estimator_framed_mode == 3'd6)) ? previous_i : 13'd0);
      observed_observed_q <= {estimator_framed_received_q[11], estimator_framed_received_q} +
          (((estimator_framed_mode == 3'd5) || (estimator_framed_mode == 3'd6)) ? previous_q : 13'd0);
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
      turn_products_product0_0 <= $signed(turn_operands_a0) * $signed(turn_operands_b0);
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
      turn_sum0 <= (turn_products_turn[0] ? turn_sum0 : 28'h0) + turn_products_product0_0;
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
      ratio_products_product0_0 <= $signed(ratio_operands_a0) * $signed(ratio_operands_b0);
    end
    if (inverted_valid && inverted_ready) begin
      ratio_held_is_anchor <= inverted_is_anchor;
      ratio_held_closes <= inverted_closes;
      ratio_held_is_pilot <= inverted_is_pilot;
      ratio_held_span <= inverted_span;
    end
    if (ratio_products_valid && ratio_turn_ready) begin
      ratio_sum0 <= (ratio_products_turn[0] ? ratio_sum0 : 28'h0) + ratio_products_product0_0;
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
      part_products_product0_0 <= $signed(part_operands_a0) * $signed(part_operands_b0);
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
          {part_products_product0_0[30], part_products_product0_0};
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
// Described in Equalizer.java, NoiseGauge.java, EstimatorShape.java, Phasor.java, Estimator.java.
module harqgen_conversion_rx_estimator_correction (
  input  wire        clk,
  input  wire        rst,
  // estimator_jobs_out_*
  input  wire        estimator_jobs_out_valid,
  output wire        estimator_jobs_out_ready,
  // estimator_anchors_interpolated_*
  input  wire        estimator_anchors_interpolated_valid,
  output wire        estimator_anchors_interpolated_ready,
  input  wire [11:0] estimator_anchors_interpolated_received_i,
  input  wire [11:0] estimator_anchors_interpolated_received_q,
  input  wire [2:0]  estimator_anchors_interpolated_mode,
  input  wire        estimator_anchors_interpolated_is_pilot,
  input  wire        estimator_anchors_interpolated_last,
  input  wire        estimator_anchors_interpolated_bad,
  input  wire [14:0] estimator_anchors_interpolated_channel_i,
  input  wire [14:0] estimator_anchors_interpolated_channel_q,
  // ratios_out_*
  output reg         ratios_out_valid,
  // kept_out_*
  output reg         kept_out_valid,
  // quotients_out_*
  output reg         quotients_out_valid,
  // reported_noise_*
  output reg         reported_noise_valid,
  output reg  [19:0] reported_noise_noise,
  // reported_*
  input  wire        reported_ready,
  // single signals
  input  wire        estimator_jobs_word,
  output reg  [11:0] ratios_word,
  output reg  [42:0] kept_word,
  output reg  [15:0] quotients_word
);

  wire        framed_ready;
  reg  [14:0] pilot_i;
  reg  [14:0] pilot_q;
  reg  [14:0] pilot_before_i;
  reg  [14:0] pilot_before_q;
  reg         moved_valid;
  wire        moved_ready;
  reg         moved_follows;
  reg  [11:0] moved_received_i;
  reg  [11:0] moved_received_q;
  reg  [2:0]  moved_mode;
  reg         moved_is_pilot;
  reg         moved_last;
  reg         moved_bad;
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
  reg  [27:0] term_products_product0_0;
  reg  [31:0] term_products_product1_0;
  reg         term_summed_valid;
  wire        term_summed_ready;
  reg         term_held_follows;
  reg  [11:0] term_held_received_i;
  reg  [11:0] term_held_received_q;
  reg  [2:0]  term_held_mode;
  reg         term_held_is_pilot;
  reg         term_held_last;
  reg         term_held_bad;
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
  reg  [11:0] data_received_i;
  reg  [11:0] data_received_q;
  reg  [2:0]  data_mode;
  reg         data_last;
  reg         data_bad;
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
  reg         to_gauge_taken;
  wire        to_gauge_ready;
  reg         noise_decided_valid;
  reg  [11:0] noise_decided_received_i;
  reg  [11:0] noise_decided_received_q;
  reg  [2:0]  noise_decided_mode;
  reg         noise_decided_last;
  reg         noise_decided_bad;
  reg         noise_decided_outer_i;
  reg         noise_decided_outer_q;
  reg         noise_decided_negative_i;
  reg         noise_decided_negative_q;
  reg  [17:0] noise_decided_once_i;
  reg  [17:0] noise_decided_once_q;
  reg  [17:0] noise_decided_thrice_i;
  reg  [17:0] noise_decided_thrice_q;
  reg         noise_scaled_valid;
  reg  [11:0] noise_scaled_received_i;
  reg  [11:0] noise_scaled_received_q;
  reg  [2:0]  noise_scaled_mode;
  reg         noise_scaled_last;
  reg         noise_scaled_bad;
  reg  [17:0] noise_scaled_by_i_i;
  reg  [17:0] noise_scaled_by_i_q;
  reg  [17:0] noise_scaled_by_q_i;
  reg  [17:0] noise_scaled_by_q_q;
  reg         noise_turned_valid;
  reg  [11:0] noise_turned_received_i;
  reg  [11:0] noise_turned_received_q;
  reg  [2:0]  noise_turned_mode;
  reg         noise_turned_last;
  reg         noise_turned_bad;
  reg  [13:0] noise_turned_expected_i;
  reg  [13:0] noise_turned_expected_q;
  reg         noise_compared_valid;
  wire        noise_compared_ready;
  reg         noise_compared_last;
  reg         noise_compared_bad;
  reg         noise_compared_plain;
  reg  [9:0]  noise_compared_error_i;
  reg  [9:0]  noise_compared_error_q;
  reg  [1:0]  noise_square_turn;
  wire        noise_square_turn_is_final;
  wire        noise_square_turn_ready;
  reg         noise_square_operands_valid;
  reg  [1:0]  noise_square_operands_turn;
  reg  [9:0]  noise_square_operands_a0;
  reg  [9:0]  noise_square_operands_b0;
  reg         noise_square_products_valid;
  reg  [1:0]  noise_square_products_turn;
  reg  [19:0] noise_square_products_product0_0;
  reg         noise_square_summed_valid;
  wire        noise_square_summed_ready;
  reg         noise_square_held_last;
  reg         noise_square_held_bad;
  reg         noise_square_held_plain;
  reg  [20:0] noise_square_sum0;
  reg  [20:0] noise_square_first_sum0;
  reg         noise_squared_valid;
  wire        noise_squared_ready;
  reg         noise_squared_last;
  reg         noise_squared_bad;
  reg  [19:0] noise_squared_power;
  reg         noise_squared_plain;
  reg  [23:0] noise_sum_before;
  reg  [3:0]  noise_plain_before;
  reg         noise_summed_valid;
  wire        noise_summed_ready;
  reg         noise_summed_bad;
  reg  [23:0] noise_summed_sum;
  reg  [3:0]  noise_summed_plain;
  reg         noise_totals_valid;
  wire        noise_totals_ready;
  reg         noise_totals_bad;
  reg  [23:0] noise_totals_sum;
  reg  [3:0]  noise_totals_plain;
  reg  [19:0] noise_mean_mean_quotient;
  reg  [3:0]  noise_mean_mean_remainder;
  wire [4:0]  noise_mean_mean_trial;
  reg  [4:0]  noise_mean_mean_steps;
  reg         noise_mean_mean_known;
  reg         noise_mean_mean_running;
  wire        noise_mean_ready;
  reg  [22:0] noise_average;
  reg         noise_started;
  reg  [22:0] noise_kept;
  reg         noise_averaged_valid;
  wire        noise_averaged_ready;
  reg         noise_to_weigh_taken;
  wire        noise_to_weigh_ready;
  reg         noise_to_report_taken;
  wire        noise_to_report_ready;
  reg  [5:0]  unweighed_head;
  reg  [5:0]  unweighed_tail;
  wire        unweighed_read_ready;
  reg  [62:0] unweighed_word;
  reg         unweighed_out_valid;
  wire        unweighed_out_ready;
  reg         frame_noise_valid;
  wire        frame_noise_ready;
  reg  [19:0] frame_noise_noise;
  wire        with_noise_ready;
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
  reg  [5:0]  kept_head;
  reg  [5:0]  kept_tail;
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
  reg         corrected_valid;
  wire        corrected_ready;
  reg         corrected_turn;
  reg  [15:0] corrected_words;
  reg  [5:0]  quotients_head;
  reg  [5:0]  quotients_tail;
  wire        quotients_read_ready;
  wire        quotients_out_ready;
  wire        both_ready;
  reg         used_noise_valid;
  wire        used_noise_ready;
  reg  [19:0] used_noise_noise;
  wire        reported_noise_ready;
  wire        pilot_before_i_term;
  wire [21:0] pull_difference;
  wire [17:0] noise_turned_expected_i_difference;
  wire [17:0] noise_turned_expected_q_sum;
  wire [14:0] noise_compared_error_i_difference;
  wire [14:0] noise_compared_error_q_difference;
  wire        unweighed_ram_write_enable;
  wire [4:0]  unweighed_ram_write_address;
  wire [62:0] unweighed_ram_write_data;
  wire [4:0]  unweighed_word_address;
  wire        ratios_ram_write_enable;
  wire [3:0]  ratios_ram_write_address;
  wire [11:0] ratios_ram_write_data;
  wire [3:0]  ratios_word_address;
  wire        kept_ram_write_enable;
  wire [4:0]  kept_ram_write_address;
  wire [42:0] kept_ram_write_data;
  wire [4:0]  kept_word_address;
  wire [8:0]  limited_magnitude_sum;
  wire        quotients_ram_write_enable;
  wire [4:0]  quotients_ram_write_address;
  wire [4:0]  quotients_word_address;

  assign estimator_anchors_interpolated_ready = framed_ready && estimator_jobs_out_valid;
  assign estimator_jobs_out_ready = estimator_anchors_interpolated_valid && estimator_jobs_out_valid && framed_ready &&
      estimator_anchors_interpolated_last;
  assign pilot_before_i_term = estimator_anchors_interpolated_valid && estimator_jobs_out_valid && framed_ready &&
      estimator_anchors_interpolated_last && !estimator_anchors_interpolated_bad;
  assign framed_ready = moved_ready || !moved_valid;
  assign term_turn_is_final = term_turn == 2'd3;
  assign moved_ready = term_turn_ready && term_turn_is_final;
  assign term_turn_ready = term_summed_ready || !term_summed_valid;
  assign pull_difference = {1'b0, term_sum1[28:8]} - {1'b0, mean_variation};
  assign next_variation = term_held_follows ? (mean_variation + pull) : term_sum1[28:8];
  assign term_summed_ready = data_ready || !data_valid;
  assign data_ready = (to_divide_taken || to_divide_ready) && (to_weigh_taken || to_weigh_ready) &&
      (to_keep_taken || to_keep_ready) && (to_gauge_taken || to_gauge_ready);
  assign noise_turned_expected_i_difference = noise_scaled_by_i_i - noise_scaled_by_q_q;
  assign noise_turned_expected_q_sum = noise_scaled_by_i_q + noise_scaled_by_q_i;
  assign to_gauge_ready = noise_compared_ready || !noise_compared_valid;
  assign noise_compared_error_i_difference = {{3{noise_turned_received_i[11]}}, noise_turned_received_i} -
      {noise_turned_expected_i[13], noise_turned_expected_i};
  assign noise_compared_error_q_difference = {{3{noise_turned_received_q[11]}}, noise_turned_received_q} -
      {noise_turned_expected_q[13], noise_turned_expected_q};
  assign noise_square_turn_is_final = noise_square_turn == 2'd3;
  assign noise_compared_ready = noise_square_turn_ready && noise_square_turn_is_final;
  assign noise_square_turn_ready = noise_square_summed_ready || !noise_square_summed_valid;
  assign noise_square_summed_ready = noise_squared_ready || !noise_squared_valid;
  assign noise_squared_ready = noise_summed_ready || !noise_summed_valid;
  assign noise_summed_ready = !noise_totals_valid;
  assign noise_mean_mean_trial = {noise_mean_mean_remainder, noise_mean_mean_quotient[19]} - {1'b0, noise_totals_plain};
  assign noise_totals_ready = noise_mean_mean_known && noise_mean_ready;
  assign noise_mean_ready = !noise_averaged_valid;
  assign noise_averaged_ready = (noise_to_weigh_taken || noise_to_weigh_ready) &&
      (noise_to_report_taken || noise_to_report_ready);
  assign to_weigh_ready = unweighed_tail != (unweighed_head ^ 6'd32);
  assign unweighed_ram_write_enable = data_valid && !to_weigh_taken && to_weigh_ready;
  assign unweighed_ram_write_address = unweighed_tail[4:0];
  assign unweighed_ram_write_data = {data_last, data_mean_variation, data_drift, data_power};
  assign unweighed_word_address = unweighed_head[4:0];
  assign unweighed_read_ready = unweighed_out_ready || !unweighed_out_valid;
  assign noise_to_weigh_ready = !frame_noise_valid;
  assign unweighed_out_ready = with_noise_ready && frame_noise_valid;
  assign frame_noise_ready = unweighed_out_valid && frame_noise_valid && with_noise_ready && unweighed_word[62];
  assign with_noise_ready = powers_ready || !powers_valid;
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
  assign to_keep_ready = kept_tail != (kept_head ^ 6'd32);
  assign kept_ram_write_enable = data_valid && !to_keep_taken && to_keep_ready;
  assign kept_ram_write_address = kept_tail[4:0];
  assign kept_ram_write_data = {(data_power[15:8] | {8{data_power[19:16] != 4'd0}}), data_bad, data_last,
      data_channel_q, data_channel_i, data_mode};
  assign kept_word_address = kept_head[4:0];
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
  assign corrected_ready = quotients_tail != (quotients_head ^ 6'd32);
  assign quotients_ram_write_enable = corrected_valid && corrected_ready;
  assign quotients_ram_write_address = quotients_tail[4:0];
  assign quotients_word_address = quotients_head[4:0];
  assign quotients_read_ready = quotients_out_ready || !quotients_out_valid;
  assign rated_ready = both_ready && quotients_out_valid;
  assign quotients_out_ready = both_ready && kept_out_valid && ratios_out_valid;
  assign noise_to_report_ready = !used_noise_valid;
  assign used_noise_ready = !reported_noise_valid;
  assign both_ready = reported_ready && reported_noise_valid;
  assign reported_noise_ready = kept_out_valid && ratios_out_valid && quotients_out_valid && reported_noise_valid &&
      reported_ready && kept_word[33];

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
      to_gauge_taken <= 1'b0;
      noise_decided_valid <= 1'b0;
      noise_scaled_valid <= 1'b0;
      noise_turned_valid <= 1'b0;
      noise_compared_valid <= 1'b0;
      noise_square_turn <= 2'd0;
      noise_square_operands_valid <= 1'b0;
      noise_square_products_valid <= 1'b0;
      noise_square_summed_valid <= 1'b0;
      noise_squared_valid <= 1'b0;
      noise_sum_before <= 24'h0;
      noise_plain_before <= 4'd0;
      noise_summed_valid <= 1'b0;
      noise_totals_valid <= 1'b0;
      noise_mean_mean_running <= 1'b0;
      noise_mean_mean_known <= 1'b0;
      noise_average <= 23'hc80;
      noise_started <= 1'b0;
      noise_averaged_valid <= 1'b0;
      noise_to_weigh_taken <= 1'b0;
      noise_to_report_taken <= 1'b0;
      unweighed_tail <= 6'd0;
      unweighed_head <= 6'd0;
      unweighed_out_valid <= 1'b0;
      frame_noise_valid <= 1'b0;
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
      kept_tail <= 6'd0;
      kept_head <= 6'd0;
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
      quotients_tail <= 6'd0;
      quotients_head <= 6'd0;
      quotients_out_valid <= 1'b0;
      used_noise_valid <= 1'b0;
      reported_noise_valid <= 1'b0;
    end else begin
      if (estimator_anchors_interpolated_valid && estimator_jobs_out_valid && framed_ready &&
          estimator_anchors_interpolated_is_pilot) begin
        pilot_i <= estimator_anchors_interpolated_channel_i;
      end
      if (estimator_anchors_interpolated_valid && estimator_jobs_out_valid && framed_ready &&
          estimator_anchors_interpolated_is_pilot) begin
        pilot_q <= estimator_anchors_interpolated_channel_q;
      end
      if (pilot_before_i_term) pilot_before_i <= pilot_i;
      if (pilot_before_i_term) pilot_before_q <= pilot_q;
      if (framed_ready) moved_valid <= estimator_anchors_interpolated_valid && estimator_jobs_out_valid;
      if (moved_valid && term_turn_ready) term_turn <= !term_turn_is_final ? (term_turn + 2'd1) : 2'd0;
      if (term_turn_ready) term_operands_valid <= moved_valid;
      if (term_turn_ready) term_products_valid <= term_operands_valid;
      if (term_turn_ready) term_summed_valid <= term_products_valid && (term_products_turn == 2'd3);
      if (term_summed_valid && term_summed_ready && term_held_last && !term_held_bad) mean_variation <= next_variation;
      if (term_summed_ready) data_valid <= term_summed_valid && !term_held_is_pilot;
      to_divide_taken <= data_valid && (to_divide_taken || to_divide_ready) && !data_ready;
      to_weigh_taken <= data_valid && (to_weigh_taken || to_weigh_ready) && !data_ready;
      to_keep_taken <= data_valid && (to_keep_taken || to_keep_ready) && !data_ready;
      to_gauge_taken <= data_valid && (to_gauge_taken || to_gauge_ready) && !data_ready;
      if (to_gauge_ready) noise_decided_valid <= data_valid && !to_gauge_taken;
      if (to_gauge_ready) noise_scaled_valid <= noise_decided_valid;
      if (to_gauge_ready) noise_turned_valid <= noise_scaled_valid;
      if (to_gauge_ready) noise_compared_valid <= noise_turned_valid;
      if (noise_compared_valid && noise_square_turn_ready) begin
        noise_square_turn <= !noise_square_turn_is_final ? (noise_square_turn + 2'd1) : 2'd0;
      end
      if (noise_square_turn_ready) noise_square_operands_valid <= noise_compared_valid;
      if (noise_square_turn_ready) noise_square_products_valid <= noise_square_operands_valid;
      if (noise_square_turn_ready) begin
        noise_square_summed_valid <= noise_square_products_valid && (noise_square_products_turn == 2'd3);
      end
      if (noise_square_summed_ready) noise_squared_valid <= noise_square_summed_valid;
      if (noise_squared_valid && noise_squared_ready) begin
        noise_sum_before <= !noise_squared_last ? (noise_sum_before + {4'd0, noise_squared_power}) : 24'h0;
      end
      if (noise_squared_valid && noise_squared_ready) begin
        noise_plain_before <= !noise_squared_last ? (noise_plain_before + {3'd0, noise_squared_plain}) : 4'd0;
      end
      if (noise_squared_ready) noise_summed_valid <= noise_squared_valid && noise_squared_last;
      noise_totals_valid <= noise_totals_valid ? !noise_totals_ready : noise_summed_valid;
      noise_mean_mean_running <= noise_totals_valid && !noise_totals_ready;
      noise_mean_mean_known <= noise_mean_mean_running && (noise_mean_mean_known || (noise_mean_mean_steps == 5'd19)) &&
          !noise_totals_ready;
      if (noise_mean_mean_known && noise_mean_ready && (noise_totals_plain != 4'd0) && !noise_totals_bad) begin
        noise_average <= noise_started ? (noise_kept + {3'd0, noise_mean_mean_quotient}) :
            {noise_mean_mean_quotient, 3'd0};
        noise_started <= 1'b1;
      end
      noise_averaged_valid <= noise_averaged_valid ? !noise_averaged_ready : noise_mean_mean_known;
      noise_to_weigh_taken <= noise_averaged_valid && (noise_to_weigh_taken || noise_to_weigh_ready) &&
          !noise_averaged_ready;
      noise_to_report_taken <= noise_averaged_valid && (noise_to_report_taken || noise_to_report_ready) &&
          !noise_averaged_ready;
      if (data_valid && !to_weigh_taken && to_weigh_ready) unweighed_tail <= unweighed_tail + 6'd1;
      if ((unweighed_head != unweighed_tail) && unweighed_read_ready) unweighed_head <= unweighed_head + 6'd1;
      if (unweighed_read_ready) unweighed_out_valid <= unweighed_head != unweighed_tail;
      frame_noise_valid <= frame_noise_valid ? !frame_noise_ready : (noise_averaged_valid && !noise_to_weigh_taken);
      if (with_noise_ready) powers_valid <= unweighed_out_valid && frame_noise_valid;
      if (powers_valid && log_turn_ready) log_turn <= !log_turn_is_final ? (log_turn + 2'd1) : 2'd0;
      if (log_turn_ready) log_chosen_valid <= powers_valid;
      if (log_turn_ready) log_found_valid <= log_chosen_valid;
      if (log_found_valid && log_turn_ready) logs_turn <= logs_turn + 2'd1;
      if (log_turn_ready) logs_valid <= log_found_valid && (logs_turn == 2'd3);
      octaves_valid <= octaves_valid ? !octaves_ready : logs_valid;
      if (octaves_valid && octaves_ready) ratios_tail <= ratios_tail + 5'd1;
      if ((ratios_head != ratios_tail) && ratios_read_ready) ratios_head <= ratios_head + 5'd1;
      if (ratios_read_ready) ratios_out_valid <= ratios_head != ratios_tail;
      if (data_valid && !to_keep_taken && to_keep_ready) kept_tail <= kept_tail + 6'd1;
      if ((kept_head != kept_tail) && kept_read_ready) kept_head <= kept_head + 6'd1;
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
      if (corrected_valid && corrected_ready) quotients_tail <= quotients_tail + 6'd1;
      if ((quotients_head != quotients_tail) && quotients_read_ready) quotients_head <= quotients_head + 6'd1;
      if (quotients_read_ready) quotients_out_valid <= quotients_head != quotients_tail;
      used_noise_valid <= used_noise_valid ? !used_noise_ready : (noise_averaged_valid && !noise_to_report_taken);
      reported_noise_valid <= reported_noise_valid ? !reported_noise_ready : used_noise_valid;
    end
  end

  always @(posedge clk) begin
    if (framed_ready) begin
      moved_follows <= estimator_jobs_word;
      moved_received_i <= estimator_anchors_interpolated_received_i;
      moved_received_q <= estimator_anchors_interpolated_received_q;
      moved_mode <= estimator_anchors_interpolated_mode;
      moved_is_pilot <= estimator_anchors_interpolated_is_pilot;
      moved_last <= estimator_anchors_interpolated_last;
      moved_bad <= estimator_anchors_interpolated_bad;
      moved_channel_i <= estimator_anchors_interpolated_channel_i;
      moved_channel_q <= estimator_anchors_interpolated_channel_q;
      moved_moved_i <= {estimator_anchors_interpolated_channel_i[14], estimator_anchors_interpolated_channel_i} -
          {(estimator_anchors_interpolated_is_pilot ? pilot_before_i[14] : pilot_i[14]),
          (estimator_anchors_interpolated_is_pilot ? pilot_before_i : pilot_i)};
      moved_moved_q <= {estimator_anchors_interpolated_channel_q[14], estimator_anchors_interpolated_channel_q} -
          {(estimator_anchors_interpolated_is_pilot ? pilot_before_q[14] : pilot_q[14]),
          (estimator_anchors_interpolated_is_pilot ? pilot_before_q : pilot_q)};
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
      term_products_product0_0 <= $signed(term_operands_a0) * $signed(term_operands_b0);
      term_products_product1_0 <= $signed(term_operands_a1) * $signed(term_operands_b1);
    end
    if (moved_valid && moved_ready) begin
      term_held_follows <= moved_follows;
      term_held_received_i <= moved_received_i;
      term_held_received_q <= moved_received_q;
      term_held_mode <= moved_mode;
      term_held_is_pilot <= moved_is_pilot;
      term_held_last <= moved_last;
      term_held_bad <= moved_bad;
      term_held_channel_i <= moved_channel_i;
      term_held_channel_q <= moved_channel_q;
    end
    if (term_products_valid && term_turn_ready) begin
      term_sum0 <= (term_products_turn[0] ? term_sum0 : 28'h0) + term_products_product0_0;
    end
    if (term_products_valid && term_turn_ready && (term_products_turn == 2'd2)) term_first_sum0 <= term_sum0;
    if (term_products_valid && term_turn_ready) begin
      term_sum1 <= (term_products_turn[0] ? term_sum1 : 33'h0) +
          {term_products_product1_0[31], term_products_product1_0};
    end
    if (term_products_valid && term_turn_ready && (term_products_turn == 2'd2)) term_first_sum1 <= term_sum1;
    if (term_summed_valid && term_summed_ready && term_held_is_pilot) begin
      pull <= {{2{pull_difference[21]}}, pull_difference[21:3]};
    end
    if (term_summed_ready) begin
      data_received_i <= term_held_received_i;
      data_received_q <= term_held_received_q;
      data_mode <= term_held_mode;
      data_last <= term_held_last;
      data_bad <= term_held_bad;
      data_channel_i <= term_held_channel_i;
      data_channel_q <= term_held_channel_q;
      data_matched_i <= term_first_sum0[26:0];
      data_matched_q <= term_sum0[26:0];
      data_power <= term_first_sum1[27:8];
      data_drift <= term_sum1[28:8];
      data_mean_variation <= next_variation;
    end
    if (to_gauge_ready) begin
      noise_decided_received_i <= data_received_i;
      noise_decided_received_q <= data_received_q;
      noise_decided_mode <= data_mode;
      noise_decided_last <= data_last;
      noise_decided_bad <= data_bad;
      noise_decided_outer_i <= (data_matched_i[26:5] ^ {22{data_matched_i[26]}}) >= {2'd0, data_power};
      noise_decided_outer_q <= (data_matched_q[26:5] ^ {22{data_matched_q[26]}}) >= {2'd0, data_power};
      noise_decided_negative_i <= data_matched_i[26];
      noise_decided_negative_q <= data_matched_q[26];
      noise_decided_once_i <= {{3{data_channel_i[14]}}, data_channel_i};
      noise_decided_once_q <= {{3{data_channel_q[14]}}, data_channel_q};
      noise_decided_thrice_i <= {{3{data_channel_i[14]}}, data_channel_i} +
          {{2{data_channel_i[14]}}, data_channel_i, 1'b0};
      noise_decided_thrice_q <= {{3{data_channel_q[14]}}, data_channel_q} +
          {{2{data_channel_q[14]}}, data_channel_q, 1'b0};
    end
    if (to_gauge_ready) begin
      noise_scaled_received_i <= noise_decided_received_i;
      noise_scaled_received_q <= noise_decided_received_q;
      noise_scaled_mode <= noise_decided_mode;
      noise_scaled_last <= noise_decided_last;
      noise_scaled_bad <= noise_decided_bad;
      noise_scaled_by_i_i <= ((noise_decided_outer_i ? noise_decided_thrice_i : noise_decided_once_i) ^
          {18{noise_decided_negative_i}}) + {17'd0, noise_decided_negative_i};
      noise_scaled_by_i_q <= ((noise_decided_outer_i ? noise_decided_thrice_q : noise_decided_once_q) ^
          {18{noise_decided_negative_i}}) + {17'd0, noise_decided_negative_i};
      noise_scaled_by_q_i <= ((noise_decided_outer_q ? noise_decided_thrice_i : noise_decided_once_i) ^
          {18{noise_decided_negative_q}}) + {17'd0, noise_decided_negative_q};
      noise_scaled_by_q_q <= ((noise_decided_outer_q ? noise_decided_thrice_q : noise_decided_once_q) ^
          {18{noise_decided_negative_q}}) + {17'd0, noise_decided_negative_q};
    end
    if (to_gauge_ready) begin
      noise_turned_received_i <= noise_scaled_received_i;
      noise_turned_received_q <= noise_scaled_received_q;
      noise_turned_mode <= noise_scaled_mode;
      noise_turned_last <= noise_scaled_last;
      noise_turned_bad <= noise_scaled_bad;
      noise_turned_expected_i <= noise_turned_expected_i_difference[17:4];
      noise_turned_expected_q <= noise_turned_expected_q_sum[17:4];
    end
    if (to_gauge_ready) begin
      noise_compared_last <= noise_turned_last;
      noise_compared_bad <= noise_turned_bad;
      noise_compared_plain <= noise_turned_mode == 3'd0;
      noise_compared_error_i <= (noise_turned_mode == 3'd0) ?
          (((noise_compared_error_i_difference[14:9] == 6'd0) || (~noise_compared_error_i_difference[14:9] == 6'd0)) ?
          (noise_turned_received_i[9:0] - noise_turned_expected_i[9:0]) :
          {noise_compared_error_i_difference[14], {9{!noise_compared_error_i_difference[14]}}}) : 10'd0;
      noise_compared_error_q <= (noise_turned_mode == 3'd0) ?
          (((noise_compared_error_q_difference[14:9] == 6'd0) || (~noise_compared_error_q_difference[14:9] == 6'd0)) ?
          (noise_turned_received_q[9:0] - noise_turned_expected_q[9:0]) :
          {noise_compared_error_q_difference[14], {9{!noise_compared_error_q_difference[14]}}}) : 10'd0;
    end
    if (noise_square_turn_ready) begin
      noise_square_operands_turn <= noise_square_turn;
      case (noise_square_turn)
        2'd0: noise_square_operands_a0 <= noise_compared_error_i;
        2'd2: noise_square_operands_a0 <= noise_compared_error_q;
        default: noise_square_operands_a0 <= 10'd0;
      endcase
      case (noise_square_turn)
        2'd0: noise_square_operands_b0 <= noise_compared_error_i;
        2'd1: noise_square_operands_b0 <= noise_compared_error_i;
        default: noise_square_operands_b0 <= noise_compared_error_q;
      endcase
    end
    if (noise_square_turn_ready) begin
      noise_square_products_turn <= noise_square_operands_turn;
      noise_square_products_product0_0 <= $signed(noise_square_operands_a0) * $signed(noise_square_operands_b0);
    end
    if (noise_compared_valid && noise_compared_ready) begin
      noise_square_held_last <= noise_compared_last;
      noise_square_held_bad <= noise_compared_bad;
      noise_square_held_plain <= noise_compared_plain;
    end
    if (noise_square_products_valid && noise_square_turn_ready) begin
      noise_square_sum0 <= (noise_square_products_turn[0] ? noise_square_sum0 : 21'h0) +
          {noise_square_products_product0_0[19], noise_square_products_product0_0};
    end
    if (noise_square_products_valid && noise_square_turn_ready && (noise_square_products_turn == 2'd2)) begin
      noise_square_first_sum0 <= noise_square_sum0;
    end
    if (noise_square_summed_ready) begin
      noise_squared_last <= noise_square_held_last;
      noise_squared_bad <= noise_square_held_bad;
      noise_squared_power <= noise_square_first_sum0[19:0] + noise_square_sum0[19:0];
      noise_squared_plain <= noise_square_held_plain;
    end
    if (noise_squared_ready) begin
      noise_summed_bad <= noise_squared_bad;
      noise_summed_sum <= noise_sum_before + {4'd0, noise_squared_power};
      noise_summed_plain <= noise_plain_before + {3'd0, noise_squared_plain};
    end
    if (!noise_totals_valid) begin
      noise_totals_bad <= noise_summed_bad;
      noise_totals_sum <= noise_summed_sum;
      noise_totals_plain <= noise_summed_plain;
    end
    if (!noise_mean_mean_running) begin
      noise_mean_mean_steps <= 5'd0;
      noise_mean_mean_quotient <= noise_totals_sum[19:0];
      noise_mean_mean_remainder <= noise_totals_sum[23:20];
    end else if (!noise_mean_mean_known) begin
      noise_mean_mean_steps <= noise_mean_mean_steps + 5'd1;
      noise_mean_mean_quotient <= {noise_mean_mean_quotient[18:0], !noise_mean_mean_trial[4]};
      noise_mean_mean_remainder <= noise_mean_mean_trial[4] ?
          {noise_mean_mean_remainder[2:0], noise_mean_mean_quotient[19]} : noise_mean_mean_trial[3:0];
    end
    noise_kept <= noise_average - {3'd0, noise_average[22:3]};
    if (!frame_noise_valid) frame_noise_noise <= noise_average[22:3];
    if (with_noise_ready) begin
      powers_noise <= {5'd0, frame_noise_noise};
      powers_signal <= {4'd0, unweighed_word[19:0], 1'b0} + {2'd0, unweighed_word[19:0], 3'd0};
      powers_interference <= {3'd0, unweighed_word[40:20], 1'b0} + {1'b0, unweighed_word[40:20], 3'd0} +
          {5'd0, frame_noise_noise};
      powers_change <= {3'd0, unweighed_word[61:41], 1'b0} + {1'b0, unweighed_word[61:41], 3'd0};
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
    if (!used_noise_valid) used_noise_noise <= noise_average[22:3];
    if (!reported_noise_valid) reported_noise_noise <= used_noise_noise;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [62:0] unweighed_ram [0:31];

  always @(posedge clk) begin
    if (unweighed_ram_write_enable) unweighed_ram[unweighed_ram_write_address] <= unweighed_ram_write_data;
  end

  always @(posedge clk) begin
    if (unweighed_read_ready) unweighed_word <= unweighed_ram[unweighed_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [11:0] ratios_ram [0:15];

  always @(posedge clk) begin
    if (ratios_ram_write_enable) ratios_ram[ratios_ram_write_address] <= ratios_ram_write_data;
  end

  always @(posedge clk) begin
    if (ratios_read_ready) ratios_word <= ratios_ram[ratios_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [42:0] kept_ram [0:31];

  always @(posedge clk) begin
    if (kept_ram_write_enable) kept_ram[kept_ram_write_address] <= kept_ram_write_data;
  end

  always @(posedge clk) begin
    if (kept_read_ready) kept_word <= kept_ram[kept_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] quotients_ram [0:31];

  always @(posedge clk) begin
    if (quotients_ram_write_enable) quotients_ram[quotients_ram_write_address] <= corrected_words;
  end

  always @(posedge clk) begin
    if (quotients_read_ready) quotients_word <= quotients_ram[quotients_word_address];
  end

  wire [95:0] unused_bits = {limited_magnitude_sum[0], noise_compared_error_q_difference[8:0],
      noise_compared_error_i_difference[8:0], noise_turned_expected_q_sum[3:0], noise_turned_expected_i_difference[3:0],
      pull_difference[2:0], division7_trial[19:0], variation_eighths[2:0], sinr_eighths[2:0], log_shifted[27:3],
      noise_square_first_sum0[20], term_first_sum1[32:28], term_first_sum1[7:0], term_first_sum0[27]};
endmodule

// Chooses the modes to ask for.
// Described in ConversionScheduler.java, ConversionRxCore.java.
module harqgen_conversion_rx_controller (
  input  wire        clk,
  input  wire        rst,
  // planned_*
  input  wire        planned_valid,
  input  wire [3:0]  planned_data,
  // marks_*
  input  wire        marks_taken,
  output wire        marks_ready,
  // estimator_correction_ratios_out_*
  input  wire        estimator_correction_ratios_out_valid,
  // estimator_correction_kept_out_*
  input  wire        estimator_correction_kept_out_valid,
  // estimator_correction_quotients_out_*
  input  wire        estimator_correction_quotients_out_valid,
  // estimator_correction_reported_noise_*
  input  wire        estimator_correction_reported_noise_valid,
  // to_rate_*
  input  wire        to_rate_taken,
  output wire        to_rate_ready,
  // known_*
  input  wire        known_ready,
  // earning_*
  output reg         earning_valid,
  output reg         earning_last,
  output reg         earning_bad,
  output reg  [3:0]  earning_data,
  // single signals
  input  wire [11:0] estimator_correction_ratios_word,
  input  wire [42:0] estimator_correction_kept_word,
  output wire        chosen
);

  reg  [7:0] marks_head;
  reg  [7:0] marks_tail;
  wire       marks_read_ready;
  reg  [3:0] marks_word;
  reg        marks_out_valid;
  wire       marks_out_ready;
  reg        result_valid;
  wire       result_ready;
  reg  [5:0] result_sinr;
  reg  [5:0] result_variation;
  reg        result_last;
  reg        result_bad;
  wire       marked_ready;
  reg        wanting_valid;
  wire       wanting_ready;
  reg        wanting_last;
  reg        wanting_bad;
  reg  [9:0] wanting_data;
  reg  [3:0] wanting_wanted;
  reg  [3:0] frames_head;
  reg  [3:0] frames_tail;
  reg  [3:0] frames_used;
  reg        frames_crowded;
  wire       frames_end_ready;
  reg        frames_stored_valid;
  wire       frames_stored_ready;
  reg        frames_stored_bad;
  reg  [3:0] frames_stored_wanted;
  reg  [3:0] frames_stored_end;
  reg        frames_read_busy;
  reg        frames_read_done;
  wire       frames_read_ready;
  wire       frames_read_moves;
  reg        frames_read_job_bad;
  reg  [3:0] frames_read_job_wanted;
  reg  [3:0] frames_read_job_end;
  reg  [3:0] frames_ahead;
  reg        frames_out_valid;
  reg        frames_out_last;
  reg        frames_out_bad;
  reg  [3:0] frames_out_wanted;
  reg  [9:0] frames_word;
  reg        whole_skid_empty;
  wire       whole_skid_valid;
  wire       whole_skid_ready;
  reg        whole_skid_held_last;
  reg        whole_skid_held_bad;
  reg  [9:0] whole_skid_held_data;
  reg  [3:0] whole_skid_held_wanted;
  wire       whole_skid_last;
  wire       whole_skid_bad;
  wire [9:0] whole_skid_data;
  wire [3:0] whole_skid_wanted;
  reg        whole_valid;
  wire       whole_ready;
  reg        whole_last;
  reg        whole_bad;
  reg  [9:0] whole_data;
  reg  [3:0] whole_wanted;
  reg        rated_valid;
  wire       rated_ready;
  reg        rated_last;
  reg        rated_bad;
  reg  [3:0] rated_data;
  reg  [3:0] rated_wanted;
  reg  [3:0] free_before;
  wire [3:0] rank;
  reg  [7:0] weight_before;
  reg        counted_valid;
  wire       counted_ready;
  reg        counted_last;
  reg        counted_bad;
  reg  [3:0] counted_data;
  reg  [3:0] counted_wanted;
  reg  [3:0] counted_free;
  reg  [7:0] counted_weight;
  reg  [3:0] queue_head;
  reg  [3:0] queue_tail;
  reg  [3:0] queue_used;
  reg        queue_crowded;
  wire       queue_end_ready;
  reg        queue_stored_valid;
  wire       queue_stored_ready;
  reg        queue_stored_bad;
  reg  [3:0] queue_stored_wanted;
  reg  [3:0] queue_stored_end;
  reg  [3:0] queue_stored_free;
  reg  [7:0] queue_stored_weight;
  reg        queue_read_busy;
  reg        queue_read_done;
  wire       queue_read_ready;
  wire       queue_read_moves;
  reg        queue_read_job_bad;
  reg  [3:0] queue_read_job_wanted;
  reg  [3:0] queue_read_job_end;
  reg  [3:0] queue_read_job_free;
  reg  [7:0] queue_read_job_weight;
  reg  [3:0] queue_ahead;
  reg        queue_out_valid;
  reg        queue_out_last;
  reg        queue_out_bad;
  reg  [3:0] queue_out_wanted;
  reg  [3:0] queue_out_free;
  reg  [7:0] queue_out_weight;
  reg  [3:0] queue_word;
  reg        known_skid_empty;
  wire       known_skid_valid;
  wire       known_skid_ready;
  reg        known_skid_held_last;
  reg        known_skid_held_bad;
  reg  [3:0] known_skid_held_data;
  reg  [3:0] known_skid_held_wanted;
  reg  [3:0] known_skid_held_free;
  reg  [7:0] known_skid_held_weight;
  wire       known_skid_last;
  wire       known_skid_bad;
  wire [3:0] known_skid_data;
  wire [3:0] known_skid_wanted;
  wire [3:0] known_skid_free;
  wire [7:0] known_skid_weight;
  reg        known_valid;
  reg        known_last;
  reg        known_bad;
  reg  [3:0] known_data;
  reg  [3:0] known_wanted;
  reg  [3:0] known_free;
  reg  [7:0] known_weight;
  reg  [3:0] free_passed;
  reg  [3:0] earning_wanted;
  reg  [7:0] earning_net;
  reg  [7:0] earning_earned;
  reg  [3:0] earning_free_left;
  reg  [7:0] credit;
  reg  [3:0] made;
  wire [3:0] missing;
  wire       marks_ram_write_enable;
  wire [6:0] marks_ram_write_address;
  wire [6:0] marks_word_address;
  wire       frames_ram_write_enable;
  wire       queue_ram_write_enable;
  wire [7:0] chosen_sum;

  assign marks_ready = marks_tail != (marks_head ^ 8'd128);
  assign marks_ram_write_enable = planned_valid && !marks_taken && marks_ready;
  assign marks_ram_write_address = marks_tail[6:0];
  assign marks_word_address = marks_head[6:0];
  assign marks_read_ready = marks_out_ready || !marks_out_valid;
  assign to_rate_ready = !result_valid;
  assign result_ready = marked_ready && marks_out_valid;
  assign marks_out_ready = marked_ready && result_valid;
  assign marked_ready = wanting_ready || !wanting_valid;
  assign wanting_ready = !frames_crowded && (!wanting_last || frames_end_ready);
  assign frames_ram_write_enable = wanting_valid && wanting_ready;
  assign frames_end_ready = !frames_stored_valid;
  assign frames_read_moves = frames_read_ready || !frames_read_busy;
  assign frames_stored_ready = frames_read_moves && frames_read_done;
  assign frames_read_ready = whole_skid_empty;
  assign whole_skid_valid = frames_out_valid || !whole_skid_empty;
  assign whole_skid_last = whole_skid_empty ? frames_out_last : whole_skid_held_last;
  assign whole_skid_bad = whole_skid_empty ? frames_out_bad : whole_skid_held_bad;
  assign whole_skid_data = whole_skid_empty ? frames_word : whole_skid_held_data;
  assign whole_skid_wanted = whole_skid_empty ? frames_out_wanted : whole_skid_held_wanted;
  assign whole_skid_ready = whole_ready || !whole_valid;
  assign whole_ready = rated_ready || !rated_valid;
  assign rank = free_before + {3'd0, rated_data[0]};
  assign rated_ready = counted_ready || !counted_valid;
  assign counted_ready = !queue_crowded && (!counted_last || queue_end_ready);
  assign queue_ram_write_enable = counted_valid && counted_ready;
  assign queue_end_ready = !queue_stored_valid;
  assign queue_read_moves = queue_read_ready || !queue_read_busy;
  assign queue_stored_ready = queue_read_moves && queue_read_done;
  assign queue_read_ready = known_skid_empty;
  assign known_skid_valid = queue_out_valid || !known_skid_empty;
  assign known_skid_last = known_skid_empty ? queue_out_last : known_skid_held_last;
  assign known_skid_bad = known_skid_empty ? queue_out_bad : known_skid_held_bad;
  assign known_skid_data = known_skid_empty ? queue_word : known_skid_held_data;
  assign known_skid_wanted = known_skid_empty ? queue_out_wanted : known_skid_held_wanted;
  assign known_skid_free = known_skid_empty ? queue_out_free : known_skid_held_free;
  assign known_skid_weight = known_skid_empty ? queue_out_weight : known_skid_held_weight;
  assign known_skid_ready = known_ready || !known_valid;
  assign missing = earning_wanted - made;
  assign chosen_sum = credit + earning_net;
  assign chosen = earning_data[0] && (missing != 4'd0) && (!chosen_sum[7] || (missing >= earning_free_left));

  always @(posedge clk) begin
    if (rst) begin
      marks_tail <= 8'd0;
      marks_head <= 8'd0;
      marks_out_valid <= 1'b0;
      result_valid <= 1'b0;
      wanting_valid <= 1'b0;
      frames_used <= 4'd0;
      frames_crowded <= 1'b0;
      frames_tail <= 4'd0;
      frames_stored_valid <= 1'b0;
      frames_read_busy <= 1'b0;
      frames_read_done <= 1'b1;
      frames_head <= 4'd0;
      frames_ahead <= 4'd1;
      frames_out_valid <= 1'b0;
      whole_skid_empty <= 1'b1;
      whole_valid <= 1'b0;
      rated_valid <= 1'b0;
      free_before <= 4'd0;
      weight_before <= 8'd0;
      counted_valid <= 1'b0;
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
      free_passed <= 4'd0;
      earning_valid <= 1'b0;
      credit <= 8'd0;
      made <= 4'd0;
    end else begin
      if (planned_valid && !marks_taken && marks_ready) marks_tail <= marks_tail + 8'd1;
      if ((marks_head != marks_tail) && marks_read_ready) marks_head <= marks_head + 8'd1;
      if (marks_read_ready) marks_out_valid <= marks_head != marks_tail;
      result_valid <= result_valid ? !result_ready :
          (estimator_correction_kept_out_valid && estimator_correction_ratios_out_valid &&
          estimator_correction_quotients_out_valid && estimator_correction_reported_noise_valid && !to_rate_taken);
      if (marked_ready) wanting_valid <= result_valid && marks_out_valid;
      frames_used <= frames_tail - frames_head;
      frames_crowded <= frames_used[3:2] >= 2'd3;
      if (wanting_valid && wanting_ready) frames_tail <= frames_tail + 4'd1;
      frames_stored_valid <= frames_stored_valid ? !frames_stored_ready :
          (wanting_valid && wanting_last && !frames_crowded);
      if (frames_read_moves) begin
        if (frames_read_done) begin
          frames_read_busy <= frames_stored_valid;
          frames_read_done <= !frames_stored_valid;
        end else begin
          frames_read_done <= frames_ahead == frames_read_job_end;
        end
      end
      if (frames_read_busy && frames_read_ready) begin
        frames_head <= frames_ahead;
        frames_ahead <= frames_ahead + 4'd1;
      end
      if (frames_read_ready) frames_out_valid <= frames_read_busy;
      whole_skid_empty <= whole_skid_ready || !whole_skid_valid;
      if (whole_skid_ready) whole_valid <= whole_skid_valid;
      if (whole_ready) rated_valid <= whole_valid;
      if (rated_valid && rated_ready) free_before <= !rated_last ? (free_before + {3'd0, rated_data[0]}) : 4'd0;
      if (rated_valid && rated_ready) begin
        weight_before <= !rated_last ? (weight_before + (rated_data[0] ? 8'd1 : 8'd0)) : 8'd0;
      end
      if (rated_ready) counted_valid <= rated_valid;
      queue_used <= queue_tail - queue_head;
      queue_crowded <= queue_used[3:2] >= 2'd3;
      if (counted_valid && counted_ready) queue_tail <= queue_tail + 4'd1;
      queue_stored_valid <= queue_stored_valid ? !queue_stored_ready :
          (counted_valid && counted_last && !queue_crowded);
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
      if (known_valid && known_ready) free_passed <= !known_last ? (free_passed + {3'd0, known_data[0]}) : 4'd0;
      if (known_ready) earning_valid <= known_valid;
      if (earning_valid && known_ready) begin
        credit <= !earning_last ? (credit + (chosen ? earning_net : earning_earned)) : 8'd0;
      end
      if (earning_valid && known_ready) made <= !earning_last ? (made + {3'd0, chosen}) : 4'd0;
    end
  end

  always @(posedge clk) begin
    if (!result_valid) begin
      result_sinr <= estimator_correction_ratios_word[5:0];
      result_variation <= estimator_correction_ratios_word[11:6];
      result_last <= estimator_correction_kept_word[33];
      result_bad <= estimator_correction_kept_word[34];
    end
    if (marked_ready) begin
      wanting_last <= result_last;
      wanting_bad <= result_bad;
      wanting_data <= {marks_word, result_sinr};
      wanting_wanted <= {3'd0, !((result_variation[5:3] == 3'd0) && (result_variation[2:0] < 3'd5))} +
          {3'd0, !(!result_variation[5] && (result_variation[4:1] < 4'd15))};
    end
    if (!frames_stored_valid) begin
      frames_stored_bad <= wanting_bad;
      frames_stored_wanted <= wanting_wanted;
      frames_stored_end <= frames_tail;
    end
    if (frames_stored_ready) begin
      frames_read_job_bad <= frames_stored_bad;
      frames_read_job_wanted <= frames_stored_wanted;
      frames_read_job_end <= frames_stored_end;
    end
    if (frames_read_ready) begin
      frames_out_last <= frames_read_done;
      frames_out_bad <= frames_read_job_bad;
      frames_out_wanted <= frames_read_job_wanted;
    end
    if (whole_skid_empty) begin
      whole_skid_held_last <= frames_out_last;
      whole_skid_held_bad <= frames_out_bad;
      whole_skid_held_data <= frames_word;
      whole_skid_held_wanted <= frames_out_wanted;
    end
    if (whole_skid_ready) begin
      whole_last <= whole_skid_last;
      whole_bad <= whole_skid_bad;
      whole_data <= whole_skid_data;
      whole_wanted <= whole_skid_wanted;
    end
    if (whole_ready) begin
      rated_last <= whole_last;
      rated_bad <= whole_bad;
      rated_data <= {(((whole_data[9:6] == 4'd0) && !whole_data[5] && (whole_data[4:3] < 2'd3)) ? 3'd4 :
          (((whole_data[9:6] & 4'd14) == 4'd0) && !whole_data[5] && (whole_data[4:1] < 4'd15)) ? 3'd3 : 3'd2),
          ((whole_data[9:6] & 4'd12) == 4'd0)};
      rated_wanted <= whole_wanted;
    end
    if (rated_ready) begin
      counted_last <= rated_last;
      counted_bad <= rated_bad;
      counted_data <= rated_data;
      counted_wanted <= rated_wanted;
      counted_free <= rank;
      counted_weight <= weight_before + (rated_data[0] ? 8'd1 : 8'd0);
    end
    if (!queue_stored_valid) begin
      queue_stored_bad <= counted_bad;
      queue_stored_wanted <= counted_wanted;
      queue_stored_end <= queue_tail;
      queue_stored_free <= counted_free;
      queue_stored_weight <= counted_weight;
    end
    if (queue_stored_ready) begin
      queue_read_job_bad <= queue_stored_bad;
      queue_read_job_wanted <= queue_stored_wanted;
      queue_read_job_end <= queue_stored_end;
      queue_read_job_free <= queue_stored_free;
      queue_read_job_weight <= queue_stored_weight;
    end
    if (queue_read_ready) begin
      queue_out_last <= queue_read_done;
      queue_out_bad <= queue_read_job_bad;
      queue_out_wanted <= queue_read_job_wanted;
      queue_out_free <= queue_read_job_free;
      queue_out_weight <= queue_read_job_weight;
    end
    if (known_skid_empty) begin
      known_skid_held_last <= queue_out_last;
      known_skid_held_bad <= queue_out_bad;
      known_skid_held_data <= queue_word;
      known_skid_held_wanted <= queue_out_wanted;
      known_skid_held_free <= queue_out_free;
      known_skid_held_weight <= queue_out_weight;
    end
    if (known_skid_ready) begin
      known_last <= known_skid_last;
      known_bad <= known_skid_bad;
      known_data <= known_skid_data;
      known_wanted <= known_skid_wanted;
      known_free <= known_skid_free;
      known_weight <= known_skid_weight;
    end
    if (known_ready) begin
      earning_last <= known_last;
      earning_bad <= known_bad;
      earning_data <= known_data;
      earning_wanted <= known_wanted;
      earning_net <= (known_data[0] ? {4'd0, known_wanted} : 8'd0) - known_weight;
      earning_earned <= known_data[0] ? {4'd0, known_wanted} : 8'd0;
      earning_free_left <= known_free - free_passed;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [3:0] marks_ram [0:127];

  always @(posedge clk) begin
    if (marks_ram_write_enable) marks_ram[marks_ram_write_address] <= planned_data;
  end

  always @(posedge clk) begin
    if (marks_read_ready) marks_word <= marks_ram[marks_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [9:0] frames_ram [0:15];

  always @(posedge clk) begin
    if (frames_ram_write_enable) frames_ram[frames_tail] <= wanting_data;
  end

  always @(posedge clk) begin
    if (frames_read_ready) frames_word <= frames_ram[frames_head];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [3:0] queue_ram [0:15];

  always @(posedge clk) begin
    if (queue_ram_write_enable) queue_ram[queue_tail] <= counted_data;
  end

  always @(posedge clk) begin
    if (queue_read_ready) queue_word <= queue_ram[queue_head];
  end

  wire [52:0] unused_bits = {chosen_sum[6:0], queue_used[1:0], whole_data[0], frames_used[1:0],
      estimator_correction_kept_word[42:35], estimator_correction_kept_word[32:0]};
endmodule

// Writes them as a list.
// Described in ConversionRxCore.java, ReportWriter.java.
module harqgen_conversion_rx_writer (
  input  wire       clk,
  input  wire       rst,
  // controller_known_*
  output wire       controller_known_ready,
  // controller_earning_*
  input  wire       controller_earning_valid,
  input  wire       controller_earning_last,
  input  wire       controller_earning_bad,
  input  wire [3:0] controller_earning_data,
  // entry_*
  input  wire       entry_ready,
  // single signals
  input  wire       controller_chosen,
  output wire       arrives,
  output reg        waits,
  output reg        ended,
  output reg  [9:0] waiting_entry,
  output reg        was_bad
);

  reg        asked_skid_empty;
  wire       asked_skid_valid;
  wire       asked_skid_ready;
  reg        asked_skid_held_last;
  reg        asked_skid_held_bad;
  reg  [2:0] asked_skid_held_data;
  wire       asked_skid_last;
  wire       asked_skid_bad;
  wire [2:0] asked_skid_data;
  reg        asked_valid;
  wire       asked_ready;
  reg        asked_last;
  reg        asked_bad;
  reg  [2:0] asked_data;
  reg  [6:0] symbols_before;
  reg        numbered_valid;
  reg        numbered_last;
  reg        numbered_bad;
  reg  [9:0] numbered_data;
  reg        numbered_converted;
  wire [6:0] numbered_data_sum;

  assign controller_known_ready = asked_skid_empty;
  assign asked_skid_valid = controller_earning_valid || !asked_skid_empty;
  assign asked_skid_last = asked_skid_empty ? controller_earning_last : asked_skid_held_last;
  assign asked_skid_bad = asked_skid_empty ? controller_earning_bad : asked_skid_held_bad;
  assign asked_skid_data = asked_skid_empty ? (controller_chosen ? controller_earning_data[3:1] : 3'd0) :
      asked_skid_held_data;
  assign asked_skid_ready = asked_ready || !asked_valid;
  assign numbered_data_sum = symbols_before + 7'd1;
  assign arrives = numbered_valid && numbered_converted;
  assign asked_ready = entry_ready;

  always @(posedge clk) begin
    if (rst) begin
      asked_skid_empty <= 1'b1;
      asked_valid <= 1'b0;
      symbols_before <= 7'd0;
      numbered_valid <= 1'b0;
      waits <= 1'b0;
      ended <= 1'b0;
    end else begin
      asked_skid_empty <= asked_skid_ready || !asked_skid_valid;
      if (asked_skid_ready) asked_valid <= asked_skid_valid;
      if (asked_valid && asked_ready) symbols_before <= !asked_last ? (symbols_before + 7'd1) : 7'd0;
      if (asked_ready) numbered_valid <= asked_valid;
      if (entry_ready) begin
        waits <= arrives || (waits && !ended);
        ended <= numbered_valid && numbered_last;
      end
    end
  end

  always @(posedge clk) begin
    if (asked_skid_empty) begin
      asked_skid_held_last <= controller_earning_last;
      asked_skid_held_bad <= controller_earning_bad;
      asked_skid_held_data <= controller_chosen ? controller_earning_data[3:1] : 3'd0;
    end
    if (asked_skid_ready) begin
      asked_last <= asked_skid_last;
      asked_bad <= asked_skid_bad;
      asked_data <= asked_skid_data;
    end
    if (asked_ready) begin
      numbered_last <= asked_last;
      numbered_bad <= asked_bad;
      numbered_data <= {asked_data[0], asked_data[1], asked_data[2], !symbols_before[0], numbered_data_sum[1],
          numbered_data_sum[2], numbered_data_sum[3], numbered_data_sum[4], numbered_data_sum[5], numbered_data_sum[6]};
      numbered_converted <= asked_data != 3'd0;
    end
    if (entry_ready && arrives) waiting_entry <= numbered_data;
    if (entry_ready) was_bad <= numbered_bad;
  end

  wire [1:0] unused_bits = {numbered_data_sum[0], controller_earning_data[0]};
endmodule

// verilator lint_restore
