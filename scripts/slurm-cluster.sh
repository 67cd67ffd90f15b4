#!/usr/bin/env bash
# Runs a command beside a two-node Slurm of its own, on loopback, and takes the cluster down afterwards.
#   scripts/slurm-cluster.sh COMMAND…
# Needs root, and Debian's slurmctld, slurmd, slurm-client and munge. It uses neither systemd nor cgroups.
set -euo pipefail

folder=$(mktemp -d)
chmod 755 "$folder"
daemons=()
stop() {
  timeout 10 scancel --user "$(id -un)" 2>/dev/null || true
  for ((i = ${#daemons[@]} - 1; i >= 0; i--)); do
    kill "${daemons[i]}" 2>/dev/null || true
    wait "${daemons[i]}" 2>/dev/null || true
  done
  rm -rf "$folder"
}

read -r controller_port first_port second_port < <(node -e '
  const servers = [0, 1, 2].map(() => require("node:net").createServer().listen(0, "127.0.0.1"));
  setImmediate(() => {
    console.log(servers.map((server) => server.address().port).join(" "));
    for (const server of servers) server.close();
  });
')

export SLURM_CONF=$folder/slurm.conf
trap stop EXIT
mkdir "$folder/state"
cat >"$SLURM_CONF" <<CONF
ClusterName=gomory
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$controller_port
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=root
# A requeued job waits for its credential to expire, by default for two minutes.
AuthInfo=socket=$folder/munge.socket,cred_expire=5
StateSaveLocation=$folder/state
SlurmctldPidFile=$folder/controller.pid
SlurmctldLogFile=$folder/controller.log
SlurmdSpoolDir=$folder/spool-%n
SlurmdPidFile=$folder/%n.pid
SlurmdLogFile=$folder/%n.log
SlurmdParameters=config_overrides
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
MailProg=/bin/true
ReturnToService=2
SchedulerParameters=batch_sched_delay=0,sched_interval=1
NodeName=first NodeHostname=localhost NodeAddr=127.0.0.1 Port=$first_port CPUs=1
NodeName=second NodeHostname=localhost NodeAddr=127.0.0.1 Port=$second_port CPUs=1
PartitionName=all Nodes=first,second Default=YES
CONF

(umask 077 && head -c 1024 /dev/urandom >"$folder/munge.key")
munged --foreground --force --key-file="$folder/munge.key" --socket="$folder/munge.socket" \
  --pid-file="$folder/munge.pid" --seed-file="$folder/munge.seed" >"$folder/munge.log" 2>&1 &
daemons+=($!)
for _ in $(seq 50); do [ -S "$folder/munge.socket" ] || sleep 0.1; done

slurmctld -D >"$folder/controller.out" 2>&1 &
daemons+=($!)
for node in first second; do
  slurmd -D -N "$node" >"$folder/$node.out" 2>&1 &
  daemons+=($!)
done

is_up() { [ "$(timeout 5 sinfo --noheader --states=idle --format=%D 2>/dev/null)" = 2 ]; }
deadline=$((SECONDS + 60))
until is_up; do
  if [ "$SECONDS" -gt "$deadline" ]; then
    echo "The two Slurm nodes did not come up:" >&2
    tail -n 20 "$folder"/*.log >&2
    exit 1
  fi
  sleep 0.3
done

export GOMORY_TEST_CLUSTER=$folder
"$@"
