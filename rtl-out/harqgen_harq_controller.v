// Module harqgen_harq_controller: Holds each HARQ process's block and replays it
//
// Generated; do not edit. To make it again:
//   harqgen generate harq-controller -o .
//
// Keeps one block for each process and sends it again on request. ctc-harq-tx joins it to a transmitter. A process
// is one of the blocks that are under way at a time, each waiting for its acknowledgement.
//
// event=new stores in and sends it with tx=0. event=nack sends it again with the next tx, or after max-tx
// transmissions frees the process with status=dropped. event=ack frees it with status=acked. An ack or nack for a
// free process changes nothing and gives status=idle. Only new takes a data packet, and unless the status is sent
// the output packet is empty. A new block with a misplaced tlast frees its process. Each event gives one beat on
// m_axis_status.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   processes  The number of HARQ processes: 1 to 64. Default: 8.
//   max-tx     The most transmissions of a block: 1 to 256. Default: 4.
//   max-bits   The most bits in a block: 1 to 1048576. Default: 4800.
//   lanes      Bits in a beat: 1, 2, 4, 8, 16, 32, 64. Default: 2.
//
// Settings
//   setting  default        meaning
//   process  0              The HARQ process: 0 to 7.
//   event    new            What happens to the process: new, nack, ack.
//   length   from the data  Bits in a new block: 0 to 4800.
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
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        16    see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        8     see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        3     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits    holds
//   s_axis_cfg_tdata     [2:0]   process: 0 to 7
//   s_axis_cfg_tdata     [4:3]   event: 0=new, 1=nack, 2=ack
//   s_axis_cfg_tdata     [17:5]  length: 0 to 4800
//   s_axis_tdata         [1:0]   in: 2 bits, the earliest lowest; only for event=new
//   m_axis_status_tdata  [7:0]   tx: one 8-bit word
//   m_axis_status_tdata  [9:8]   status: 0=sent, 1=acked, 2=dropped, 3=idle
//   m_axis_status_tuser  [0]     1 on the last beat of a refused frame
//   m_axis_tdata         [1:0]   out: 2 bits, the earliest lowest
//   m_axis_tuser         [0]     1 on the last beat of a refused frame
//   m_axis_tuser         [2:1]   the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each beat of a block plus 8, or twice that to replace the block that is going out. This
//            is for equal frames back to back, with no gaps or stalls.
//   latency  a clock for each beat of a new block plus 10. This is from the first input beat to the first beat of
//            m_axis_status, in an idle core that is offered settings and data together, with no gaps. Back to
//            back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in RetransmissionController.java, HarqControllerCore.java, Variant.java, ProcessTable.java,
// ProcessSettings.java.
module harqgen_harq_controller (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [23:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_status_tvalid,
  input  wire        m_axis_status_tready,
  output wire [15:0] m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [2:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [2:0]  cfg_process;
  reg  [1:0]  cfg_event;
  reg  [12:0] cfg_length;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [1:0]  in_held_data;
  reg         in_held_last;
  wire [1:0]  in_data;
  wire        in_last;
  wire        reading;
  reg         event_valid;
  wire        event_ready;
  reg  [2:0]  event_process;
  reg  [1:0]  event_event;
  reg         event_bad;
  reg  [12:0] event_size;
  reg  [11:0] event_top;
  reg         phase_idle;
  reg         phase_decide;
  reg         phase_load;
  reg         phase_answer;
  reg         used0;
  reg         used1;
  reg         used2;
  reg         used3;
  reg         used4;
  reg         used5;
  reg         used6;
  reg         used7;
  reg         in_use;
  reg  [14:0] entry;
  reg         misplaced;
  wire        decided_ready;
  reg  [1:0]  status;
  reg  [1:0]  tx;
  reg  [12:0] stored_size;
  wire        sends;
  reg         in_the_way;
  wire        starts;
  wire        load_ready;
  reg         write_busy;
  reg         write_done;
  wire        write_ready;
  wire        write_moves;
  reg         write_job_bad;
  reg  [11:0] write_job_index_top;
  reg  [11:0] write_next;
  reg  [11:0] write_index;
  reg         place_valid;
  wire        place_ready;
  reg         place_bad;
  reg         place_last;
  reg  [11:0] place_index;
  reg         arriving_uneven;
  reg  [14:0] write_base;
  reg         storing_valid;
  reg  [1:0]  storing_data;
  reg         storing_last;
  reg         storing_bad;
  reg  [14:0] storing_address;
  reg         answer_valid;
  wire        answer_ready;
  reg  [2:0]  answer_process;
  reg  [12:0] answer_length;
  reg         answer_bad;
  reg  [1:0]  answer_status;
  reg  [1:0]  answer_tx;
  reg         answer_sends;
  reg         status_taken;
  wire        status_ready;
  reg         replay_taken;
  wire        replay_ready;
  reg         read_busy;
  reg         read_done;
  wire        read_ready;
  wire        read_moves;
  reg  [2:0]  read_job_process;
  reg  [12:0] read_job_length;
  reg  [11:0] read_job_index_top;
  reg  [11:0] read_next;
  reg  [11:0] read_index;
  reg  [14:0] read_base;
  reg         located_valid;
  reg  [2:0]  located_process;
  reg  [12:0] located_length;
  reg         located_last;
  reg  [14:0] located_address;
  reg  [1:0]  word;
  reg         fetched_valid;
  reg  [12:0] fetched_length;
  reg         fetched_last;
  reg         block_valid;
  reg  [12:0] block_length;
  reg         block_last;
  reg  [1:0]  block_data;
  reg         report_taken;
  wire        report_ready;
  reg         order_taken;
  wire        order_ready;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg         out_status_skid_held_bad;
  reg  [9:0]  out_status_skid_held_data;
  wire        out_status_skid_bad;
  wire [9:0]  out_status_skid_data;
  reg         out_status_valid;
  wire        out_status_ready;
  reg         out_status_bad;
  reg  [9:0]  out_status_data;
  reg         refused;
  reg         replayed_skid_empty;
  wire        replayed_skid_valid;
  wire        replayed_skid_ready;
  reg  [12:0] replayed_skid_held_length;
  reg         replayed_skid_held_last;
  reg  [1:0]  replayed_skid_held_data;
  wire [12:0] replayed_skid_length;
  wire        replayed_skid_last;
  wire [1:0]  replayed_skid_data;
  reg         replayed_valid;
  wire        replayed_ready;
  reg  [12:0] replayed_length;
  reg         replayed_last;
  reg  [1:0]  replayed_data;
  wire [1:0]  count;
  wire [1:0]  used_lanes;
  reg         next_skid_empty;
  wire        next_skid_valid;
  wire        next_skid_ready;
  reg         next_skid_held_bad;
  reg         next_skid_held_sends;
  wire        next_skid_bad;
  wire        next_skid_sends;
  reg         next_valid;
  wire        next_ready;
  reg         next_bad;
  reg         next_sends;
  wire        merged_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [1:0]  out_skid_held_data;
  reg  [1:0]  out_skid_held_count;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire [1:0]  out_skid_data;
  wire [1:0]  out_skid_count;
  wire        out_skid_last;
  wire        out_skid_bad;
  reg         out_valid;
  wire        out_ready;
  reg  [1:0]  out_data;
  reg  [1:0]  out_count;
  reg         out_last;
  reg         out_bad;
  wire [12:0] event_size_difference;
  wire        entry_enable;
  wire        status_term;
  wire        entries_write_enable;
  wire [14:0] entries_write_data;
  wire        blocks_write_enable;

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_event < 2'd3) && ((cfg_length[12:6] < 7'd75) || (cfg_length == 13'd4800)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[1:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign cfg_ready = !event_valid;
  assign event_size_difference = cfg_length - 13'd1;
  assign entry_enable = 1'b1;
  assign event_ready = phase_answer && decided_ready;
  assign status_term = (event_event == 2'd1) && in_use && (entry[1:0] != 2'd3);
  assign sends = (status == 2'd0) && !misplaced && !event_bad;
  assign entries_write_enable = phase_answer && decided_ready && !event_bad;
  assign entries_write_data = {stored_size, tx};
  assign starts = phase_decide && (event_event == 2'd0) && !in_the_way;
  assign write_moves = write_ready || !write_busy;
  assign load_ready = write_moves && write_done;
  assign write_ready = place_ready || !place_valid;
  assign in_ready = place_valid && (!in_last || place_last);
  assign place_ready = in_valid && (!place_last || in_last);

  always @(*) begin
    case (event_process)
      3'd0: write_base = 15'd0;
      3'd1: write_base = 15'd2400;
      3'd2: write_base = 15'd4800;
      3'd3: write_base = 15'd7200;
      3'd4: write_base = 15'd9600;
      3'd5: write_base = 15'd12000;
      3'd6: write_base = 15'd14400;
      default: write_base = 15'd16800;
    endcase
  end

  assign blocks_write_enable = storing_valid && !event_bad;
  assign decided_ready = !answer_valid;
  assign answer_ready = (status_taken || status_ready) && (replay_taken || replay_ready);
  assign read_moves = read_ready || !read_busy;
  assign replay_ready = read_moves && read_done;

  always @(*) begin
    case (read_job_process)
      3'd0: read_base = 15'd0;
      3'd1: read_base = 15'd2400;
      3'd2: read_base = 15'd4800;
      3'd3: read_base = 15'd7200;
      3'd4: read_base = 15'd9600;
      3'd5: read_base = 15'd12000;
      3'd6: read_base = 15'd14400;
      default: read_base = 15'd16800;
    endcase
  end

  assign reading = (answer_valid && !replay_taken && answer_sends && (answer_process == event_process)) ||
      (read_busy && (read_job_process == event_process)) || (located_valid && (located_process == event_process));
  assign status_ready = (report_taken || report_ready) && (order_taken || order_ready);
  assign report_ready = out_status_skid_empty;
  assign out_status_skid_valid = (answer_valid && !status_taken && !report_taken) || !out_status_skid_empty;
  assign out_status_skid_bad = out_status_skid_empty ? answer_bad : out_status_skid_held_bad;
  assign out_status_skid_data = out_status_skid_empty ? {answer_status, 6'd0, answer_tx} : out_status_skid_held_data;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {6'd0, out_status_data};
  assign m_axis_status_tlast = 1'b1;
  assign m_axis_status_tuser = out_status_bad;
  assign error = refused;
  assign read_ready = replayed_skid_empty;
  assign replayed_skid_valid = block_valid || !replayed_skid_empty;
  assign replayed_skid_length = replayed_skid_empty ? block_length : replayed_skid_held_length;
  assign replayed_skid_last = replayed_skid_empty ? block_last : replayed_skid_held_last;
  assign replayed_skid_data = replayed_skid_empty ? block_data : replayed_skid_held_data;
  assign replayed_skid_ready = replayed_ready || !replayed_valid;
  assign count = replayed_last ? ({1'b0, replayed_length[0]} + 2'd1) : 2'd2;
  assign used_lanes = {count[1], (count != 2'd0)};
  assign order_ready = next_skid_empty;
  assign next_skid_valid = (answer_valid && !status_taken && !order_taken) || !next_skid_empty;
  assign next_skid_bad = next_skid_empty ? answer_bad : next_skid_held_bad;
  assign next_skid_sends = next_skid_empty ? answer_sends : next_skid_held_sends;
  assign next_skid_ready = next_ready || !next_valid;
  assign replayed_ready = merged_ready && next_valid && next_sends;
  assign next_ready = next_valid && (replayed_valid || !next_sends) && merged_ready && (replayed_last || !next_sends);
  assign merged_ready = out_skid_empty;
  assign out_skid_valid = (next_valid && (replayed_valid || !next_sends)) || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? (next_sends ? (replayed_data & used_lanes) : 2'd0) : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? (next_sends ? count : 2'd0) : out_skid_held_count;
  assign out_skid_last = out_skid_empty ? (replayed_last || !next_sends) : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (next_bad && (replayed_last || !next_sends)) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {6'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      event_valid <= 1'b0;
      used0 <= 1'b0;
      used1 <= 1'b0;
      used2 <= 1'b0;
      used3 <= 1'b0;
      used4 <= 1'b0;
      used5 <= 1'b0;
      used6 <= 1'b0;
      used7 <= 1'b0;
      write_busy <= 1'b0;
      write_done <= 1'b1;
      place_valid <= 1'b0;
      arriving_uneven <= 1'b0;
      storing_valid <= 1'b0;
      phase_idle <= 1'b1;
      phase_decide <= 1'b0;
      phase_load <= 1'b0;
      phase_answer <= 1'b0;
      answer_valid <= 1'b0;
      status_taken <= 1'b0;
      replay_taken <= 1'b0;
      read_busy <= 1'b0;
      read_done <= 1'b1;
      located_valid <= 1'b0;
      fetched_valid <= 1'b0;
      block_valid <= 1'b0;
      report_taken <= 1'b0;
      order_taken <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
      refused <= 1'b0;
      replayed_skid_empty <= 1'b1;
      replayed_valid <= 1'b0;
      next_skid_empty <= 1'b1;
      next_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      event_valid <= event_valid ? !event_ready : cfg_valid;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd0)) used0 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd1)) used1 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd2)) used2 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd3)) used3 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd4)) used4 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd5)) used5 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd6)) used6 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd7)) used7 <= sends;
      if (write_moves) begin
        if (write_done) begin
          write_busy <= starts;
          write_done <= !starts || ((!event_bad ? event_top : 12'd0) == 12'd0);
        end else begin
          write_done <= write_next == write_job_index_top;
        end
      end
      if (write_ready) place_valid <= write_busy;
      if (in_valid && place_valid) begin
        arriving_uneven <= !(in_last && place_last) && (arriving_uneven || (in_last ^ place_last));
      end
      storing_valid <= in_valid && place_valid;
      if (phase_idle) begin
        if (event_valid) begin
          phase_idle <= 1'b0;
          phase_decide <= 1'b1;
        end
      end
      if (phase_decide) begin
        if (starts) begin
          phase_decide <= 1'b0;
          phase_load <= 1'b1;
        end
        if (event_event != 2'd0) begin
          phase_decide <= 1'b0;
          phase_load <= 1'b0;
          phase_answer <= 1'b1;
        end
      end
      if (phase_load) begin
        if (storing_valid && storing_last) begin
          phase_load <= 1'b0;
          phase_answer <= 1'b1;
        end
      end
      if (phase_answer) begin
        if (decided_ready) begin
          phase_answer <= 1'b0;
          phase_idle <= 1'b1;
        end
      end
      answer_valid <= answer_valid ? !answer_ready : phase_answer;
      status_taken <= answer_valid && (status_taken || status_ready) && !answer_ready;
      replay_taken <= answer_valid && (replay_taken || replay_ready) && !answer_ready;
      if (read_moves) begin
        if (read_done) begin
          read_busy <= answer_valid && !replay_taken && answer_sends;
          read_done <= !(answer_valid && !replay_taken && answer_sends) || (answer_length[12:1] == 12'd0);
        end else begin
          read_done <= read_next == read_job_index_top;
        end
      end
      if (read_ready) located_valid <= read_busy;
      if (read_ready) fetched_valid <= located_valid;
      if (read_ready) block_valid <= fetched_valid;
      report_taken <= answer_valid && !status_taken && (report_taken || report_ready) && !status_ready;
      order_taken <= answer_valid && !status_taken && (order_taken || order_ready) && !status_ready;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
      refused <= out_status_valid && out_status_ready && out_status_bad;
      replayed_skid_empty <= replayed_skid_ready || !replayed_skid_valid;
      if (replayed_skid_ready) replayed_valid <= replayed_skid_valid;
      next_skid_empty <= next_skid_ready || !next_skid_valid;
      if (next_skid_ready) next_valid <= next_skid_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_process <= s_axis_cfg_tdata[2:0];
      cfg_event <= s_axis_cfg_tdata[4:3];
      cfg_length <= s_axis_cfg_tdata[17:5];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[1:0];
      in_held_last <= s_axis_tlast;
    end
    if (!event_valid) begin
      event_process <= cfg_process;
      event_event <= cfg_event;
      event_bad <= cfg_illegal || ((cfg_length == 13'd0) && (cfg_event == 2'd0));
      event_size <= event_size_difference;
      event_top <= event_size_difference[12:1];
    end
    case (event_process)
      3'd0: in_use <= used0;
      3'd1: in_use <= used1;
      3'd2: in_use <= used2;
      3'd3: in_use <= used3;
      3'd4: in_use <= used4;
      3'd5: in_use <= used5;
      3'd6: in_use <= used6;
      default: in_use <= used7;
    endcase
    if (phase_decide) begin
      status <= ((event_event == 2'd0) || status_term) ? 2'd0 : in_use ? ((event_event == 2'd2) ? 2'd1 : 2'd2) : 2'd3;
    end
    if (phase_decide) tx <= (in_use && (event_event != 2'd0)) ? (entry[1:0] + {1'b0, status_term}) : 2'd0;
    if (phase_decide) stored_size <= ((event_event == 2'd0) || !in_use) ? event_size : entry[14:2];
    in_the_way <= reading;
    if (load_ready) begin
      write_job_bad <= event_bad;
      write_job_index_top <= !event_bad ? event_top : 12'd0;
    end
    if (write_moves) begin
      if (write_done) begin
        write_next <= 12'd1;
        write_index <= 12'd0;
      end else begin
        write_next <= write_next + 12'd1;
        write_index <= write_next;
      end
    end
    if (write_ready) begin
      place_bad <= write_job_bad;
      place_last <= write_done;
      place_index <= write_index;
    end
    storing_data <= in_data;
    storing_last <= in_last && place_last;
    storing_bad <= place_bad || arriving_uneven;
    storing_address <= write_base + {3'd0, place_index};
    if (phase_decide) begin
      misplaced <= 1'b0;
    end else if (storing_valid && storing_last) begin
      misplaced <= storing_bad;
    end
    if (!answer_valid) begin
      answer_process <= event_process;
      answer_length <= stored_size;
      answer_bad <= event_bad || misplaced;
      answer_status <= status;
      answer_tx <= tx;
      answer_sends <= sends;
    end
    if (replay_ready) begin
      read_job_process <= answer_process;
      read_job_length <= answer_length;
      read_job_index_top <= answer_length[12:1];
    end
    if (read_moves) begin
      if (read_done) begin
        read_next <= 12'd1;
        read_index <= 12'd0;
      end else begin
        read_next <= read_next + 12'd1;
        read_index <= read_next;
      end
    end
    if (read_ready) begin
      located_process <= read_job_process;
      located_length <= read_job_length;
      located_last <= read_done;
      located_address <= read_base + {3'd0, read_index};
    end
    if (read_ready) begin
      fetched_length <= located_length;
      fetched_last <= located_last;
    end
    if (read_ready) begin
      block_length <= fetched_length;
      block_last <= fetched_last;
      block_data <= word;
    end
    if (out_status_skid_empty) begin
      out_status_skid_held_bad <= answer_bad;
      out_status_skid_held_data <= {answer_status, 6'd0, answer_tx};
    end
    if (out_status_skid_ready) begin
      out_status_bad <= out_status_skid_bad;
      out_status_data <= out_status_skid_data;
    end
    if (replayed_skid_empty) begin
      replayed_skid_held_length <= block_length;
      replayed_skid_held_last <= block_last;
      replayed_skid_held_data <= block_data;
    end
    if (replayed_skid_ready) begin
      replayed_length <= replayed_skid_length;
      replayed_last <= replayed_skid_last;
      replayed_data <= replayed_skid_data;
    end
    if (next_skid_empty) begin
      next_skid_held_bad <= answer_bad;
      next_skid_held_sends <= answer_sends;
    end
    if (next_skid_ready) begin
      next_bad <= next_skid_bad;
      next_sends <= next_skid_sends;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= next_sends ? (replayed_data & used_lanes) : 2'd0;
      out_skid_held_count <= next_sends ? count : 2'd0;
      out_skid_held_last <= replayed_last || !next_sends;
      out_skid_held_bad <= next_bad && (replayed_last || !next_sends);
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_count <= out_skid_count;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [14:0] entries [0:7];

  always @(posedge clk) begin
    if (entries_write_enable) entries[event_process] <= entries_write_data;
  end

  always @(posedge clk) begin
    if (entry_enable) entry <= entries[event_process];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [1:0] blocks [0:19199];

  always @(posedge clk) begin
    if (blocks_write_enable) blocks[storing_address] <= storing_data;
  end

  always @(posedge clk) begin
    if (read_ready) word <= blocks[located_address];
  end

  wire [11:0] unused_bits = replayed_length[12:1];
  wire [11:0] unused_padding = {s_axis_tdata[7:2], s_axis_cfg_tdata[23:18]};
endmodule

// verilator lint_restore
