# What the web tests need: a throwaway PostgreSQL cluster on loopback, and axe-core.
# Source this from bash, then call stop_services. It needs Debian's postgresql, and npm.

services_folder=$(mktemp -d)
postgres_programs=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)

# PostgreSQL refuses to run as root.
as_cluster_owner() {
    if [ "$(id -u)" -eq 0 ]; then
        (cd / && runuser -u postgres -- "$@")
    else
        "$@"
    fi
}

stop_services() {
    if [ -f "$services_folder/cluster/data/postmaster.pid" ]; then
        as_cluster_owner "$postgres_programs/pg_ctl" stop --silent --mode=immediate \
            --pgdata="$services_folder/cluster/data"
    fi
    rm -rf "$services_folder"
}

start_services() {
    local cluster="$services_folder/cluster" port password
    port=$(python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])')
    password=$(python3 -c 'import secrets; print(secrets.token_hex(16))')
    chmod 711 "$services_folder"
    mkdir -m 700 "$cluster"
    echo "$password" >"$cluster/password"
    if [ "$(id -u)" -eq 0 ]; then chown -R postgres "$cluster"; fi

    npm install --prefix "$services_folder/axe" --no-audit --no-fund --ignore-scripts \
        --loglevel=error axe-core@4 || return
    as_cluster_owner "$postgres_programs/initdb" --pgdata="$cluster/data" --username=problembank \
        --pwfile="$cluster/password" --auth=scram-sha-256 --encoding=UTF8 --no-locale --no-sync \
        >/dev/null || return
    as_cluster_owner "$postgres_programs/pg_ctl" start --silent --wait --pgdata="$cluster/data" \
        --log="$cluster/log" --options="-h 127.0.0.1 -p $port -k ''" || {
        cat "$cluster/log" >&2
        return 1
    }

    export PROBLEMBANK_TEST_POSTGRES="postgresql://problembank:$password@127.0.0.1:$port/postgres"
    export PROBLEMBANK_AXE="$services_folder/axe/node_modules/axe-core/axe.min.js"
}

start_services || {
    stop_services
    false
}
